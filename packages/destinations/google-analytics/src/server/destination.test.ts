import { inspect } from 'node:util'
import Analytics from '@x/core'
import { memoryStore } from '@x/delivery'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest'
import { collector } from '../../test/collector'
import { googleAnalytics } from './index'

const NAME = 'google-analytics'
const SECRET = 'hush/+hush'
const required = { measurementId: 'G-A', apiSecret: SECRET }
const received = { requests: [], discarded: [], script: [] }
const server = setupServer(collector(received))
const instances = []

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())
afterEach(async () => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  for (const analytics of instances.splice(0)) await analytics.close()
  const { discarded } = received
  Object.assign(received, { requests: [], discarded: [], script: [] })
  expect(discarded).toEqual([])
})

function start(options) {
  const analytics = Analytics({
    plugins: [
      googleAnalytics({
        ...required,
        endpoint: 'http://127.0.0.1',
        flushAt: 1000,
        retryDelay: 1,
        ...options,
      }),
    ],
  })
  instances.push(analytics)
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  const flush = async () => (await analytics.flush())[NAME]
  const bodies = async () => {
    await flush()
    return received.requests.map(({ body }) => body)
  }
  return { analytics, errors, flush, bodies, user: analytics.scope({ anonymousId: 'a', userId: 'u' }) }
}

describe('requests', () => {
  it('carry the ids, the time in microseconds and the session in seconds', async () => {
    const { user, bodies } = start()
    const { payload } = await user.track(
      'Order Completed',
      { value: 5 },
      { context: { session: { id: 1_700_000_000_999 } } },
    )
    const params = { value: 5, session_id: 1_700_000_000, engagement_time_msec: 1 }
    expect(await bodies()).toEqual([
      {
        client_id: 'a',
        user_id: 'u',
        events: [{ name: 'Order_Completed', params, timestamp_micros: payload.meta.ts * 1000 }],
      },
    ])
    expect(Object.fromEntries(received.requests[0].url.searchParams)).toEqual({
      measurement_id: 'G-A',
      api_secret: SECRET,
    })
  })

  it("hold one user's events, in order, 25 at most", async () => {
    const { analytics, bodies } = start()
    for (let i = 0; i < 60; i++) await analytics.scope({ anonymousId: `a${i % 2}` }).track('e', { i })
    const sent = await bodies()
    for (const user of [0, 1]) {
      const own = sent.filter(({ client_id }) => client_id === `a${user}`).flatMap(({ events }) => events)
      expect(own.map(({ params }) => params.i)).toEqual(Array.from({ length: 30 }, (_, i) => i * 2 + user))
    }
    expect(sent.length).toBeLessThanOrEqual(6)
  })

  it("go out side by side for many users, each user's in order", async () => {
    const waiting = []
    const sent = []
    let mostAtOnce = 0
    const fetch = (_, { body }) =>
      new Promise((resolve) => {
        mostAtOnce = Math.max(mostAtOnce, waiting.push(body))
        setTimeout(() => {
          sent.push(JSON.parse(waiting.shift()))
          resolve(new Response(null, { status: 204 }))
        }, 20)
      })
    const { analytics } = start({ fetch })
    for (let i = 0; i < 400; i++)
      await analytics
        .scope({ userId: `u${i % 200}` })
        .track('e', { i }, { context: { ip: `10.0.0.${i < 200 ? 1 : 2}` } })
    expect((await analytics.close({ timeout: 25_000 }))[NAME]).toEqual({
      delivered: 400,
      failed: 0,
      pending: 0,
    })
    expect(mostAtOnce).toBeGreaterThanOrEqual(10)
    for (let user = 0; user < 200; user++) {
      const own = sent.filter(({ user_id }) => user_id === `u${user}`).flatMap(({ events }) => events)
      expect(own.map(({ params }) => params.i)).toEqual([user, user + 200])
    }
  })

  it('stay under the size limit', async () => {
    const { user, flush } = start()
    const items = Array.from({ length: 100 }, () => ({ item_name: '語'.repeat(100) }))
    for (let i = 0; i < 10; i++) await user.track('purchase', { items })
    expect(await flush()).toEqual({ delivered: 10, failed: 0, pending: 0 })
    expect(received.requests.length).toBeGreaterThan(2)
  })

  it("carry each event's own consent", async () => {
    const { user, bodies } = start()
    for (const marketing of [true, false])
      await user.track('e', {}, { context: { consent: { categoryPreferences: { marketing } } } })
    expect((await bodies()).map(({ consent }) => consent)).toEqual(
      ['GRANTED', 'DENIED'].map((ads) => ({ ad_user_data: ads, ad_personalization: ads })),
    )
  })

  it.each([
    [{ endpoint: undefined }, 'https://www.google-analytics.com/mp/collect'],
    [
      { endpoint: 'https://region1.google-analytics.com/' },
      'https://region1.google-analytics.com/mp/collect',
    ],
    [{ endpoint: 'http://127.0.0.1/ga/mp/collect', validate: true }, 'http://127.0.0.1/ga/debug/mp/collect'],
    [{ endpoint: 'http://127.0.0.1/debug/mp/collect', validate: true }, 'http://127.0.0.1/debug/mp/collect'],
  ])('go where %j says', (options, url) => {
    expect(googleAnalytics({ ...required, ...options }).config.url).toBe(url)
  })
})

