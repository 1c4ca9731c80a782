import Analytics from '@x/core'
import { expect, it } from 'vitest'
import { recorder } from '..'
import { matchers } from '../vitest'

expect.extend(matchers)

function setUp(...plugins) {
  const vendor = recorder({ name: 'vendor' })
  const analytics = Analytics({ plugins: [...plugins, vendor, recorder({ name: 'other' })] })
  analytics.on('error', () => {})
  return { analytics, vendor }
}
const route = (destination, ...plugins) => ({ name: 'route', to: (name) => name === destination, plugins })
const failure = (assertion) => {
  try {
    assertion()
  } catch (error) {
    return error.message
  }
}
const rename = {
  name: 'rename',
  trackStart({ payload }) {
    payload.properties = { order_id: payload.properties.orderId }
  },
}

it('records each of the six calls in order, until it is cleared', async () => {
  const { analytics, vendor } = setUp()
  const calls = ['track', 'page', 'identify', 'screen', 'group', 'alias']
  for (const call of calls) await analytics[call](call === 'page' ? {} : 'x')
  expect(vendor.events.map(({ type }) => type)).toEqual(calls)
  expect(vendor.assertReceived({ type: 'group' }).groupId).toBe('x')
  vendor.clear()
  expect(vendor.events).toEqual([])
  expect(() => vendor.assertReceived({ type: 'group' })).toThrow('It has seen no call')
})

it('matches part of an object, the whole of a list, dates and asymmetric matchers', async () => {
  const { analytics, vendor } = setUp()
  await analytics.track('Paid', { id: 'o-1', at: new Date(5), items: [{ sku: 'a', price: 1 }, { sku: 'b' }] })
  expect(vendor).toHaveTracked('Paid')
  expect(vendor).toHaveTracked('Paid', { id: expect.any(String), at: new Date(5), email: undefined })
  expect(vendor).toHaveTracked('Paid', { items: [{ sku: 'a' }, { sku: 'b' }] })
  expect(vendor).not.toHaveTracked('Paid', { items: [{ sku: 'a' }] })
  expect(vendor).not.toHaveTracked('Paid', { at: new Date(6) })
  expect(vendor).not.toHaveTracked('Paid', { id: expect.any(Number) })
  expect(vendor).not.toHaveTracked('Paid', { id: undefined })
  expect(vendor).not.toHaveReceived({ type: 'identify' })
})

it('shows the nearest event and the step that changed the field', async () => {
  const { analytics, vendor } = setUp(route('vendor', rename))
  await analytics.track('Viewed', { orderId: 'o-1' })
  await analytics.track('Paid', { orderId: 'o-0' })
  await analytics.track('Paid', { orderId: 'o-1' })
  expect(failure(() => expect(vendor).toHaveTracked('Paid', { orderId: 'o-1' }))).toMatchInlineSnapshot(`
    "Expected "vendor" to have received { type: "track", event: "Paid", properties: { orderId: "o-1" } }
    The nearest event, track "Paid", arrived
      { order_id: "o-1" }
      properties.orderId: expected "o-1", got undefined
        route/rename (trackStart) changed it: "o-1" → undefined"
  `)
})

it('does not blame a step on the way to another destination', async () => {
  const { analytics, vendor } = setUp(route('other', rename))
  await analytics.track('Paid', { orderId: 'o-2' })
  const message = failure(() => expect(vendor).toHaveTracked('Paid', { orderId: 'o-1' }))
  expect(message).toContain('properties.orderId: expected "o-1", got "o-2"')
  expect(message).not.toContain('rename')
})

it('finds the event with the most similar name', async () => {
  const { analytics, vendor } = setUp()
  for (const event of ['Signed Up', 'Order Completed', 'Cart Viewed']) await analytics.track(event)
  expect(() => vendor.assertReceived({ event: 'order complete' })).toThrow('track "Order Completed", arrived')
})

it.each([
  [
    'was dropped by route/bots (trackStart): a crawler',
    route('vendor', { name: 'bots', trackStart: ({ abort }) => abort('a crawler') }),
  ],
  [
    'failed in broken (trackStart): no geo',
    { name: 'broken', trackStart: () => Promise.reject(new Error('no geo')) },
  ],
  [
    'was dropped by consent: denied',
    { name: 'consent', gate: ({ payload, abort }) => payload && abort('denied') },
  ],
  ['is held by consent', { name: 'consent', gate: () => false }],
])('says that an event %s', async (fate, plugin) => {
  const { analytics, vendor } = setUp(plugin)
  await analytics.track('Paid')
  expect(() => expect(vendor).toHaveTracked('Paid')).toThrow(`The nearest event, track "Paid", ${fate}`)
})

it('says so when the call was not awaited', async () => {
  const { analytics, vendor } = setUp(rename, { name: 'slow', trackStart: async () => {} })
  await new Promise((resolve) => analytics.ready(resolve))
  const call = analytics.track('Paid')
  expect(() => expect(vendor).toHaveTracked('Paid')).toThrow('is still on its way')
  await call
})

it('shows the event that should not have come', async () => {
  const { analytics, vendor } = setUp()
  await analytics.track('Paid', { total: 1 })
  expect(() => expect(vendor).not.toHaveTracked('Paid')).toThrow(/It received .*properties: { total: 1 }/)
})

it('refuses a wrong argument, also under not', () => {
  expect(() => expect(recorder().events).not.toHaveTracked('Paid')).toThrow('Pass the recorder itself')
  expect(() => expect(recorder()).not.toHaveReceived('Paid')).toThrow('must be an object')
  expect(() => recorder(null)).toThrow('the options must be an object')
  expect(() => recorder('webhook')).toThrow("such as { name: 'webhook' }")
})

it('says that the recorder was switched off, for all calls or for one', async () => {
  const { analytics, vendor } = setUp()
  await analytics.track('Skipped', {}, { plugins: { vendor: false } })
  await analytics.plugins.disable('vendor')
  await analytics.track('Paid')
  for (const event of ['Skipped', 'Paid']) {
    expect(() => vendor.assertReceived({ event })).toThrow(`track "${event}", was dropped by`)
  }
})
