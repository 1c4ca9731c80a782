import Analytics from '@x/core'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { inspect } from 'node:util'
import { afterAll, afterEach, expect, it } from 'vitest'
import { webhook } from './index'

const url = 'https://shop.test/events'
const server = setupServer()
server.listen({ onUnhandledRequest: 'error' })
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

function setUp(options = {}, answer = (_request, _index) => new HttpResponse(null, { status: 204 })) {
  const requests = []
  server.use(
    http.post(url, async ({ request }) => {
      const text = await request.text()
      const index =
        requests.push({ url: request.url, headers: Object.fromEntries(request.headers), text }) - 1
      return answer(request, index)
    }),
  )
  const analytics = Analytics({ plugins: [webhook({ url, retryDelay: 1, ...options })] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error))
  return { analytics, requests, errors }
}

it('posts all six calls as a batch of payloads', async () => {
  const { analytics, requests } = setUp()
  const { payload } = await analytics.track('Ordered', { total: 3 })
  await Promise.all([
    analytics.page(),
    analytics.identify('u1'),
    analytics.screen('Cart'),
    analytics.group('g1'),
    analytics.alias('u2'),
  ])
  expect(await analytics.close()).toEqual({ webhook: { delivered: 6, failed: 0, pending: 0 } })
  const { batch } = JSON.parse(requests[0].text)
  expect(batch.map(({ type }) => type)).toEqual(['track', 'page', 'identify', 'screen', 'group', 'alias'])
  expect(batch[0]).toEqual({ ...payload, type: 'track' })
  expect(requests[0].headers['content-type']).toBe('application/json')
})

it('sends its headers, which may replace the content type', async () => {
  const { analytics, requests } = setUp({ headers: { 'X-Key': 'k', 'Content-Type': 'text/plain' } })
  await analytics.track('Ordered')
  await analytics.close()
  expect(requests[0].headers).toMatchObject({ 'x-key': 'k', 'content-type': 'text/plain' })
})

it('asks a function for the headers of each attempt', async () => {
  let token = 0
  const headers = () => ({ authorization: `Bearer ${token++}` })
  const { analytics, requests } = setUp(
    { headers },
    (_, index) => new HttpResponse(null, { status: index ? 200 : 503 }),
  )
  await analytics.track('Ordered')
  await analytics.close()
  expect(requests.map((request) => request.headers.authorization)).toEqual(['Bearer 0', 'Bearer 1'])
})

it('keeps a backlog under the 100 kB that Express takes', async () => {
  const { analytics, requests } = setUp()
  for (let sent = 0; sent < 400; sent++) void analytics.track('Ordered', { text: 'x'.repeat(900) })
  expect((await analytics.close()).webhook.delivered).toBe(400)
  expect(Math.max(...requests.map(({ text }) => text.length))).toBeLessThan(102_400)
})

it('does not take a redirect to a sign-in page for an acknowledgement', async () => {
  const { analytics } = setUp(
    {},
    () => new HttpResponse(null, { status: 302, headers: { location: '/sign-in' } }),
  )
  server.use(http.get('https://shop.test/sign-in', () => HttpResponse.text('Sign in')))
  await analytics.track('Ordered')
  expect((await analytics.close({ timeout: 200 })).webhook).toEqual({ delivered: 0, failed: 0, pending: 1 })
})

it('keeps header and query values out of errors and of its config', async () => {
  const echo = (request) =>
    HttpResponse.text(`${request.url} ${request.headers.get('authorization')}`, { status: 403 })
  const { analytics, requests, errors } = setUp(
    { url: `${url}?key=hunter2-a&signature=hunter2+%2f=`, headers: { authorization: 'Bearer hunter2-b' } },
    echo,
  )
  await analytics.track('Ordered')
  void analytics.flush({ timeout: 0 })
  await expect.poll(() => errors, { timeout: 10_000 }).not.toEqual([])
  await analytics.close({ timeout: 0 })
  expect([requests[0].url, errors[0].message]).toEqual([
    `${url}?key=hunter2-a&signature=hunter2+%2f=`,
    expect.stringContaining('HTTP 403'),
  ])
  expect(inspect([errors, analytics.getState()], { depth: 9 })).not.toContain('hunter2')
})

it('can be created with a path on a server, where its events fail with the reason', async () => {
  const { analytics } = setUp({ url: '/events' })
  const { destinations } = await analytics.track('Ordered')
  expect(destinations.webhook).toMatchObject({
    status: 'failed',
    error: { message: expect.stringContaining('absolute') },
  })
})

it('can be used twice under two names', async () => {
  setUp()
  const analytics = Analytics({ plugins: [webhook({ url }), webhook({ url, name: 'audit' })] })
  await analytics.track('Ordered')
  expect(await analytics.close()).toMatchObject({ webhook: { delivered: 1 }, audit: { delivered: 1 } })
})

it.each([
  [undefined, 'url'],
  [{ url: 'shop.test/events' }, 'url'],
  [{ url, headers: { 'bad name': 'x' } }, 'headers'],
  [{ url, headers: { authorization: undefined } }, 'headers'],
  [{ url, headers: 'token' }, 'headers'],
])('refuses %j at creation', (options, option) => {
  expect(() => webhook(options)).toThrow(`webhook: "${option}" must be`)
})

it('counts any success, a web page too', async () => {
  const { analytics } = setUp({}, () => HttpResponse.html('<!doctype html><title>Thanks</title>'))
  await analytics.track('Ordered')
  expect((await analytics.close()).webhook.delivered).toBe(1)
})

it('adds the time of each attempt only when asked', async () => {
  for (const sentAt of [undefined, true]) {
    const { analytics, requests } = setUp({ sentAt })
    await analytics.track('Ordered')
    await analytics.close()
    const { batch, ...rest } = JSON.parse(requests[0].text)
    expect(rest).toEqual(sentAt ? { sentAt: expect.stringMatching(/^\d{4}-.*Z$/) } : {})
  }
})

it.each([
  [undefined, undefined],
  [true, 'gzip'],
])('with compress: %s, encodes a large body as %s', async (compress, encoding) => {
  const { analytics, requests } = setUp({ compress })
  await analytics.track('Ordered', { text: 'x'.repeat(10_000) })
  await analytics.close()
  expect(requests[0].headers['content-encoding']).toBe(encoding)
})