describe('calls', () => {
  it('become GA events, or are dropped with the reason', async () => {
    const { user, bodies } = start()
    await user.page({ url: 'https://example.com/', title: 'Home' })
    await user.screen('Cart')
    await user.track('session_start')
    await user.identify('u', { plan: 'pro' })
    expect((await user.group('g')).destinations[NAME]).toMatchObject({
      status: 'dropped',
      reason: 'GA4 has no group call',
    })
    expect(await bodies()).toMatchObject([
      {
        events: [
          { name: 'page_view', params: { page_location: 'https://example.com/', page_title: 'Home' } },
          { name: 'x_screen_view' },
          { name: 'x_session_start' },
        ],
      },
      { user_properties: { plan: { value: 'pro' } }, events: [{ name: 'identify' }] },
    ])
  })

  it("join the day's session when there is no other, and keep the caller's own fields", async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0, 1, 15) })
    const { user, bodies } = start()
    await user.track('e', { session_id: 'abc' })
    await user.track('e', { session_id: '123', engagement_time_msec: 50 })
    expect((await bodies())[0].events.map(({ params }) => params)).toEqual([
      { session_id: Date.UTC(2030, 0, 1) / 1000, engagement_time_msec: 1, x_session_id: 'abc' },
      { session_id: '123', engagement_time_msec: 50 },
    ])
  })

  it('keep the session fields and standard item fields past the limits, and report the rest', async () => {
    const { user, bodies, errors } = start()
    const many = (prefix, length) => Object.fromEntries(Array.from({ length }, (_, i) => [prefix + i, i]))
    await user.track('e', { items: [{ ...many('c', 11), price: 1 }], ...many('p', 23) })
    expect((await bodies())[0].events[0].params).toMatchObject({
      engagement_time_msec: 1,
      items: [{ price: 1 }],
    })
    expect(errors).toEqual([
      expect.stringContaining('"c10" was left out'),
      expect.stringContaining('"p22" was left out'),
    ])
  })

  it('take the client id from the option, then the anonymous id, then the user id', async () => {
    const { analytics, user, bodies } = start({ clientId: ({ context }) => context?.ga })
    await user.track('e', {}, { context: { ga: '1.2' } })
    await user.track('e')
    await analytics.scope({ userId: 'only' }).track('e')
    expect((await bodies()).map(({ client_id }) => client_id)).toEqual(['1.2', 'a', 'only'])
  })
})

