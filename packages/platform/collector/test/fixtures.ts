import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import Analytics, { type AnyPlugin } from '@x/core'
import { callHooks } from '@x/core/kit'
import { onTestFinished } from 'vitest'
import { collector, type CollectorOptions } from '../src'

export const SHOP = 'https://shop.example'
export const ADDRESS = '203.0.113.7'

const SOURCES = [
  { writeKey: 'web', origins: [SHOP, 'https://*.shop.example'] },
  { writeKey: 'open', name: 'app' },
  { writeKey: 'server', trusted: true },
]

export const basic = (key: string) => ({ authorization: `Basic ${btoa(`${key}:`)}` })

let lastId = 0
export const event = (fields = {}) => ({
  type: 'track',
  event: 'Clicked',
  anonymousId: 'a1',
  messageId: `m${++lastId}`,
  ...fields,
})

/** A destination that keeps what it gets. */
export function recorder(name = 'sink') {
  const got = []
  return { got, plugin: { name, ...callHooks('', ({ payload }) => void got.push(payload)) } }
}

export function setUp(options: Partial<CollectorOptions> = {}, plugins: AnyPlugin[] = [], config = {}) {
  const { got, plugin } = recorder()
  const analytics = Analytics({
    ...config,
    plugins: [collector({ sources: SOURCES, ...options }), ...plugins, plugin],
  })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload))
  onTestFinished(async () => void (await analytics.close({ timeout: 0 })))

  async function ask(path: string, init: RequestInit = {}, address: string | null = ADDRESS) {
    const request = new Request(new URL(path, 'https://t.shop.example'), init)
    const response = await analytics.plugins.collector.fetch(request, { address })
    const text = await response.text()
    return { status: response.status, headers: response.headers, json: text && JSON.parse(text) }
  }

  function post(path: string, body: unknown, headers = {}, address?: string | null) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array
    const init = { method: 'POST', headers: { ...basic('web'), ...headers } }
    return ask(path, { ...init, body: isRaw ? body : JSON.stringify(body) }, address)
  }

  const batch = (events: unknown[], headers = {}, address?: string | null) =>
    post('/v1/batch', { batch: events }, headers, address)

  return { analytics, got, errors, ask, post, batch }
}

/** Serves on a loopback port until the test ends. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  const { port } = server.address() as AddressInfo
  return { port, url: `http://127.0.0.1:${port}` }
}
