import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fail, recorder, setUp } from '../test/fixtures'
import { snapshot } from './snapshot'

const nest = (levels) => (levels ? { next: nest(levels - 1) } : 1)

test('odd values become plain data', () => {
  const shared = { n: 1 }
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const odd = {
    big: 10n ** 20n,
    run() {},
    symbol: Symbol(),
    map: new Map([['k', new Set([1n])]]),
    date: new Date(5),
    url: new URL('http://localhost/a'),
    error: new TypeError('no'),
    bytes: new Uint8Array(1_000_000),
    buffer: new ArrayBuffer(8),
    guarded: { secret: 1, toJSON: () => 'hidden' },
    twice: [shared, shared],
    bare: Object.assign(Object.create(null), { a: 1 }),
    proxy,
    get broken() {
      return fail()
    },
  }
  odd.self = { odd }
  expect(snapshot(odd)).toEqual({
    big: '100000000000000000000',
    map: { k: ['1'] },
    date: new Date(5),
    url: 'http://localhost/a',
    error: { name: 'TypeError', message: 'no' },
    bytes: '[object Uint8Array]',
    buffer: '[object ArrayBuffer]',
    guarded: 'hidden',
    twice: [{ n: 1 }, { n: 1 }],
    bare: { a: 1 },
    self: { odd: '[Circular]' },
  })
  expect(snapshot(odd).date).not.toBe(odd.date)
})

test('a `__proto__` key pollutes nothing', () => {
  const copy = snapshot(JSON.parse('{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}'))
  expect(copy.admin).toBeUndefined()
  expect({}.admin).toBeUndefined()
  expect(Object.keys(copy)).toEqual(['constructor'])
})

test('a copy of anything can be turned into JSON, and copies to itself', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
    withSparseArray: true,
  })
  fc.assert(
    fc.property(anything, (value) => {
      const copy = snapshot({ value })
      expect(JSON.stringify(snapshot(copy))).toBe(JSON.stringify(copy))
    }),
    { seed: 1 },
  )
})

test('past 32 levels or 100,000 values the event is dropped with the reason', async () => {
  const a = recorder('a')
  const { analytics, errors } = setUp([a])
  let exploding = { n: 1 }
  for (let level = 0; level < 28; level++) exploding = { left: exploding, right: exploding }
  for (const properties of [nest(33), { list: Array(1e9) }, exploding]) {
    expect((await analytics.track('huge', properties)).destinations.a).toMatchObject({
      status: 'dropped',
      reason: 'Over 32 levels or 100,000 values',
    })
  }
  await analytics.track('deep', nest(32))
  await analytics.track('long', { list: Array(99_900).fill(0) })
  expect(a.events()).toEqual(['deep', 'long'])
  expect(errors).toHaveLength(3)
})

test('an event on either side of the limit is dropped or delivered whole, and holds up no other', async () => {
  const a = recorder('a')
  const { analytics } = setUp([a])
  analytics.on('track:a', () => {})
  const fates = new Set()
  for (let length = 99_984; length < 100_000; length++)
    fates.add((await analytics.track('big', { list: Array(length).fill(0) })).destinations.a.status)
  expect([...fates]).toEqual(['accepted', 'dropped'])
  expect((await analytics.track('small')).destinations.a.status).toBe('accepted')
})