describe('replies', () => {
  it.each([
    [503, {}, 2],
    [429, {}, 2],
    ['reset', {}, 2],
    [503, { retryServerErrors: true }, 2],
    [503, { retryServerErrors: false }, 0],
  ])('after %s with %j, %i of two events are delivered', async (reply, options, delivered) => {
    const { user, flush } = start(options)
    received.script.push(reply)
    await user.track('e')
    await user.track('e')
    expect(await flush()).toEqual({ delivered, failed: 2 - delivered, pending: 0 })
    expect(received.requests).toHaveLength(delivered ? 2 : 1)
  })

  it('of 400 cost only the event at fault', async () => {
    const { user, flush } = start()
    received.script.push(400, 400)
    await Promise.all([user.track('bad'), user.track('good')])
    expect(await flush()).toEqual({ delivered: 1, failed: 1, pending: 0 })
  })

  it.each([
    [401, {}],
    [403, {}],
    [404, { retryServerErrors: false }],
    ['portal', {}],
    [204, { validate: true }],
  ])('of %s with %j are reported, and cost no event', async (reply, options) => {
    const { analytics, user, errors } = start({ flushAt: 1, ...options })
    received.script.push(reply)
    await user.track('e')
    await vi.waitFor(() => expect(analytics.plugins[NAME].stats().delivered).toBe(1), 10_000)
    expect([errors.length, received.requests.length]).toEqual([1, 2])
  })

  it('of the validation endpoint come from its strict check, which passes any client id', async () => {
    const { user, flush } = start({ validate: true })
    await user.track('e')
    await user.track('purchase', { value: 'ten', currency: 'EUR' })
    expect(await flush()).toEqual({ delivered: 1, failed: 1, pending: 0 })
  })

  it('of the validation endpoint fail only the event at fault', async () => {
    const { analytics, user, flush } = start({ validate: true })
    const failures = []
    analytics.on('deliveryFailed', ({ payload }) => failures.push(payload))
    const receipts = await Promise.all(['a', 'invalid', 'b'].map((name) => user.track(name)))
    expect(await flush()).toEqual({ delivered: 2, failed: 1, pending: 0 })
    expect(failures.map(({ rids, error }) => [rids, error.message])).toEqual([
      [[receipts[1].payload.meta.rid], expect.stringContaining('NAME_INVALID: events: Bad name.')],
    ])
  })
})

describe('the secret', () => {
  it('reaches no bus event, trace, state or store', async () => {
    const seen = []
    const memory = memoryStore()
    const open = (name, options) => {
      const queue = memory.open(name, options)
      const add = queue.add.bind(queue)
      return Object.assign(queue, { add: (records) => (seen.push(name, records), add(records)) })
    }
    let calls = 0
    const failOnce = (url, init) =>
      calls++ ? fetch(url, init) : Promise.reject(new Error(`no route to ${url}`, { cause: { url } }))
    const { analytics, user, flush } = start({ store: { durable: false, open }, fetch: failOnce })
    for (const type of ['*', 'trace', 'error']) analytics.on(type, ({ payload }) => seen.push(payload))
    received.script.push(403)
    seen.push(await user.track('e'), await flush(), analytics.getState(), analytics.find(NAME))
    const text = inspect(seen, { depth: null, maxStringLength: null })
    expect(text).toContain('Cannot serve')
    expect(text).not.toContain('hush')
  })

  it('is refused in a browser', () => {
    vi.stubGlobal('document', {})
    vi.stubGlobal('process', { ...process, versions: {} })
    expect(() => googleAnalytics(required)).toThrow('would expose "apiSecret" in a browser')
  })

  it.each([
    [{ measurementId: SECRET }, 'measurementId'],
    [{ measurementId: ['G-A'] }, 'measurementId'],
    [{ apiSecret: undefined }, 'apiSecret'],
    [{ endpoint: 'example.com' }, 'endpoint'],
    [{ endpoint: `https://example.com/?api_secret=${SECRET}` }, 'endpoint'],
    [{ clientId: '1.2' }, 'clientId'],
    [{ joinWebSession: 'no' }, 'joinWebSession'],
    [{ maxValueLength: 0 }, 'maxValueLength'],
  ])('is not repeated when %j is refused', (options, option) => {
    expect(() => googleAnalytics({ ...required, ...options })).toThrow(
      new RegExp(`^google-analytics: "${option}" must be (?!.*hush)`),
    )
  })
})
