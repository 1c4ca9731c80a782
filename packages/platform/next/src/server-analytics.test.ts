import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { collector } from '@x/collector'
import { consent } from '@x/consent'
import Analytics from '@x/core'
import { doNotTrack } from '@x/do-not-track'
import { node } from '@x/node'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { serverAnalytics } from './index'

// Next.js is not installed in the workspace. The tests of the example app run the real one.
const rendering = new AsyncLocalStorage()
function current(api) {
  const store = rendering.getStore()
  if (!store) throw new Error(`\`${api}\` was called outside a request scope`)
  if (store.interrupt) throw store.interrupt
  return store
}
vi.mock('next/headers', () => ({ headers: () => Promise.resolve(current('headers').headers) }))
vi.mock('next/server', () => ({
  after: (task) => void current('after').afterTasks.push(task),
  connection: async () => {},
}))
vi.mock('next/navigation', () => ({
  unstable_rethrow(error) {
    if (error?.digest) throw error
  },
}))

/** Runs `work` in a request, and returns the way to run what was left for after the response. */
async function inRequest(headers, work) {
  const store = { headers: new Headers({ host: 'shop.test', ...headers }), afterTasks: [] }
  await rendering.run(store, work)
  return () => Promise.all(store.afterTasks.map((task) => task()))
}

const cookies = (values) => ({
  cookie: Object.entries(values)
    .map(([name, value]) => `${name}=${encodeURIComponent(JSON.stringify(value))}`)
    .join('; '),
})

let name, events, flush, warn
let count = 0
const record = ({ payload }) => void events.push(payload)
const create = (...more) =>
  vi.fn(() => Analytics({ plugins: [...more, { name: 'vendor', track: record, identify: record, flush }] }))
const warnings = () => warn.mock.calls.map(([, error]) => error.message)

