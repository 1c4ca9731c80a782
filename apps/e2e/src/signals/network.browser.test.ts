import { afterAll, beforeAll, expect, test } from 'vitest'
import { startFixture } from './page'

const JSON_TYPE = { 'content-type': 'application/json', 'access-control-allow-origin': '*' }
const openStreams = new Set()
const uploads = []
let fixture

beforeAll(async () => {
  const upload = (request, response) => (
    uploads.push(request.url),
    response.writeHead(200, JSON_TYPE).end('{}')
  )
  fixture = await startFixture({
    '/echo': (request, response, body) =>
      response
        .writeHead(201, JSON_TYPE)
        .end(JSON.stringify({ body, type: request.headers['content-type'], own: request.headers['x-own'] })),
    '/large': (_, response) =>
      response.writeHead(200, JSON_TYPE).end(JSON.stringify({ text: 'x'.repeat(200_000) })),
    '/broken': (_, response) => response.writeHead(500, JSON_TYPE).end('{oops'),
    '/cut': (request) => request.socket.destroy(),
    '/endless': (request, response) => {
      openStreams.add(response.on('close', () => openStreams.delete(response)))
      response.writeHead(200, { 'content-type': decodeURIComponent(request.url.split('?')[1]) }).write('[1,')
    },
    '/proxy/events': upload,
    '/proxy/signals': upload,
  })
})
afterAll(() => fixture.close())

async function open(options) {
  const page = await fixture.open()
  await page.evaluate((options) => start(options), options)
  return page
}

async function captured(page, count) {
  await expect.poll(() => page.evaluate(() => seen('network').length), { timeout: 15_000 }).toBe(count)
  expect(await page.evaluate(() => errors)).toEqual([])
  return page.evaluate(() => seen('network'))
}

test.each([
  [
    'fetch',
    () =>
      fetch('/echo', {
        method: 'post',
        headers: { 'Content-Type': 'application/json' },
        body: '{"n":1}',
      }).then((r) => r.json()),
  ],
  [
    'a Request',
    () =>
      fetch(
        new Request('/echo', {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: '{"n":1}',
        }),
      ).then((r) => r.json()),
  ],
  [
    'XHR',
    () =>
      new Promise((resolve) => {
        const xhr = Object.assign(new XMLHttpRequest(), {
          responseType: 'json',
          onload: () => resolve(xhr.response),
        })
        xhr.open('post', '/echo')
        xhr.setRequestHeader('Content-Type', 'application/json')
        xhr.send('{"n":1}')
      }),
  ],
])('%s makes a request and a response with one requestId', async (_, call) => {
  const page = await open()
  const body = { body: '{"n":1}', type: 'application/json' }
  expect(await page.evaluate(call)).toEqual(body)
  const [request, response] = await captured(page, 2)
  const shared = {
    url: `${fixture.site.url}/echo`,
    contentType: 'application/json',
    requestId: expect.stringMatching(/^\w{6,}$/),
  }
  expect(request).toEqual({ ...shared, action: 'request', method: 'POST', body: { n: 1 }, data: { n: 1 } })
  expect(response).toEqual({
    ...shared,
    action: 'response',
    status: 201,
    statusCode: 201,
    ok: true,
    body,
    data: body,
    requestId: request.requestId,
  })
})

test('forms, blobs, streams and one-shot headers arrive untouched, and only JSON is read', async () => {
  const page = await open()
  const echoes = await page.evaluate(async () => {
    const form = new FormData()
    form.set('note', 'form-value')
    const headers = new Map([['x-own', 'kept']]).entries()
    const bodies = [form, new URLSearchParams({ q: 'query-value' }), new Blob(['blob-value'])]
    const replies = bodies.map((body, at) =>
      fetch('/echo', { method: 'POST', body, ...(!at && { headers }) }),
    )
    return Promise.all(replies.map(async (reply) => (await reply).json()))
  })
  expect(echoes).toMatchObject([
    { body: expect.stringContaining('form-value'), own: 'kept' },
    { body: 'q=query-value' },
    { body: 'blob-value' },
  ])
  const requests = (await captured(page, 6)).filter(({ action }) => action === 'request')
  expect(requests.map(({ body }) => body)).toEqual([null, null, null])

  // Chromium uploads a stream only over HTTP/2, so a stand-in below the capture reads it.
  const streamed = await (
    await fixture.open()
  ).evaluate(async () => {
    window.fetch = async (...args) => new Response(await new Request(...args).text())
    start()
    const init = () => ({
      method: 'POST',
      duplex: 'half',
      headers: { 'content-type': 'application/json' },
      body: new Blob(['[1]']).stream(),
    })
    return Promise.all(
      [fetch('/echo', init()), fetch(new Request('/echo', init()))].map(async (reply) =>
        (await reply).text(),
      ),
    )
  })
  expect(streamed).toEqual(['[1]', '[1]'])
})

