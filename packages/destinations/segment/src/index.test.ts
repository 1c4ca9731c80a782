import { Analytics as SegmentNode } from '@segment/analytics-node'
import Analytics from '@x/core'
import { settings } from '@x/settings'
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
  ...[401, 403, 404, 408, 410, 429, 460, 500, 501, 502, 503, 505, 511].map((status) => [status, '', status]),
  ['400 about the key', 'An invalid write key was provided', 400],
  ['page', '<!doctype html><title>Sign in to the Wi-Fi</title>', 200],
  ['200 that is not Segment’s', 'Welcome to nginx', 200],
])('sends the event again after a %s', async (_, text, status) => {
  const { analytics, api } = setUp()
  api.script.push(new Response(text, { status }))
  await analytics.track('Ordered')
  await analytics.flush()
  await expect.poll(() => api.stored.size).toBe(1)
  await analytics.close()
})

it.each([
  [400, 'Bad Request', { delivered: 0, failed: 1 }],
  [200, 'OK', { delivered: 1, failed: 0 }],
])('takes %i %s as final', async (status, text, counts) => {
  const { analytics, api } = setUp()
  api.script.push(new Response(text, { status }))
  await analytics.track('Ordered')
  expect([(await analytics.close()).segment, api.bodies.length]).toMatchObject([counts, 1])
})

it.each([
  [{ apiHost: 'https://shop.dataplane.rudderstack.com' }, ['originalTimestamp', 'sentAt']],
  [{ apiHost: 'https://t.shop.test', service: 'rudderstack' }, ['originalTimestamp', 'sentAt']],
  [{ apiHost: 'https://t.shop.test', service: 'segment' }, ['timestamp']],
  [{ apiHost: 'https://t.shop.test' }, ['timestamp', 'originalTimestamp', 'sentAt']],
])('gives %j the times that it corrects a clock by', async (options, fields) => {
  const { analytics, api } = setUp(options, trackingApi(options.apiHost, writeKey))
  await analytics.replay({ type: 'track', event: 'E', userId: 'u', meta: { rid: 'r', ts: 1e12 } })
  await analytics.close()
  const [{ batch, sentAt }] = api.bodies
  const expected = fields.map((field) => [field, field === 'sentAt' ? sentAt : '2001-09-09T01:46:40.000Z'])
  expect(Object.entries(batch[0]).filter(([field]) => /timestamp|sentAt/i.test(field))).toEqual(expected)
})

const EU = { 'Segment.io': { apiKey: writeKey, apiHost: 'events.eu1.segmentapis.com/v1' } }
const remote = (body) => settings({ writeKey, refreshInterval: 0, fetch: async () => Response.json(body) })

it.each([
  ['follows the host that the settings name', {}, EU, 'https://events.eu1.segmentapis.com', 0],
  ['keeps its own proxy', { apiHost: 't.shop.test' }, EU, 'https://t.shop.test', 0],
  [
    'reports that its host is not the workspace’s',
    { apiHost: 'api.segment.io' },
    EU,
    'https://api.segment.io',
    1,
  ],
  [
    'ignores the settings of another source',
    {},
    { 'Segment.io': { ...EU['Segment.io'], apiKey: 'b' } },
    'https://api.segment.io',
    0,
  ],
])('%s', async (_, options, integrations, origin, errorCount) => {
  const { analytics, api, errors } = setUp(options, trackingApi(origin, writeKey), [remote({ integrations })])
  await analytics.track('Ordered')
  await analytics.close()
  expect([api.stored.size, errors.length]).toEqual([1, errorCount])
})

it('maps consent categories, and reports once those of the workspace that are missing', async () => {
  const consentCategories = { analytics: ['C2', 'C3'], marketing: 'C3' }
  const workspace = remote({ consentSettings: { allCategories: ['C2', 'C3', 'C4'] } })
  const { analytics, api, errors } = setUp({ consentCategories }, undefined, [workspace])
  const context = {
    consent: { categoryPreferences: { marketing: false, analytics: true, constructor: true } },
  }
  await Promise.all([analytics.track('A', {}, { context }), analytics.track('B', {}, { context })])
  await analytics.close()
  expect(api.bodies[0].batch[0].context.consent.categoryPreferences).toEqual({
    C2: true,
    C3: false,
    constructor: true,
  })
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('categories C4 as refused')])
})

it('names an unknown option and the one that was meant', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  segment({ writeKey, apihost: 'events.eu1.segmentapis.com' })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "apiHost"?')]])
  warn.mockRestore()
})

it('resends under the same id and timestamp, with the sentAt of the new attempt', async () => {
  const { analytics, api } = setUp({ retryDelay: 20 })
  api.script.push(new Response(null, { status: 503 }))
  await analytics.track('Ordered')
  await analytics.close()
  expect(api.bodies[1].sentAt > api.bodies[0].sentAt).toBe(true)
  expect(api.bodies[1].batch).toEqual(api.bodies[0].batch)
})

it('reports a wrong key without repeating it', async () => {
  const { analytics, errors } = setUp({ writeKey: 'wk_wrong_key' })
  await analytics.track('Ordered')
  await analytics.flush({ timeout: 0 })
  await expect.poll(() => errors).not.toEqual([])
  await analytics.close({ timeout: 0 })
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
  [{ writeKey, service: 'rudder' }, 'service'],
  [{ writeKey, consentCategories: { analytics: true } }, 'consentCategories'],
  [{ writeKey, flushAt: 0 }, 'flushAt'],
])('refuses %j at creation', (options, option) => {
  expect(() => segment(options)).toThrow(`segment: "${option}" must be`)
})
