import { Analytics as SegmentNode } from '@segment/analytics-node'
import Analytics from '@x/core'
import { setupServer } from 'msw/node'
import { inspect } from 'node:util'
import { afterAll, afterEach, expect, it, vi } from 'vitest'
import { trackingApi } from '../test/tracking-api'
import { segment } from './index'

const writeKey = 'wk_0123456789'
const server = setupServer()
server.listen({ onUnhandledRequest: 'error' })
afterEach(() => {
  server.resetHandlers()
  vi.useRealTimers()
  vi.unstubAllGlobals()
})
afterAll(() => server.close())

function setUp(options = {}, api = trackingApi('https://api.segment.io', writeKey), plugins = []) {
  server.use(api.handler)
  const analytics = Analytics({ plugins: [...plugins, segment({ writeKey, retryDelay: 1, ...options })] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error))
  return { analytics, api, errors }
}

it('sends all six calls as @segment/analytics-node does', async () => {
  const { analytics, api } = setUp()
  const who = { userId: 'u1', anonymousId: 'a1' }
  const extra = { context: { ip: '203.0.113.7' }, integrations: { All: false, Amplitude: true } }
  const properties = { total: 9.5, items: [{ sku: 'é' }], at: new Date(0), coupon: null }
  const ours = () => analytics.scope({ ...who })
  await ours().track('Ordered', properties, extra)
  await ours().identify('u1', { plan: 'pro' }, extra)
  await ours().page({ name: 'Home', category: 'Shop' }, extra)
  await ours().screen('Cart', { size: 2 }, extra)
  await ours().group('g1', { seats: 3 }, extra)
  await ours().alias('u1', 'old', extra)
  await analytics.close()

  const theirs = new SegmentNode({ writeKey })
  const common = { ...who, ...extra }
  theirs.track({ ...common, event: 'Ordered', properties })
  theirs.identify({ ...common, traits: { plan: 'pro' } })
  theirs.page({ ...common, name: 'Home', category: 'Shop', properties: { name: 'Home' } })
  theirs.screen({ ...common, name: 'Cart', properties: { size: 2 } })
  theirs.group({ ...common, groupId: 'g1', traits: { seats: 3 } })
  theirs.alias({ ...common, previousId: 'old' })
  await theirs.closeAndFlush()

  const comparable = ({ messageId, timestamp, _metadata, context: { library, ...context }, ...event }) => {
    expect([messageId, library.name]).toEqual([expect.any(String), expect.any(String)])
    expect(new Date(timestamp).toISOString()).toBe(timestamp)
    return { ...event, context }
  }
  const [mine, reference] = api.bodies
  // The one difference: their server library takes no anonymous id with an alias.
  reference.batch[5].anonymousId = 'a1'
  expect(mine.batch.map(comparable)).toEqual(reference.batch.map(comparable))
  expect(Object.keys(mine).toSorted()).toEqual(Object.keys(reference).toSorted())
  expect(api.stored.size).toBe(12)
})

it.each([
  ['events.eu1.segmentapis.com', 'https://events.eu1.segmentapis.com'],
  ['events.eu1.segmentapis.com/v1', 'https://events.eu1.segmentapis.com'],
  ['http://proxy.test:8080/segment/', 'http://proxy.test:8080/segment'],
  ['https://shop.dataplane.rudderstack.com', 'https://shop.dataplane.rudderstack.com'],
])('reaches the host %s', async (apiHost, origin) => {
  const { analytics, api } = setUp(
    { apiHost },
    trackingApi(origin, writeKey, { rudderStack: apiHost.includes('rudder') }),
  )
  const { payload } = await analytics.track('Ordered')
  await analytics.close()
  expect([...api.stored.keys()]).toEqual([payload.meta.rid])
})

it.each([
  ['2,500 events', 2600, 0],
  ['500 KB', 60, 10_000],
])('keeps each batch within %s', async (_, count, length) => {
  const { analytics, api } = setUp({ flushAt: 5000 })
  for (let sent = 0; sent < count; sent++)
    void analytics.scope({ userId: 'u' }).track('e', { text: '€'.repeat(length) })
  expect(await analytics.close()).toEqual({ segment: { delivered: count, failed: 0, pending: 0 } })
  expect(api.bodies.flatMap(({ batch }) => batch)).toHaveLength(count)
  expect(api.stored.size).toBe(count)
})

it('drops, with the reason, what Segment would refuse or silently discard', async () => {
  const anonymize = {
    name: 'anonymize',
    trackStart: ({ payload }) => (payload.event === 'nobody' ? { anonymousId: null } : undefined),
  }
  const { analytics, api } = setUp({}, undefined, [anonymize])
  const receipts = [
    await analytics.track('big', { text: 'x'.repeat(33_000) }),
    await analytics.track('nobody'),
  ]
  await analytics.close()
  expect(receipts.map(({ destinations }) => destinations.segment.reason)).toEqual([
    'oversized',
    'no userId or anonymousId',
  ])
  expect(api.bodies).toEqual([])
})

it.each([
  ...[408, 410, 429, 460, 500, 502, 503].map((status) => [status, { delivered: 1, failed: 0 }]),
  ...[400, 403, 404, 501, 505, 511].map((status) => [status, { delivered: 0, failed: 1 }]),
])("follows Segment's rule for a %i", async (status, counts) => {
  const { analytics, api } = setUp()
  api.script.push(new Response(null, { status }))
  await analytics.track('Ordered')
  expect((await analytics.close()).segment).toMatchObject(counts)
})

it('resends under the same id and timestamp, with the sentAt of the new attempt', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1e12 })
  const { analytics, api } = setUp()
  api.script.push(new Response(null, { status: 429, headers: { 'retry-after': '60' } }))
  await analytics.track('Ordered')
  await analytics.flush()
  vi.setSystemTime(1e12 + 60_000)
  await analytics.close()
  expect(api.bodies.map(({ sentAt }) => Date.parse(sentAt) - 1e12)).toEqual([0, 60_000])
  expect(api.bodies[1].batch).toEqual(api.bodies[0].batch)
})

it('reports a wrong key without repeating it', async () => {
  const { analytics, errors } = setUp({ writeKey: 'wk_wrong_key' })
  await analytics.track('Ordered')
  await analytics.close()
  expect(errors[0].message).toContain('HTTP 401 Invalid write key ***')
  expect(inspect([errors, analytics.getState()], { depth: 9 })).not.toContain('wk_wrong_key')
})

it("adds the visitor's user agent and locale in a browser, under the caller's own context", async () => {
  vi.stubGlobal('document', {})
  vi.stubGlobal('navigator', { userAgent: 'Agent/1', language: 'fi' })
  const plugin = segment({ writeKey })
  vi.unstubAllGlobals()
  const api = trackingApi('https://api.segment.io', writeKey)
  server.use(api.handler)
  const analytics = Analytics({ plugins: [plugin] })
  await analytics.track('Ordered', {}, { context: { locale: 'sv' } })
  await analytics.close()
  expect(api.bodies[0].batch[0].context).toMatchObject({ direct: true, userAgent: 'Agent/1', locale: 'sv' })
})

it.each([
  [undefined, 'writeKey'],
  [{ writeKey: '' }, 'writeKey'],
  [{ writeKey, apiHost: 'not a host' }, 'apiHost'],
  [{ writeKey, flushAt: 0 }, 'flushAt'],
])('refuses %j at creation', (options, option) => {
  expect(() => segment(options)).toThrow(`segment: "${option}" must be`)
})