test.each(['text/event-stream', 'application/json'])(
  'an endless %s response reaches the app at once, and its cancel ends it',
  async (type) => {
    const page = await open()
    const [first, signalsByThen] = await page.evaluate(async (type) => {
      const reader = (await fetch(`/endless?${encodeURIComponent(type)}`)).body.getReader()
      const { value } = await reader.read()
      void reader.cancel()
      return [new TextDecoder().decode(value), seen('network').length]
    }, type)
    expect([first, signalsByThen]).toEqual(['[1,', type === 'application/json' ? 1 : 2])
    expect((await captured(page, 2))[1]).toMatchObject({ status: 200, body: null })
    await expect.poll(() => openStreams.size, { timeout: 10_000 }).toBe(0)
  },
)

test('a body over the limit, or one that does not parse, is left out and still reaches the app', async () => {
  const page = await open()
  const lengths = await page.evaluate(async () => {
    const xhr = new XMLHttpRequest()
    xhr.open('GET', '/large', false)
    xhr.send()
    const texts = [xhr.response, await (await fetch('/large')).text(), await (await fetch('/broken')).text()]
    return texts.map(({ length }) => length)
  })
  expect(lengths).toEqual([200_011, 200_011, 5])
  const responses = (await captured(page, 6)).filter(({ action }) => action === 'response')
  expect(responses.map(({ body }) => body)).toEqual([null, null, null])
  expect(responses.find(({ status }) => status === 500).ok).toBe(false)
})

test('the app gets the same errors with capture as without, unhandled ones too', async () => {
  const page = await fixture.open()
  const failures = () =>
    page.evaluate(async () => {
      const used = new Request('/echo', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '1',
      })
      await used.text()
      const calls = [
        () => fetch('/cut'),
        () => fetch('http://['),
        () => fetch(),
        () => fetch(used),
        () => fetch('/echo', { signal: AbortSignal.abort('own reason') }),
        () => fetch('/echo', { body: 'x' }),
        () => fetch('/echo', { headers: { 'bad name': '1' } }),
        () => new XMLHttpRequest().send(),
        () => new XMLHttpRequest().open('bad method', '/'),
      ]
      const results = []
      for (const call of calls) {
        try {
          results.push(await call().catch((error) => `rejects ${error}`))
        } catch (error) {
          results.push(`throws ${error}`)
        }
      }
      // Only a rejection in a script of the page is announced.
      const unhandled = new Promise(
        (resolve) => (window.onunhandledrejection = ({ reason }) => resolve(String(reason))),
      )
      document.head.append(Object.assign(document.createElement('script'), { text: `fetch('/cut')` }))
      return [...results, await unhandled, fetch.name, fetch.length]
    })
  const without = await failures()
  await page.evaluate(() => start())
  expect(await failures()).toEqual(without)
  expect(await page.evaluate(() => seen('network')[1])).toMatchObject({
    action: 'response',
    status: 0,
    ok: false,
  })
})

test('an XHR that is used again from its own handler gives both responses', async () => {
  const page = await open()
  await page.evaluate(() => {
    const xhr = new XMLHttpRequest()
    const send = (body) => (xhr.open('POST', '/echo'), xhr.send(body))
    xhr.addEventListener('load', () => send('second'), { once: true })
    send('first')
  })
  expect((await captured(page, 4)).map(({ action, body }) => body?.body ?? action)).toEqual([
    'request',
    'first',
    'request',
    'second',
  ])
})

test('allowed hosts include their subdomains, and blocked ones win', async () => {
  const page = await open({
    allowedNetworkHosts: ['shop.localhost'],
    blockedNetworkHosts: ['Admin.shop.localhost'],
  })
  await page.evaluate(async () => {
    for (const host of ['myshop', 'a.admin.shop', 'shop', 'api.shop'])
      await (await fetch(`http://${host}.localhost:${location.port}/echo`)).text()
  })
  const hosts = (await captured(page, 4)).map(({ url }) => new URL(url).hostname)
  expect([...new Set(hosts)]).toEqual(['shop.localhost', 'api.shop.localhost'])
})

test("the library's own uploads are not captured, even through the app's host", async () => {
  const page = await fixture.open()
  await page.evaluate(async () => {
    start({ broadcasters: [webhookBroadcaster({ url: '/proxy/signals' })] }, [
      webhook({ url: '/proxy/events?key=1' }),
    ])
    await analytics.track('Paid')
    await analytics.flush()
    await fetch('/echo')
  })
  expect(uploads.toSorted()).toEqual(['/proxy/events?key=1', '/proxy/signals'])
  expect((await captured(page, 2)).map(({ url }) => new URL(url).pathname)).toEqual(['/echo', '/echo'])
})

test('a response that arrives after a change of user is not captured', async () => {
  const page = await open()
  await page.evaluate(async () => {
    await analytics.identify('a')
    const late = fetch('/echo?of=a')
    await analytics.identify('b')
    await (await late).json()
    await fetch('/echo?of=b')
  })
  expect((await captured(page, 2)).map(({ url }) => new URL(url).search)).toEqual(['?of=b', '?of=b'])
})
