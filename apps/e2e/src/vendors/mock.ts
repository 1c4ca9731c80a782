// One loopback server that is the shop, a site that links to it, and the ingestion API of four vendors.
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'

export type Vendor = 'segment' | 'amplitude' | 'mixpanel' | 'posthog'
export type Item = Record<string, unknown>

export interface Mock {
  /** The origin of a host under `localhost`, such as `shop`. */
  origin(host: string): string
  /** The events and profile updates that each vendor has had, each with the other fields of its request's body. */
  received: Record<Vendor, Item[]>
  /** The paths that a browser asked about before it posted. */
  preflights: string[]
  close(): Promise<void>
}

const CORS = {
  'access-control-allow-credentials': 'true',
  'access-control-allow-headers': 'authorization, content-type, content-encoding, x-retry-count',
}

/** What each vendor answers to a good request. */
const SUCCESS: Record<Vendor, object> = {
  segment: { success: true },
  amplitude: { code: 200, events_ingested: 1 },
  mixpanel: { status: 1, error: null },
  posthog: { status: 'Ok' },
}

export const isPageView = ({ event, event_type, type }: Item): boolean =>
  ['page', '[Amplitude] Page Viewed', '$mp_web_page_view', '$pageview'].includes(
    `${event ?? event_type ?? type}`,
  )

/** JSON, gzipped or not, or a form whose `data` is JSON or its base64. */
async function readBody(request: IncomingMessage): Promise<Item | Item[]> {
  const bytes = await buffer(request)
  const text = (bytes[0] === 0x1f ? gunzipSync(bytes) : bytes).toString()
  if (!text.startsWith('data=')) return JSON.parse(text) as Item
  const data = new URLSearchParams(text).get('data')!
  return JSON.parse(/^[[{]/.test(data) ? data : Buffer.from(data, 'base64').toString()) as Item
}

function itemsOf(body: Item | Item[]): Item[] {
  if (Array.isArray(body)) return body
  const { batch, events = batch, ...envelope } = body
  return events ? (events as Item[]).map((event) => ({ ...envelope, ...event })) : [body]
}

/** Each page of the shop but `/empty` loads `/app.js`. `files` has that script and any other, by path. */
export async function startMock(files: Record<string, string>): Promise<Mock> {
  const received: Mock['received'] = { segment: [], amplitude: [], mixpanel: [], posthog: [] }
  const preflights: string[] = []
  const port = (): number => (server.address() as AddressInfo).port

  function fileAt(host: string, path: string): [type: string, body: string] {
    if (files[path]) return ['text/javascript', files[path]]
    if (host === 'news' || path === '/empty') return ['text/html', '<title>Empty</title>']
    if (host === 'shop')
      return ['text/html', '<title>Shop</title><script type="module" src="/app.js"></script>']
    if (path.endsWith('.js')) return ['text/javascript', '']
    const api = { apiKey: 'key', apiHost: `segment.localhost:${port()}/v1`, protocol: 'http' }
    const settings = { integrations: { 'Segment.io': api }, metrics: { sampleRate: 0 } }
    return ['application/json', JSON.stringify(host === 'segment' ? settings : {})]
  }

  const server = createServer(async (request, response) => {
    const host = request.headers.host!.split('.')[0]!
    const path = request.url!.split('?')[0]!
    const headers = { ...CORS, 'access-control-allow-origin': request.headers.origin ?? '*' }
    if (request.method === 'OPTIONS') {
      preflights.push(host + path)
      return response.writeHead(204, headers).end()
    }
    if (request.method === 'GET') {
      const [type, body] = fileAt(host, path)
      return response.writeHead(200, { ...headers, 'content-type': `${type}; charset=utf-8` }).end(body)
    }
    // A page that closes may cut its request short.
    const body = await readBody(request).catch(() => [])
    received[host as Vendor].push(...itemsOf(body))
    response.writeHead(200, { ...headers, 'content-type': 'application/json' })
    response.end(JSON.stringify(SUCCESS[host as Vendor]))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))

  return {
    origin: (host) => `http://${host}.localhost:${port()}`,
    received,
    preflights,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  }
}
