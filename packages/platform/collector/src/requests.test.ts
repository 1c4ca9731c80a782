import { once } from 'node:events'
import { connect } from 'node:net'
import { deflateSync, gzipSync } from 'node:zlib'
import express from 'express'
import { describe, expect, it, vi } from 'vitest'
import { ADDRESS, basic, event, listen, setUp, SHOP } from '../test/fixtures'
import { collector } from '.'

const bodyOf = (...batch) => JSON.stringify({ batch })

describe('keys', () => {
  it('are read from Basic with or without its colon, the query and the body', async () => {
    const { ask, got } = setUp()
    const send = (path, headers, fields = {}) =>
      ask(path, { method: 'POST', headers, body: JSON.stringify({ batch: [event()], ...fields }) })
    await send('/v1/b', { authorization: `basic ${btoa('web')}` })
    await send('/beacon/v1/batch?writeKey=web', {})
    await send('/b', {}, { writeKey: 'web' })
    await send('/any/prefix/v1/batch/', { authorization: 'Bearer token' }, { writeKey: 'web' })
    expect(got).toHaveLength(4)
  })

  it.each([
    [basic('nope'), {}, 'not known'],
    [{}, { writeKey: 'constructor' }, 'not known'],
    [{}, { writeKey: ['web'] }, 'not known'],
    [{}, {}, 'No write key'],
    [{ authorization: 'Basic !!' }, {}, 'Base64'],
  ])('get 401 if they are unknown or missing (%#)', async (headers, fields, cause) => {
    const { ask, got } = setUp()
    const body = JSON.stringify({ batch: [event()], ...fields })
    const { status, json } = await ask('/v1/batch', { method: 'POST', headers, body })
    expect([status, json.error, got]).toEqual([401, expect.stringContaining(cause), []])
  })
})

describe('origins', () => {
  it.each([SHOP, 'https://eu.www.shop.example'])('let %s send and read the reply', async (origin) => {
    const { status, headers } = await setUp().batch([event()], { origin })
    expect(status).toBe(200)
    expect(Object.fromEntries(headers)).toMatchObject({
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': 'true',
      'access-control-expose-headers': 'retry-after',
      vary: 'origin',
    })
  })

  it.each(['http://shop.example', 'https://notshop.example', `${SHOP}.other.example`, `${SHOP}:444`, 'null'])(
    'refuse %s, wherever the key is',
    async (origin) => {
      const { batch, ask, got } = setUp()
      const body = JSON.stringify({ writeKey: 'web', batch: [event()] })
      for (const { status, headers } of [
        await batch([event()], { origin }),
        await ask('/v1/batch', { method: 'POST', headers: { origin }, body }),
        await ask('/v1/projects/web/settings', { headers: { origin } }),
      ])
        expect([status, headers.get('access-control-allow-origin')]).toEqual([403, null])
      expect(got).toEqual([])
    },
  )

  it('are all allowed by a source that lists none, but not with cookies', async () => {
    const { status, headers } = await setUp().batch([event()], {
      ...basic('open'),
      origin: 'https://a.example',
    })
    expect([status, headers.get('access-control-allow-credentials')]).toEqual([200, null])
  })

  it('decide the preflight, which allows the headers of a retry', async () => {
    const { ask } = setUp({ sources: [{ writeKey: 'web', origins: ['HTTPS://Shop.example:443/'] }] })
    const wanted = 'authorization,x-retry-count'
    const preflight = (origin) =>
      ask('/v1/t', { method: 'OPTIONS', headers: { origin, 'access-control-request-headers': wanted } })
    const { status, headers } = await preflight(SHOP)
    expect([status, headers.get('access-control-allow-headers')]).toEqual([204, wanted])
    expect((await preflight('https://other.example')).status).toBe(403)
  })
})

