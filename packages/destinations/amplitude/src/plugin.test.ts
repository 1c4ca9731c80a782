import { createInstance, Identify } from '@amplitude/analytics-node'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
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

  it('fails a batch in one request for a wrong key, which the error does not show', async () => {
    const { trackAs, sizes, failures, flush } = setUp(create({ apiKey: 'wrong-key' }))
    await trackAs('a', 'b')
    expect([await flush(), sizes]).toEqual([{ delivered: 0, failed: 2, pending: 0 }, [2]])
    expect(failures[0].message).toContain('Invalid API key: ***')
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

  it('waits 30 s after a 429, and drops only the users over their daily quota', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    const throttled = refusal(429, {
      throttled_events: [0, 1],
      throttled_users: { busy: 31 },
      exceeded_daily_quota_users: { spent: 500_001 },
    })
    const { trackAs, users, flush } = setUp(create(), [throttled])
    await trackAs('busy', 'spent', 'constructor')
    expect(await flush()).toEqual({ delivered: 0, failed: 1, pending: 2 })
    vi.advanceTimersByTime(29_000)
    expect(await flush(500)).toMatchObject({ pending: 2 })
    vi.advanceTimersByTime(1000)
    await flush()
    expect(users()).toEqual(['busy', 'constructor'])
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
