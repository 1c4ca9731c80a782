import { amplitude } from '@x/amplitude'
import Analytics from '@x/core'
import { ecommerce } from '@x/ecommerce'
import { filters } from '@x/filters'
import { googleAnalytics } from '@x/google-analytics/server'
import { mixpanel } from '@x/mixpanel'
import { posthog } from '@x/posthog'
import { redact } from '@x/redact'
import { segment } from '@x/segment'
import { snakecase } from '@x/snakecase'
import { webhook } from '@x/webhook'
import { expect, it } from 'vitest'

const ORDER = {
  orderId: 'o-1',
  currency: 'EUR',
  revenue: 24.5,
  coupon: 'ada@example.com',
  products: [{ productId: 'mug', name: 'Secret mug', price: 12.25, quantity: 2 }],
}

/** The text that each vendor is sent for a checkout, an order and an update of it. */
async function shop(steps, order = ORDER) {
  const sent = {}
  const to = (name, answer) => ({
    async fetch(_, { body }) {
      sent[name] = (sent[name] ?? '') + body
      return Response.json(answer)
    },
  })
  const analytics = Analytics({
    plugins: [
      ...steps,
      googleAnalytics({ measurementId: 'G-A', apiSecret: 'hush-hush', ...to('ga', {}) }),
      amplitude({ apiKey: 'key', ...to('amplitude', { code: 200, events_ingested: 3 }) }),
      mixpanel({ token: 'token', ...to('mixpanel', { code: 200, status: 'OK', num_records_imported: 3 }) }),
      posthog({ apiKey: 'key', ...to('posthog', { status: 'Ok' }) }),
      segment({ writeKey: 'key', ...to('segment', { success: true }) }),
      webhook({ url: 'http://127.0.0.1/', ...to('webhook', {}) }),
    ],
  })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  const customer = analytics.scope({ userId: 'customer-1' })
  for (const event of ['Checkout Started', 'Order Completed', 'Order Updated'])
    await customer.track(event, order)
  await analytics.close()
  expect(Object.keys(sent)).toHaveLength(6)
  const [ga, revenues] = [
    JSON.parse(sent.ga).events,
    JSON.parse(sent.amplitude).events.map(({ revenue }) => revenue),
  ]
  return { sent, errors, ga, revenues }
}

it.each([
  ['before', () => [ecommerce(), snakecase({ events: true })]],
  ['after', () => [snakecase({ events: true }), ecommerce()]],
])('gives each vendor its own form of one order, %s snakecase', async (_, steps) => {
  const { sent, errors, ga, revenues } = await shop(steps())
  expect(ga.map(({ name }) => name)).toEqual(['begin_checkout', 'purchase', 'order_updated'])
  expect(ga[1].params).toMatchObject({ transaction_id: 'o-1', value: 24.5, items: [{ item_id: 'mug' }] })
  expect(revenues).toEqual([undefined, 24.5, undefined])
  for (const name of ['mixpanel', 'posthog', 'segment']) {
    expect(sent[name], name).toMatch(/order_completed/)
    expect(sent[name], name).not.toMatch(/ecommerce/)
  }
  expect(errors).toEqual([])
})

it('lets nothing that later filters and redaction remove reach any vendor', async () => {
  const hide = filters({ rules: [{ to: '*', dropProperties: ['revenue', 'properties.products.name'] }] })
  const { sent, ga } = await shop([ecommerce(), hide, redact()])
  expect(Object.values(sent).join()).not.toMatch(/ada@|Secret mug|[^\d]24\.5[^\d]/)
  expect(ga[1].params.items).toEqual([{ item_id: 'mug', price: 12.25, quantity: 2 }])
})

it('gives no vendor revenue for an order with no currency, and reports each event once', async () => {
  const { errors, ga, revenues } = await shop([ecommerce()], { ...ORDER, currency: undefined })
  expect([ga[1].params.value, ga[1].params.items[0].price, ...revenues]).toEqual(Array(5).fill(undefined))
  expect(errors).toEqual(Array(3).fill(expect.stringContaining('has no "currency"')))
})