describe('settings', () => {
  const hostIn = ({ json }) => json.integrations['Segment.io']

  it("tell Segment's SDK to send here, with its key and no metrics", async () => {
    const reply = await setUp().ask('/t/v1/projects/web/settings', {
      headers: { 'x-forwarded-host': 'other' },
    })
    expect(hostIn(reply)).toEqual({ apiKey: 'web', apiHost: 't.shop.example/t/v1', protocol: 'https' })
    expect(reply.json.metrics.sampleRate).toBe(0)
  })

  it('name the address that the proxy or `url` gives', async () => {
    const headers = { 'x-forwarded-host': 'public.example', 'x-forwarded-proto': 'https' }
    const ask = (options) => setUp(options).ask('http://inner:8080/projects/web/settings', { headers })
    expect(hostIn(await ask({}))).toMatchObject({ apiHost: 'inner:8080/v1', protocol: 'http' })
    expect(hostIn(await ask({ proxy: { from: [ADDRESS] } }))).toMatchObject({
      apiHost: 'public.example/v1',
      protocol: 'https',
    })
    expect(hostIn(await ask({ url: 'https://a.example/x/' })).apiHost).toBe('a.example/x/v1')
  })

  it('need a known key', async () => {
    const { ask } = setUp()
    expect((await ask('/sourceConfig/?writeKey=web')).json.source.destinations).toEqual([])
    for (const path of ['/sourceConfig/', '/sourceConfig/?writeKey=no', '/v1/projects/%E0/settings'])
      expect((await ask(path)).status).toBe(401)
  })
})

describe('forwarded addresses', () => {
  const from = ['10.0.0.0/8', 'fd00::1']
  it.each([
    [undefined, '10.0.0.1', '198.51.100.1', '10.0.0.1'],
    [undefined, '::ffff:10.0.0.1', '', '10.0.0.1'],
    [{ from }, ADDRESS, '198.51.100.1', ADDRESS],
    [{ from }, '::ffff:10.0.0.1', '192.0.2.9, 198.51.100.1, 10.2.0.1', '198.51.100.1'],
    [{ from }, 'fd00::1', '[2001:db8::1]:443', '2001:db8::1'],
    [{ from }, '10.0.0.1', '198.51.100.1:5000', '198.51.100.1'],
    [{ from }, '10.0.0.1', '198.51.100.1, unknown', undefined],
    [{ from: 'any' }, null, '192.0.2.9, 198.51.100.1', '198.51.100.1'],
    [{ from, header: 'X-Real-IP' }, '10.0.0.1', '198.51.100.1', '192.0.2.44'],
  ])('count only from the configured proxy (%#)', async (proxy, peer, forwarded, expected) => {
    const { batch, got } = setUp({ proxy })
    await batch([event()], { 'x-forwarded-for': forwarded, 'x-real-ip': '192.0.2.44' }, peer)
    expect(got[0].context.ip).toBe(expected)
  })
})

describe('a bad request', () => {
  const gzip = { 'content-encoding': 'gzip' }
  it.each(
    [
      ['', {}, 400, 'empty'],
      ['{"batch":[', {}, 400, 'not valid JSON'],
      ['[]', {}, 400, 'JSON object'],
      ['{}', {}, 400, '"batch"'],
      ['{"batch":[],"sentAt":"soon"}', {}, 400, '"sentAt"'],
      [`{"batch":[],"context":{"a":${'['.repeat(99_000)}${']'.repeat(99_000)}}}`, {}, 400, 'nests over'],
      [gzipSync('{}'), {}, 400, 'Content-Encoding'],
      ['{}', gzip, 400, 'not valid gzip'],
      [gzipSync(bodyOf(event())).subarray(0, 40), gzip, 400, 'not valid gzip'],
      ['{}', { 'content-encoding': 'br' }, 415, 'gzip or deflate'],
      [' '.repeat(2 ** 20 + 1), {}, 413, 'over 1048576 bytes'],
      [gzipSync(Buffer.alloc(2 ** 23, ' ')), gzip, 413, 'over 1048576 bytes'],
      [bodyOf(...Array(2501).fill({})), {}, 413, 'over 2500 events'],
      [JSON.stringify({ batch: Array(999).fill({}), context: { a: 'a'.repeat(9999) } }), {}, 413, 'context'],
    ].map(([body, ...rest]) => [() => body, ...rest]),
  )('gets a 4xx that names the cause (%#)', async (body, headers, status, cause) => {
    const reply = await setUp().post('/v1/batch', body(), headers)
    expect([reply.status, reply.json.error]).toEqual([status, expect.stringContaining(cause)])
  })

  it('is not one that is compressed, has a byte-order mark or claims to be a form', async () => {
    const { post, got } = setUp()
    await post('/v1/b', gzipSync(bodyOf(event())), {
      ...gzip,
      'content-type': 'application/x-www-form-urlencoded',
    })
    await post('/v1/b', deflateSync(bodyOf(event())), { 'content-encoding': 'Deflate' })
    await post('/v1/b', `\ufeff${bodyOf(event())}`)
    expect(got).toHaveLength(3)
  })

  it('gets 404 for another path and 405 for another method', async () => {
    const { ask, analytics } = setUp()
    expect((await ask('/v1/batch')).headers.get('allow')).toBe('POST, OPTIONS')
    await ask('/v1/constructor', { method: 'POST' })
    expect(analytics.plugins.collector.stats().replies).toEqual({ 404: 1, 405: 1 })
  })
})

