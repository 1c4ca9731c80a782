import Analytics from '@x/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { snakecase } from './index'

function setup(options) {
  const analytics = Analytics({ plugins: [snakecase(options)] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  const convert = async (properties) => (await analytics.track('e', properties)).payload.properties
  return { analytics, errors, convert }
}

describe('snakecase', () => {
  it('renames keys at any depth, and no values', async () => {
    const paidAt = new Date(0)
    expect(await setup().convert({ paidAt, lineItems: [[{ unitPrice: 'tenEuro' }]] })).toEqual({
      paid_at: paidAt,
      line_items: [[{ unit_price: 'tenEuro' }]],
    })
  })

  it('renames the properties or traits of every call, and not the context', async () => {
    const { analytics } = setup()
    const args = [{ aB: 1 }, { context: { cD: 1 } }]
    const receipts = await Promise.all([
      analytics.track('e', ...args),
      analytics.page(...args),
      analytics.screen('s', ...args),
      analytics.identify('u', ...args),
      analytics.group('g', ...args),
    ])
    for (const { payload } of receipts)
      expect([payload.properties ?? payload.traits, payload.context.cD]).toEqual([{ a_b: 1 }, 1])
    expect((await analytics.alias('v')).payload).not.toHaveProperty('properties')
  })

  it('renames events only on request', async () => {
    const name = async (options, event) => (await setup(options).analytics.track(event)).payload.event
    expect(await name({}, 'Order Completed')).toBe('Order Completed')
    expect(await name({ events: true }, 'Order Completed')).toBe('order_completed')
    expect(await name({ events: true }, '$pageView')).toBe('$pageView')
  })

  it('leaves vendor keys and the keep list, but not the keys below them', async () => {
    const { convert } = setup({ keep: ['eTag'] })
    expect(await convert({ $setOnce: { firstName: 1 }, inner: { eTag: 2 } })).toEqual({
      $setOnce: { first_name: 1 },
      inner: { eTag: 2 },
    })
  })

  it.each([
    [{ userId: 1, user_id: 2 }, { userId: 1, user_id: 2 }, 'userId'],
    [{ user_id: 2, userId: 1 }, { userId: 1, user_id: 2 }, 'userId'],
    [{ userId: 1, userID: 2 }, { user_id: 1, userID: 2 }, 'userID'],
  ])('reports the collision in %j and keeps both values', async (given, expected, key) => {
    const { convert, errors } = setup()
    expect(await convert(given)).toEqual(expected)
    expect(errors).toEqual([expect.stringMatching(`^snakecase: "${key}" .* "user_id"`)])
  })

  it('never renames a key to __proto__', async () => {
    const result = await setup().convert({ __PROTO__: { admin: true } })
    expect([Object.keys(result), result.admin]).toEqual([['__PROTO__'], undefined])
  })

  it('never loses a value', async () => {
    const { convert } = setup()
    const keys = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'aAB_ '), maxLength: 3 }))
    await fc.assert(
      fc.asyncProperty(keys, async (keys) => {
        const result = await convert(Object.fromEntries(keys.map((key) => [key, key])))
        expect(Object.values(result)).toEqual(keys)
      }),
      { seed: 1, numRuns: 300 },
    )
  })

  it('stays right with more keys than it caches', async () => {
    const data = (prefix) => Object.fromEntries(Array.from({ length: 2500 }, (_, i) => [prefix + i, i]))
    expect(await setup().convert(data('someKey'))).toEqual(data('some_key'))
  })

  it('refuses a keep list that is no list of keys', () => {
    expect(() => snakecase({ keep: 'eTag' })).toThrow('snakecase: "keep" must be a list of keys')
  })
})
