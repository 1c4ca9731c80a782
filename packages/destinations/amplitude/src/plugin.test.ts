import { createInstance, Identify } from '@amplitude/analytics-node'
import { ecommerce } from '@x/ecommerce'
import { describe, expect, it } from 'vitest'
import {
  addressesOf,
  interceptRequests,
  pretendPage,
  vendorRig,
} from '../../../delivery/delivery/test/vendor-rig'
import { API_KEY, HOST, mockAmplitude } from '../test/mock'
import { amplitude } from './index'

interceptRequests()

const create = (options) => amplitude({ apiKey: API_KEY, apiHost: HOST, retryDelay: 1, ...options })
const refusal = (status, body) => Response.json({ code: status, ...body }, { status })

function setUp(destination = create(), replies = []) {
  const mock = mockAmplitude(replies)
  const rig = vendorRig(destination, mock.handlers)
  const trackAs = (...users) => Promise.all(users.map((userId) => rig.analytics.scope({ userId }).track('x')))
  return { ...mock, ...rig, trackAs, users: () => mock.events.map(({ user_id }) => user_id) }
}

describe('calls', () => {
  it('sends what Amplitude’s Node SDK sends, less that library’s own fields', async () => {
    const { analytics, events, flush } = setUp()
    await analytics.identify('user-1', { plan: 'pro' })
    await analytics.track('Order Completed', { items: [{ sku: 'a' }] })
    await analytics.group('acme', { seats: 5 })
    await flush()
    const ours = events.splice(0)

    const sdk = createInstance()
    await sdk.init(API_KEY, { serverUrl: `${HOST}/2/httpapi`, flushIntervalMillis: 1 }).promise
    const as = (index) => ({
      user_id: 'user-1',
      device_id: 'anon-1',
      time: ours[index].time,
      insert_id: ours[index].insert_id,
    })
    await sdk.identify(new Identify().set('plan', 'pro'), as(0)).promise
    await sdk.track('Order Completed', { items: [{ sku: 'a' }] }, as(1)).promise
    await sdk.setGroup('company', 'acme', as(2)).promise
    await sdk.groupIdentify('company', 'acme', new Identify().set('seats', 5), as(3)).promise
    expect(ours).toEqual(events.map(({ library, event_id, ...event }) => event))
    expect(ours).toHaveLength(4)
  })

  it('maps views, the session, the campaign, the group and the client', async () => {
    const { analytics, events, flush } = setUp(create({ groupType: 'team' }))
    const context = {
      session: { id: 17e11 },
      campaign: { name: 'spring', source: 'mail' },
      groupId: 'g',
      ip: '203.0.113.7',
      locale: 'fr',
    }
    const { payload } = await analytics.page(
      { url: 'https://shop.test/a?b=1', path: '/a', title: 'A' },
      { context },
    )
    await analytics.screen('Cart')
    await flush()
    expect(events).toMatchObject([
      {
        event_type: '[Amplitude] Page Viewed',
        insert_id: payload.meta.rid,
        time: payload.meta.ts,
        session_id: 17e11,
        groups: { team: 'g' },
        ip: '203.0.113.7',
        language: 'fr',
        event_properties: {
          '[Amplitude] Page URL': 'https://shop.test/a',
          '[Amplitude] Page Title': 'A',
          utm_campaign: 'spring',
          utm_source: 'mail',
        },
      },
      { event_type: '[Amplitude] Screen Viewed', event_properties: { '[Amplitude] Screen Name': 'Cart' } },
    ])
    expect(events[1]).not.toHaveProperty('ip')
  })

  it('counts revenue, but not a price alone', async () => {
    const { analytics, events, flush } = setUp()
    await analytics.track('Order Completed', { revenue: 30, currency: 'EUR' })
    await analytics.track('Product Viewed', { price: 30, currency: 'EUR' })
    await flush()
    expect(events.map(({ revenue, currency, price }) => [revenue, currency, price].join())).toEqual([
      '30,EUR,',
      ',,',
    ])
  })

  it('counts an order once with @x/ecommerce, a refund as negative, and no amount that was refused', async () => {
    const { analytics, events, flush } = setUp()
    await analytics.add(ecommerce())
    const order = {
      orderId: 'o1',
      revenue: 30,
      currency: 'EUR',
      products: [{ productId: 'p', price: 15, quantity: 2 }],
    }
    for (const name of ['Checkout Started', 'Order Completed', 'Order Updated', 'Order Refunded'])
      await analytics.track(name, order)
    await analytics.track('Order Completed', { ...order, currency: undefined })
    await flush()
    expect(
      events.map(({ revenue, revenueType, currency, price }) =>
        [revenue, revenueType, currency, price].join(' ').trim(),
      ),
    ).toEqual(['', '30 Purchase EUR', '', '-30 Refund EUR', ''])
  })

  it('on a server sets the campaign at a tagged page view, and does not remove it at the next route', async () => {
    const { analytics, events, flush } = setUp()
    const view = (url) => analytics.page({}, { context: { page: { url, referrer: 'https://news.test/' } } })
    await view('https://shop.test/?utm_source=ads&gclid=g')
    await view('https://shop.test/cart')
    await flush()
    const [landing, route] = events
      .filter(({ event_type }) => event_type === '$identify')
      .map((event) => event.user_properties)
    expect(landing).toMatchObject({
      $set: { utm_source: 'ads', gclid: 'g', referring_domain: 'news.test' },
      $setOnce: { initial_gclid: 'g', initial_fbclid: 'EMPTY' },
      $unset: { fbclid: '-' },
    })
    expect(route.$unset).toBeUndefined()
    expect(events).toHaveLength(4)
  })

  it('merges a device by an event, and two users by the mapping API', async () => {
    const { analytics, events, mappings, flush } = setUp()
    await analytics.alias('42', 'anon-1')
    await analytics.alias('new & 1', 'old')
    await flush()
    expect(events).toMatchObject([{ event_type: '$identify', user_id: '42', device_id: 'anon-1' }])
    expect(mappings).toEqual([{ user_id: 'old', global_user_id: 'new & 1' }])
  })

  it('describes the browser in a page, and says that it cannot link users there', async () => {
    const { analytics, events, flush } = setUp(pretendPage(create))
    await analytics.track('x')
    const { destinations } = await analytics.alias('new', 'old')
    await flush()
    expect(events).toMatchObject([{ ip: '$remote', user_agent: 'Firefox', language: 'de' }])
    expect(destinations.amplitude).toMatchObject({
      status: 'dropped',
      reason: expect.stringContaining('server'),
    })
  })
})