describe('load', () => {
  it('is limited for each address or IPv6 network, but not for a trusted key', async () => {
    const { batch, got } = setUp({ limits: { eventsPerSecond: 1 } })
    const many = () => Array.from({ length: 100 }, () => event())
    const replies = await Promise.all([1, 2].map((host) => batch(many(), {}, `2001:db8::${host}`)))
    expect(replies.map(({ status }) => status)).toEqual([200, 429])
    expect(Number(replies[1].headers.get('retry-after'))).toBeGreaterThan(60)
    expect((await batch(many(), {}, '2001:db8:1::1')).status).toBe(200)
    expect((await batch(many(), basic('server'), '2001:db8::1')).status).toBe(200)
    expect(got).toHaveLength(300)
  })

  it('is allowed again once the address has waited as told', async () => {
    const { batch } = setUp({ limits: { eventsPerSecond: 1 } })
    await batch(Array.from({ length: 100 }, () => event()))
    const wait = (await batch([event()])).headers.get('retry-after') * 1000
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + wait)
    expect((await batch([event()])).status).toBe(200)
    clock.mockRestore()
  })

  it('from large bodies is bounded, and does not crowd out small ones', async () => {
    const { ask, post, batch } = setUp({ limits: { requestBytes: 50_000, pendingBytes: 100_000 } })
    const senders = []
    const stalled = [1, 2].map(() => {
      const body = new ReadableStream({ start: (sender) => senders.push(sender) })
      senders.at(-1).enqueue(Buffer.alloc(50_000, ' '))
      return ask('/v1/batch', { method: 'POST', headers: basic('web'), body, duplex: 'half' })
    })
    const large = () => post('/v1/batch', bodyOf(event()).padEnd(30_000))
    await vi.waitFor(async () => expect((await large()).status).toBe(503))
    expect((await batch([event()])).status).toBe(200)
    for (const sender of senders) sender.error(new Error('gone'))
    await Promise.all(stalled)
    expect((await large()).status).toBe(200)
  })

  it('from a body that never ends is refused at the timeout', async () => {
    const { ask } = setUp({ limits: { bodyTimeout: 20 } })
    const init = { method: 'POST', headers: basic('web'), body: new ReadableStream(), duplex: 'half' }
    expect((await ask('/v1/batch', init)).status).toBe(408)
  })
})

