import Analytics from '@x/core'
import { execFile } from 'node:child_process'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createDestination } from './node'

const servers = []
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections()
  vi.unstubAllGlobals()
})

/** Answers each request by the next of `script`, and then with 200. */
async function collector(...script) {
  const requests = []
  const server = createServer(async (request, response) => {
    requests.push({ body: await text(request), headers: request.headers, port: request.socket.remotePort })
    ;(script.shift() ?? (() => response.end()))(response)
  })
  servers.push(server)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { url: `http://127.0.0.1:${server.address().port}/`, requests }
}

const limits = { batchSize: 1, batchBytes: 1000, itemBytes: 1000 }

async function send(url, events, options = {}, timeout = 10_000) {
  const map = ({ payload }) => [{ data: [payload.event] }]
  const vendor = { name: 'acme', url, limits, map, request: ({ json }) => ({ body: json }) }
  const analytics = Analytics({ plugins: [createDestination(vendor, { retryDelay: 1, ...options })] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  for (const event of events) await analytics.track(event)
  return { ...(await analytics.close({ timeout })).acme, errors }
}

it('has a build for browsers with the same exports, which sends too', async () => {
  const browser = await import('../dist/browser.js')
  expect(Object.keys(browser).toSorted()).toEqual(Object.keys(await import('./index')).toSorted())
  const { url, requests } = await collector()
  const vendor = {
    name: 'acme',
    url,
    limits,
    map: () => [{ data: [] }],
    request: ({ json }) => ({ body: json }),
  }
  const analytics = Analytics({ plugins: [browser.createDestination(vendor)] })
  await analytics.track('a')
  await analytics.close()
  expect(requests).toMatchObject([{ body: '[[]]' }])
})

it('posts through node:http, on one connection', async () => {
  const { url, requests } = await collector()
  expect(await send(url, ['é', 'b'])).toMatchObject({ delivered: 2 })
  expect(requests[0]).toMatchObject({
    body: '[["é"]]',
    headers: { 'content-length': '8' },
    port: requests[1].port,
  })
  expect(requests[0].headers).not.toHaveProperty('sec-fetch-mode')
})

it('retries after a reset, a stall and a reply that is cut short', async () => {
  const reset = (response) => response.socket.resetAndDestroy()
  const cut = (response) => response.writeHead(503).write('bu', () => response.destroy())
  const { url, requests } = await collector(reset, () => {}, cut)
  expect(await send(url, ['a'], { requestTimeout: 1000 })).toMatchObject({ delivered: 1 })
  expect(requests).toHaveLength(4)
})

it("reads the reply's text and Retry-After", async () => {
  const { url, requests } = await collector(
    (response) => response.writeHead(422).end('nö'),
    (response) => response.writeHead(429, { 'Retry-After': '60' }).end(),
  )
  const { errors, ...counts } = await send(url, ['a', 'b'])
  expect([counts, requests.length]).toEqual([{ delivered: 0, failed: 1, pending: 1 }, 2])
  expect(errors[0]).toContain('HTTP 422 nö')
})

it('obeys a global fetch that the app has replaced', async () => {
  const { url, requests } = await collector()
  vi.stubGlobal('fetch', async () => new Response())
  expect([(await send(url, ['a'])).delivered, requests]).toEqual([1, []])
})

it('obeys a dispatcher that the app has set, such as a proxy', async () => {
  const { url, requests } = await collector()
  const key = Symbol.for('undici.globalDispatcher.1')
  new Headers()
  const original = globalThis[key]
  const dispatch = vi.fn((...args) => original.dispatch(...args))
  globalThis[key] = { dispatch }
  await send(url, ['a']).finally(() => (globalThis[key] = original))
  expect([dispatch.mock.calls.length, requests.length]).toEqual([1, 1])
})

it('leaves no exit listener behind at close', async () => {
  const { url } = await collector()
  const listeners = process.listenerCount('beforeExit')
  await send(url, ['a'])
  expect(process.listenerCount('beforeExit')).toBe(listeners)
})

describe('a script on the built package that ends without a flush', () => {
  const script = (url, options) => `
    import Analytics from '@x/core'
    import { createDestination, memoryStore } from '@x/delivery'
    const map = () => [{ data: {} }]
    const vendor = { name: 'acme', url: '${url}', limits: ${JSON.stringify(limits)}, map, request: ({ json }) => ({ body: json }) }
    Analytics({ plugins: [createDestination(vendor, { flushInterval: 600_000, retryDelay: 600_000, ${options} })] }).track('a')`
  const run = (url, options = '') =>
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', script(url, options)], {
      cwd: new URL('..', import.meta.url),
    })

  it('sends its events and exits', async () => {
    const { url, requests } = await collector()
    expect([(await run(url)).stderr, requests.length]).toEqual(['', 1])
    expect(requests[0].headers).not.toHaveProperty('sec-fetch-mode')
  })

  it('exits with a warning if they cannot be sent', async () => {
    const { url } = await collector((response) => response.writeHead(503).end())
    expect((await run(url)).stderr).toContain('unsent at exit (1)')
  })

  it('warns too when its own fetch fails without any I/O', async () => {
    const { stderr } = await run('http://127.0.0.1/', 'fetch: () => Promise.reject(new Error())')
    expect(stderr).toContain('unsent at exit (1)')
  })

  it('tries once with a durable store, and leaves the rest to it without a warning', async () => {
    const { url, requests } = await collector((response) => response.writeHead(503).end())
    const { stderr } = await run(url, 'store: { ...memoryStore(), durable: true }')
    expect([stderr, requests.length]).toEqual(['', 1])
  })

  it('sends what a durable store failed to take', async () => {
    const { url, requests } = await collector()
    await run(url, 'store: { durable: true, open() { throw new Error() } }')
    expect(requests).toHaveLength(1)
  })
})
