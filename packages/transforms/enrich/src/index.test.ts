import Analytics, { CALLS } from '@x/core'
import { pipeline } from '@x/pipeline'
import { describe, expect, it, vi } from 'vitest'
import { enrich } from './index'

const instance = (...plugins) => {
  const analytics = Analytics({
    plugins: [...plugins, { name: 'out', ...Object.fromEntries(CALLS.map((call) => [call, () => {}])) }],
  })
  analytics.on('error', () => {})
  return analytics
}
const tracked = async (options, properties) =>
  (await instance(enrich(options)).track('e', properties)).payload.properties

describe('enrich', () => {
  it('adds to the fields that each of the six calls has', async () => {
    const analytics = instance(enrich({ properties: { p: 1 }, traits: { t: 1 }, context: { c: 1 } }))
    const receipts = await Promise.all([
      analytics.track('e'),
      analytics.page(),
      analytics.screen('s'),
      analytics.identify('u'),
      analytics.group('g'),
      analytics.alias('v'),
    ])
    expect(
      receipts.map(({ payload }) => Object.keys({ ...payload.properties, ...payload.traits }).join()),
    ).toEqual(['p', 'p', 'p', 't', 't', ''])
    for (const { payload } of receipts) expect(payload.context.c).toBe(1)
  })

  it("lets the caller's value win at any depth, unless it is undefined", async () => {
    const properties = { a: 1, b: 1, c: 1, d: 1, cart: { size: 1, currency: 'EUR' }, tags: ['x', 'y'] }
    const given = { a: 0, b: null, c: undefined, cart: { size: 2 }, tags: ['z'] }
    expect(await tracked({ properties }, given)).toEqual({
      a: 0,
      b: null,
      c: 1,
      d: 1,
      cart: { size: 2, currency: 'EUR' },
      tags: ['z'],
    })
  })

  it('lets its own value win with overwrite', async () => {
    const options = { overwrite: true, properties: { a: undefined, cart: { size: 1 } } }
    expect(await tracked(options, { a: 1, cart: { size: 2, id: 3 } })).toEqual({
      a: 1,
      cart: { size: 1, id: 3 },
    })
  })

  it('calls a function for each event, and only for calls that have the field', async () => {
    const traits = vi.fn()
    expect(await tracked({ properties: ({ event }) => ({ event }), traits })).toEqual({ event: 'e' })
    expect(traits).not.toHaveBeenCalled()
  })

  it('waits for async functions, and takes nothing for an answer', async () => {
    expect(await tracked({ properties: async () => ({ a: 1 }), context: () => null })).toEqual({ a: 1 })
  })

  it('stays synchronous when no function is async', () => {
    const payload = { properties: {} }
    expect(enrich({ properties: () => ({ a: 1 }) }).trackStart({ payload })).toBeUndefined()
    expect(payload.properties).toEqual({ a: 1 })
  })

  it("keeps later hooks away from the app's object", async () => {
    const cart = { items: [1] }
    const vandal = { name: 'vandal', trackStart: ({ payload }) => void payload.properties.cart.items.push(2) }
    await instance(enrich({ properties: { cart } }), vandal).track('e')
    expect(cart).toEqual({ items: [1] })
  })

  it('adds keys that Object.prototype has, keeps dates and pollutes nothing', async () => {
    const properties = { ...JSON.parse('{"__proto__":{"bad":1}}'), constructor: 'c', at: new Date(0) }
    expect(Object.entries(await tracked({ properties }))).toEqual([
      ['constructor', 'c'],
      ['at', new Date(0)],
    ])
    expect({}.bad).toBeUndefined()
  })

  it("enriches only its pipeline's destinations", async () => {
    const track = vi.fn()
    const { payload } = await instance(pipeline({ to: 'a', plugins: [enrich({ properties: { a: 1 } })] }), {
      name: 'a',
      track,
    }).track('e')
    expect([payload.properties, track.mock.calls[0][0].payload.properties]).toEqual([{}, { a: 1 }])
  })

  it('fails the event when a function returns no object', async () => {
    const { destinations } = await instance(enrich({ name: 'cart', properties: () => 'text' })).track('e')
    expect(destinations.out).toMatchObject({ status: 'failed', by: 'cart' })
    expect(destinations.out.error.message).toContain('"properties" must be an object')
  })

  it('takes a value at the call, though another one is async', async () => {
    const cart = { size: 1 }
    const receipt = instance(enrich({ properties: () => cart, context: async () => ({}) })).track('e')
    cart.size = 2
    expect((await receipt).payload.properties).toEqual({ size: 1 })
  })

  it('leaves no rejection unhandled when one function rejects and the next throws', async () => {
    const unhandled = vi.fn()
    process.once('unhandledRejection', unhandled)
    const fail = () => {
      throw new Error('no session')
    }
    const { destinations } = await instance(enrich({ properties: async () => fail(), context: fail })).track(
      'e',
    )
    await new Promise(setImmediate)
    process.off('unhandledRejection', unhandled)
    expect(destinations.out.status).toBe('failed')
    expect(unhandled).not.toHaveBeenCalled()
  })

  it('refuses bad options', () => {
    expect(() => enrich({ traits: [1] })).toThrow('enrich: "traits" must be an object')
    expect(() => enrich({ plan: 'pro' })).toThrow('enrich: "plan" must be one of properties, traits, context')
  })
})