describe('the listener', () => {
  const post = (url, body, headers = {}) =>
    fetch(url, { method: 'POST', body, headers: { ...basic('web'), ...headers } })

  /** Sends the start of a request, and returns the status of the reply. */
  async function statusAfter(port, rest) {
    const socket = connect(port, '127.0.0.1').on('error', () => {})
    socket.write(`POST /v1/batch?writeKey=web HTTP/1.1\r\nHost: a\r\n${rest}`)
    const [reply] = await once(socket, 'data')
    return { socket, status: Number(String(reply).split(' ')[1]) }
  }

  it("serves node:http, with the socket's address", async () => {
    const { analytics, got } = setUp()
    const { url } = await listen(analytics.plugins.collector.listener())
    const properties = { text: '€'.repeat(10_000) }
    const events = Array.from({ length: 10 }, () => event({ properties }))
    expect((await post(`${url}/v1/batch`, bodyOf(...events))).status).toBe(200)
    expect(got).toMatchObject(events.map(() => ({ properties, context: { ip: '127.0.0.1' } })))
    expect((await fetch(`${url}/other`)).status).toBe(404)
  })

  it('refuses a large body before it has come, and cuts off a slow one', async () => {
    const { analytics } = setUp({ limits: { bodyTimeout: 20, requestBytes: 100 } })
    const { port } = await listen(analytics.plugins.collector.listener())
    const replies = await Promise.all([
      statusAfter(port, 'Content-Length: 101\r\n\r\n'),
      statusAfter(port, `Transfer-Encoding: chunked\r\n\r\n65\r\n${' '.repeat(101)}\r\n`),
      statusAfter(port, 'Content-Length: 50\r\n\r\n{'),
    ])
    expect(replies.map(({ status }) => status)).toEqual([413, 413, 408])
    await once(replies[2].socket, 'close')
  })

  it("mounts in Express under a prefix, and leaves the app's routes and cookies alone", async () => {
    const { analytics, got } = setUp({ cookie: true })
    const app = express()
      .use((_, response, next) => (response.cookie('own', '1'), next()))
      .use('/t', analytics.plugins.collector.listener())
      .post('/t/page', (_, response) => response.send('mine'))
    const { url, port } = await listen(app)
    expect((await post(`${url}/t/v1/batch`, bodyOf(event()))).headers.getSetCookie()).toHaveLength(2)
    expect(await (await post(`${url}/t/page`, '')).text()).toBe('mine')
    const settings = await (await fetch(`${url}/t/v1/projects/web/settings`)).json()
    expect(settings.integrations['Segment.io'].apiHost).toBe(`127.0.0.1:${port}/t/v1`)
    expect(got).toHaveLength(1)
  })

  it.each([
    ['listens to the body too', (request) => request.on('data', () => {})],
    ['has paused the body', (request) => request.pause()],
  ])('reads a body after middleware that %s', async (_, meddle) => {
    const { analytics, got } = setUp()
    const collect = analytics.plugins.collector.listener()
    const { url } = await listen((request, response) => collect(meddle(request), response))
    for (const size of [0, 500_000])
      expect((await post(`${url}/v1/batch`, bodyOf(event()).padEnd(size))).status).toBe(200)
    expect(got).toHaveLength(2)
  })

  it('takes what a JSON parser has read, and says so if another parser has spoilt it', async () => {
    const { analytics, got } = setUp()
    const { url } = await listen(
      express().use(express.json(), express.urlencoded(), analytics.plugins.collector.listener()),
    )
    const send = (type) =>
      post(`${url}/v1/batch`, gzipSync(bodyOf(event())), { 'content-type': type, 'content-encoding': 'gzip' })
    expect((await send('application/json')).status).toBe(200)
    const spoilt = await send('application/x-www-form-urlencoded')
    expect([spoilt.status, (await spoilt.json()).error]).toEqual([
      500,
      expect.stringContaining('body parser'),
    ])
    expect(got).toHaveLength(1)
  })
})

describe('options', () => {
  const sources = [{ writeKey: 'web' }]
  it.each([
    [undefined, '"sources"'],
    [{ sources: [] }, '"sources"'],
    [{ sources, cookies: true }, 'Did you mean "cookie"'],
    [{ sources: [{ writeKey: undefined }] }, 'sources[0].writeKey'],
    [{ sources: [...sources, ...sources] }, 'sources[1].writeKey'],
    [{ sources: [{ writeKey: 'a', origin: [SHOP] }] }, 'Did you mean "origins"'],
    [{ sources: [{ writeKey: 'a', origins: ['shop.example'] }] }, 'origins'],
    [{ sources: [{ writeKey: 'a', origins: [`${SHOP}/cart`] }] }, 'origins'],
    [{ sources: [{ writeKey: 'a', trusted: 'false' }] }, 'trusted'],
    [{ sources, proxy: true }, '"proxy"'],
    [{ sources, proxy: { from: ['10.0.0.0/33'] } }, 'proxy.from'],
    [{ sources, proxy: { from: ['10'] } }, 'proxy.from'],
    [{ sources, cookie: { domain: 'https://a.example' } }, 'cookie.domain'],
    [{ sources, limits: { batchSize: NaN } }, 'limits.batchSize'],
    [{ sources, limits: { depth: 31 } }, 'limits.depth'],
    [{ sources, url: 't.shop.example' }, '"url"'],
  ])('that cannot work are refused by name (%#)', (options, message) => {
    expect(() => collector(options)).toThrow(message)
  })
})