beforeEach(() => {
  name = `app-${count++}`
  events = []
  flush = vi.fn()
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe('a call', () => {
  it('has the ids, session and address of the request, and is flushed only after the response', async () => {
    const analytics = serverAnalytics(name, create(), { ip: 'x-real-ip', flushTimeout: 1234 })
    const visitor = cookies({
      __anon_id: 'a1',
      __user_id: 'u1',
      __session: { v: 1, id: 7, last: Date.now() },
    })
    const respond = await inRequest({ ...visitor, 'x-real-ip': '203.0.113.7' }, async () => {
      expect((await analytics.track('Paid')).destinations.vendor.status).toBe('accepted')
    })
    expect(events).toMatchObject([
      { anonymousId: 'a1', userId: 'u1', context: { session: { id: 7 }, ip: '203.0.113.7' } },
    ])
    expect(flush).not.toHaveBeenCalled()
    await respond()
    expect(flush.mock.calls[0][0].payload.timeout).toBeLessThanOrEqual(1234)
  })

  it('follows the consent and the privacy signals of its own request', async () => {
    const analytics = serverAnalytics(name, create(consent(), doNotTrack()))
    const choice = (analytics) => cookies({ __consent: { v: 1, categories: { analytics } } })
    await Promise.all([
      inRequest(choice(true), () => analytics.track('Granted')),
      inRequest(choice(false), () => analytics.track('Refused')),
      inRequest({}, () => analytics.track('Undecided')),
      inRequest({ ...choice(true), 'sec-gpc': '1' }, () => analytics.track('Opted Out')),
      inRequest({ ...choice(true), 'sec-gpc': '1' }, () => analytics.scope({ userId: 'u1' }).track('Named')),
    ])
    expect(events.map(({ event }) => event)).toEqual(['Granted'])
  })

  it('shares a new anonymous id and an identified user with the later calls of its request alone', async () => {
    const analytics = serverAnalytics(name, create())
    await inRequest({}, () => analytics.identify('u1').then(() => analytics.track('Signed Up')))
    await inRequest({}, () => analytics.track('Stranger'))
    const [identified, signedUp, stranger] = events
    expect(signedUp).toMatchObject({ userId: 'u1', anonymousId: identified.anonymousId })
    expect([stranger.userId, stranger.anonymousId === identified.anonymousId]).toEqual([null, false])
  })

  it('runs what a plugin tracks in turn as the same visitor, while requests overlap', async () => {
    const echo = {
      name: 'echo',
      async trackStart({ payload, instance }) {
        await sleep(payload.properties.delay ?? 0)
        if (payload.event === 'First') void instance.track('Second', { of: payload.anonymousId })
      },
    }
    const analytics = serverAnalytics(name, create(echo))
    const visit = (delay) =>
      inRequest(cookies({ __anon_id: `a${delay}` }), () => analytics.track('First', { delay }))
    await Promise.all([9, 1, 5].map(visit))
    await analytics.instance().flush()
    const seconds = events.filter(({ event }) => event === 'Second')
    expect(seconds.map(({ anonymousId, properties }) => `${properties.of} as ${anonymousId}`).sort()).toEqual(
      ['a1 as a1', 'a5 as a5', 'a9 as a9'],
    )
  })

  it('lets Next.js interrupt a prerender, and makes no instance for it', async () => {
    const factory = create()
    const analytics = serverAnalytics(name, factory)
    const interrupt = Object.assign(new Error(), { digest: 'DYNAMIC_SERVER_USAGE' })
    await expect(rendering.run({ interrupt }, () => analytics.track('Viewed'))).rejects.toBe(interrupt)
    expect(factory).not.toHaveBeenCalled()
  })

  it.each([
    ['outside a request', (call) => call(), 'name the user with scope({ userId })'],
    ['in a force-static route', (call) => rendering.run({ headers: new Headers() }, call), 'has no visitor'],
  ])('is refused and reported %s', async (_, run, message) => {
    const analytics = serverAnalytics(name, create())
    const callback = vi.fn()
    const receipt = await run(() => analytics.track('Viewed', {}, callback))
    expect([receipt.destinations, events, callback.mock.calls]).toEqual([{}, [], [[receipt]]])
    expect(warnings()).toEqual([expect.stringContaining(message)])
  })

  it('is sent and flushed outside a request for a named user', async () => {
    await serverAnalytics(name, create()).scope({ userId: 7n }).track('Invoice Paid')
    expect(events).toMatchObject([{ userId: '7' }])
    await vi.waitFor(() => expect(flush).toHaveBeenCalled())
  })
})

describe('the userId option', () => {
  const visitor = cookies({ __user_id: 'forged', __session: { v: 1, id: 7, last: Date.now() } })

  it.each([
    [42n, '42'],
    [undefined, null],
  ])('overrules the cookie with %s, and is asked once in a request', async (id, expected) => {
    const userId = vi.fn(async () => id)
    const analytics = serverAnalytics(name, create(), { userId })
    await inRequest(visitor, () => Promise.all([analytics.track('A'), analytics.track('B')]))
    expect(events.map(({ userId, context }) => [userId, context?.session])).toEqual(
      Array(2).fill([expected, undefined]),
    )
    expect(userId).toHaveBeenCalledOnce()
  })

  it.each([
    [() => Promise.reject(new Error('database is down')), 'database is down'],
    [() => ({ id: 1 }), '"userId" must be text'],
  ])('sends nothing under a wrong user when it fails', async (userId, message) => {
    await inRequest(visitor, () => serverAnalytics(name, create(), { userId }).track('Paid'))
    expect([events, warnings()]).toEqual([[], [expect.stringContaining(message)]])
  })
})

describe('the instance', () => {
  it('is shared by the bundles of a production server', () => {
    vi.stubEnv('NODE_ENV', 'production')
    const instance = serverAnalytics(name, create()).instance()
    expect(serverAnalytics(name, create()).instance()).toBe(instance)
    expect(serverAnalytics(`other-${name}`, create()).instance()).not.toBe(instance)
  })

  it('is closed and replaced in development, also for the bundles that did not run again', async () => {
    const teardown = vi.fn()
    const stale = serverAnalytics(name, create({ name: 'old', teardown }))
    await inRequest({}, () => stale.track('Before'))
    serverAnalytics(name, create({ name: 'new', trackStart: () => ({ event: 'Edited' }) }))
    await inRequest({}, () => stale.track('After'))
    expect(events.map(({ event }) => event)).toEqual(['Before', 'Edited'])
    await vi.waitFor(() => expect(teardown).toHaveBeenCalledOnce())
  })

  it.each([
    [() => Analytics({ plugins: {} }), '"plugins" must be'],
    [() => ({ plugins: [] }), '"create" must return an instance'],
    [() => Analytics({ plugins: [node({ shutdown: false })] }), 'remove the plugin "node"'],
  ])('does not fail the action that tracks when it cannot be made', async (factory, message) => {
    await inRequest({}, () => serverAnalytics(name, factory).track('Paid'))
    expect(warnings()).toEqual([expect.stringContaining(message)])
  })
})

describe('collect', () => {
  const batch = [{ type: 'track', event: 'Clicked', anonymousId: 'a1', messageId: 'm1' }]
  const post = () =>
    new Request('https://shop.test/t/v1/batch', {
      method: 'POST',
      body: JSON.stringify({ writeKey: 'web', batch }),
    })

  it("sends the page's events through the plugins, and flushes after the response", async () => {
    const { collect } = serverAnalytics(name, create(collector({ sources: [{ writeKey: 'web' }] })))
    const respond = await inRequest({}, async () => expect((await collect(post())).status).toBe(200))
    expect(events).toMatchObject([{ event: 'Clicked', anonymousId: 'a1', meta: { rid: 'm1' } }])
    expect(flush).not.toHaveBeenCalled()
    await respond()
    expect(flush).toHaveBeenCalledOnce()
  })

  it('names the plugin that it lacks', async () => {
    await expect(serverAnalytics(name, create()).collect(post())).rejects.toThrow('needs collector()')
  })
})

it.each([
  [[() => {}], '"name" must be'],
  [['shop', Analytics()], '"create" must be a function'],
  [['shop', Analytics, { userid: () => {} }], 'Did you mean "userId"?'],
  [['shop', Analytics, { userId: 'u1' }], '"userId" must be a function'],
  [['shop', Analytics, { ip: true }], '"ip" must be a header name'],
  [['shop', Analytics, { flushTimeout: '5s' }], '"flushTimeout" must be'],
])('refuses wrong arguments (%#)', (args, message) => {
  expect(() => serverAnalytics(...args)).toThrow(message)
})
