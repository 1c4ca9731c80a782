import Analytics from '@x/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { dropEmpty } from './index'

function clean(properties, options) {
  const payload = { properties }
  dropEmpty(options).trackStart({ payload })
  return payload.properties
}

const leaves = (value) =>
  value && typeof value === 'object' ? Object.values(value).flatMap(leaves) : [value]

describe('dropEmpty', () => {
  it('removes empty values, and the containers that they leave empty', () => {
    const given = {
      a: null,
      b: undefined,
      c: '',
      d: NaN,
      e: {},
      f: [],
      g: { h: [{ i: null }] },
      list: [1, null, { a: '', b: 2 }],
    }
    expect(clean(given)).toStrictEqual({ list: [1, { b: 2 }] })
  })

  it('keeps zero, false, blanks and dates', () => {
    const given = { a: 0, b: false, c: ' ', d: new Date(0), e: [0, false] }
    expect(clean(given)).toStrictEqual(given)
  })

  it('cleans the properties or traits of every call, and leaves an object behind', async () => {
    const analytics = Analytics({ plugins: [dropEmpty()] })
    const data = { a: null }
    const receipts = await Promise.all([
      analytics.track('e', data),
      analytics.page(data),
      analytics.screen('s', data),
      analytics.identify('u', data),
      analytics.group('g', data),
      analytics.alias('v'),
    ])
    expect(receipts.map(({ payload }) => payload.properties ?? payload.traits)).toEqual([
      {},
      {},
      {},
      {},
      {},
      undefined,
    ])
  })

  it('lets a predicate replace or extend the rule', () => {
    const given = { a: null, b: 'n/a', note: '', c: { d: 'n/a' } }
    expect(clean(given, { isEmpty: (value) => value === 'n/a' })).toEqual({ a: null, note: '', c: {} })
    const isEmpty = (value, key, byDefault) => key !== 'note' && (byDefault || value === 'n/a')
    expect(clean(given, { isEmpty })).toEqual({ note: '' })
  })

  it('keeps every other value in order, changes no input, and has nothing left to do', () => {
    const value = fc.jsonValue({ stringUnit: fc.constantFrom('a', 'b') })
    fc.assert(
      fc.property(value, (value) => {
        const before = structuredClone(value)
        const once = clean({ value })
        expect(leaves(once)).toEqual(leaves(value).filter((leaf) => leaf !== null && leaf !== ''))
        expect(clean(once)).toEqual(once)
        expect(value).toEqual(before)
      }),
      { seed: 1, numRuns: 300 },
    )
  })

  it('refuses a predicate that is no function', () => {
    expect(() => dropEmpty({ isEmpty: [null] })).toThrow('drop-empty: "isEmpty" must be a function')
  })
})