describe('limits and replies', () => {
  it('keeps each request under 2,000 events and 1 MB', async () => {
    const { analytics, sizes, flush } = setUp()
    for (let n = 0; n < 2100; n++) analytics.track('small')
    for (let n = 0; n < 4; n++) analytics.track('large', { text: 'é'.repeat(200_000) })
    expect(await flush()).toEqual({ delivered: 2104, failed: 0, pending: 0 })
    expect(sizes.reduce((sum, size) => sum + size)).toBe(2104)
  })

  it('drops only the events that a 400 names, and sends the rest again', async () => {
    const { trackAs, users, sizes, failures, flush } = setUp(create(), [
      refusal(400, { silenced_events: [0] }),
    ])
    const receipts = await trackAs('silenced', 'a', 'null', 'b')
    await flush()
    expect([users(), sizes]).toEqual([
      ['a', 'b'],
      [4, 3, 2],
    ])
    expect(failures.flatMap(({ rids }) => rids)).toEqual(
      [0, 2].map((index) => receipts[index].payload.meta.rid),
    )
  })

  it('keeps every event while the key is wrong, and does not show the key', async () => {
    const { analytics, trackAs, flush } = setUp(create({ apiKey: 'wrong-key' }))
    const errors = []
    analytics.on('error', ({ payload }) => errors.push(payload.error.message))
    await trackAs('a', 'b')
    expect(await flush(200)).toEqual({ delivered: 0, failed: 0, pending: 2 })
    await expect.poll(() => errors).toEqual([expect.stringContaining('Invalid API key: ***')])
  })

  it.each([
    [
      'a page',
      () =>
        new Response('<!doctype html><title>Sign in to the Wi-Fi</title>', {
          headers: { 'content-type': 'text/html' },
        }),
    ],
    ['text that is not Amplitude’s', () => new Response('Welcome to nginx')],
    ['a 400 for a body that was lost', () => refusal(400, { missing_field: 'api_key' })],
    ['a 404', () => refusal(404)],
  ])('sends both events again after %s', async (_, reply) => {
    const { trackAs, users, flush } = setUp(create(), [reply()])
    await trackAs('a', 'b')
    await flush()
    await expect.poll(users).toEqual(['a', 'b'])
  })

  it('drops only the event that the firewall blocks', async () => {
    const { analytics, events, failures, flush } = setUp()
    const receipts = await Promise.all(['a', 'b', '<script>', 'c'].map((name) => analytics.track(name)))
    expect(await flush()).toEqual({ delivered: 3, failed: 1, pending: 0 })
    expect(events.map(({ event_type }) => event_type)).toEqual(['a', 'b', 'c'])
    expect(failures[0].rids).toEqual([receipts[2].payload.meta.rid])
  })

  it('drops nothing while the firewall blocks every request', async () => {
    const { trackAs, users, flush } = setUp(
      create(),
      Array.from({ length: 6 }, () => refusal(403)),
    )
    await trackAs('a', 'b')
    await flush()
    await expect.poll(users).toEqual(['a', 'b'])
  })

  it('gives each attempt its own time of sending', async () => {
    const { trackAs, uploadTimes, flush } = setUp(create({ retryDelay: 20 }), [refusal(503)])
    await trackAs('a')
    await flush()
    expect(Date.parse(uploadTimes[1])).toBeGreaterThan(Date.parse(uploadTimes[0]))
  })

  it('halves a batch on 413, and retries a 503', async () => {
    const { trackAs, users, sizes, flush } = setUp(create(), [refusal(413), refusal(503)])
    await trackAs('a', 'b')
    await flush()
    expect([users(), sizes]).toEqual([
      ['a', 'b'],
      [2, 1, 1, 1],
    ])
  })

  it.each([
    { throttled_events: [0] },
    { throttled_users: { busy: 31 } },
    { exceeded_daily_quota_users: { busy: 500_001 } },
  ])('has only that user wait after a 429 with %j', async (body) => {
    const { analytics, trackAs, users, flush } = setUp(create(), [refusal(429, body)])
    await trackAs('busy', 'constructor')
    await flush(100)
    await trackAs('busy', 'other')
    await flush(100)
    await expect.poll(users).toEqual(['constructor', 'other'])
    expect(analytics.plugins.amplitude.stats()).toMatchObject({ dropped: 0 })
  })
})

it.each([
  ['us', 'https://api2.amplitude.com/2/httpapi', 'https://api.amplitude.com/usermap'],
  ['eu', 'https://api.eu.amplitude.com/2/httpapi', 'https://api.eu.amplitude.com/usermap'],
])('posts to the %s hosts', async (region, ...urls) => {
  const act = (analytics) => Promise.all([analytics.track('x'), analytics.alias('new', 'old')])
  expect(await addressesOf((options) => amplitude({ apiKey: 'k', region, ...options }), act)).toEqual(urls)
})

it.each([{ apiKey: ' ' }, { region: 'EU' }, { apiHost: 'ftp://a' }, { groupType: '' }])(
  'refuses %o',
  (options) => {
    expect(() => create(options)).toThrow(`amplitude: "${Object.keys(options)[0]}" must be`)
  },
)
