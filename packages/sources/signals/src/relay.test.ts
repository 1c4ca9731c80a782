import Analytics from '@x/core'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest'
import { consoleBroadcaster, NetworkSignal, segmentBroadcaster, signals, webhookBroadcaster } from '.'

const posts = []
const server = setupServer(
  http.post('https://shop.test/down', () => new HttpResponse(null, { status: 503 })),
  http.post('*', async ({ request }) => {
    posts.push({ url: request.url, key: request.headers.get('x-key'), body: await request.json() })
    return HttpResponse.json({})
  }),
)
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())
afterEach(() => {
  posts.length = 0
  vi.useRealTimers()
  vi.restoreAllMocks()
})

async function setup(options, config = {}) {
  const analytics = Analytics({ ...config, plugins: [signals(options), ...(config.plugins ?? [])] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  await new Promise((resolve) => analytics.ready(resolve))
  return { analytics, errors, ...analytics.plugins.signals }
}

const body = { title: 'Mug', price: 9, sold: false, tags: ['a', null] }
const response = () => new NetworkSignal('response', '/products', body)
const hidden = { title: 'XXX', price: 999, sold: true, tags: ['XXX', null] }

test('a broadcaster gets each signal at once, and a relay by count, by interval and on flush', async () => {
  const batches = []
  const added = vi.fn()
  const relay = (batch) => batches.push(batch.map(({ index }) => index))
  const { analytics, emit } = await setup({
    broadcasters: [{ added, relay }],
    relayCount: 2,
    relayInterval: 1000,
  })
  vi.useFakeTimers()
  for (let n = 0; n < 3; n++) emit({})
  expect(added).toHaveBeenCalledTimes(3)
  vi.advanceTimersByTime(999)
  expect(batches).toEqual([[0, 1]])
  vi.advanceTimersByTime(1)
  emit({})
  await analytics.flush()
  expect(batches).toEqual([[0, 1], [2], [3]])
  expect(vi.getTimerCount()).toBe(0)
})

test('the webhook gets bodies and event data obfuscated, while the buffer keeps them', async () => {
  const webhook = webhookBroadcaster({ url: 'https://shop.test/signals', headers: { 'x-key': 'k' } })
  const { analytics, emit, list } = await setup({ broadcasters: [webhook] })
  emit(response())
  await analytics.identify('u-1', { name: 'Ann' })
  await analytics.track('Paid', { price: 9 })
  await analytics.flush()
  expect(posts[0].key).toBe('k')
  expect(posts[0].body.batch.map(({ data }) => data)).toMatchObject([
    { url: '/products', data: hidden },
    { rawEvent: { userId: 'XXX', traits: { name: 'XXX' } } },
    { rawEvent: { event: 'Paid', properties: { price: 999 } } },
  ])
  expect(list().at(-1).data.data).toEqual(body)
})

test.each([
  [{ debug: true }, {}, body],
  [{}, { debug: true }, body],
  [{ debug: false }, { debug: true }, hidden],
  [{ obfuscate: (signal) => ({ ...signal, data: { data: 'own' } }) }, {}, 'own'],
])('with the options %o on an instance with %o, a broadcaster gets %o', async (options, config, expected) => {
  const added = vi.fn()
  ;(await setup({ ...options, broadcasters: [{ added }] }, config)).emit(response())
  expect(added.mock.calls[0][0].data.data).toEqual(expected)
})

test('the console gets a signal as it is in the buffer', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const { emit, list } = await setup({ broadcasters: [consoleBroadcaster()] })
  emit(response())
  expect(log.mock.calls).toEqual([['[signal]', 'network', list()[0]]])
})

test('Segment gets signals as track events, and only in debug', async () => {
  for (const debug of [false, true]) {
    const { analytics, emit } = await setup({ debug, broadcasters: [segmentBroadcaster({ writeKey: 'wk' })] })
    emit({ debug })
    await analytics.close()
  }
  const event = {
    type: 'track',
    event: 'Segment Signal Generated',
    properties: { index: 0, type: 'userDefined', data: { debug: true } },
  }
  expect(posts).toMatchObject([
    { url: 'https://signals.segment.io/v1/batch', body: { writeKey: 'wk', batch: [event] } },
  ])
})

test('a broadcaster that fails or changes its signals is reported, and harms no other', async () => {
  const relay = vi.fn()
  const vandal = {
    relay([signal]) {
      signal.data.n = 2
      throw new Error('broken')
    },
  }
  const down = webhookBroadcaster({ url: 'https://shop.test/down' })
  const { analytics, emit, errors } = await setup({ broadcasters: [vandal, down, { relay }] })
  emit({ n: 1 })
  await analytics.flush()
  expect(errors).toEqual(['broken', 'Signals were not relayed: the server answered 503'])
  expect(relay.mock.calls[0][0]).toMatchObject([{ data: { n: 1 } }])
})

test('nothing is broadcast while a gate holds the plugin, or after a purge', async () => {
  let open = false
  const relay = vi.fn()
  const analytics = Analytics({
    plugins: [{ name: 'gate', gate: () => open }, signals({ relayCount: 2, broadcasters: [{ relay }] })],
  })
  for (const n of [1, 2, 3]) analytics.plugins.signals.emit({ n })
  await analytics.flush()
  expect(relay).not.toHaveBeenCalled()
  open = true
  analytics.dispatch('opened')
  analytics.dispatch({ type: 'purge', plugins: ['signals'] })
  await analytics.flush()
  expect(relay.mock.calls).toMatchObject([[[{ data: { n: 1 } }, { data: { n: 2 } }], { debug: false }]])
})

test('a broadcaster without its address or key is refused', () => {
  expect(() => webhookBroadcaster('/signals')).toThrow('webhookBroadcaster: "url" must be')
  expect(() => segmentBroadcaster({})).toThrow('segmentBroadcaster: "writeKey" must be')
})
