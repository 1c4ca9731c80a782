// A site whose pages choose their plugins by the query, and whose endpoint counts arrivals by message id.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Payload } from '@x/core'
import { bundle } from '../bundle'
import { serve, type Handler, type Site } from '../serve'

export interface Shop extends Site {
  /** The events that were answered with 200, repeats included. */
  arrivals: Payload[]
  /** How many requests were answered with 503. */
  refusals: number
  isDown: boolean
  /** Requests for this part of the live plugin get no answer until the result is called. */
  stall(path: string): () => void
  /** The `Cookie` header of the latest request for a page. */
  cookie: string
}

const APP = `
import { consent } from '@x/consent'
import { cookieStorage } from '@x/cookie-storage'
import Analytics from '@x/core'
import { live } from '@x/live'
import { pageViews } from '@x/page-views'
import { webhook } from '@x/webhook'

const query = new URLSearchParams(location.search)
const cookies = query.has('cookies') ? cookieStorage() : undefined
const plugins = [
  cookies?.plugin,
  query.has('consent') && consent(),
  query.has('views') && pageViews(),
  query.has('live') && live({ url: '/live.js', workerUrl: '/worker.js', waitTimeout: 60_000 }),
  webhook({ url: '/events', flushInterval: Number(query.get('interval') ?? 600_000), maxRetryDelay: 500 }),
]
const analytics = Analytics({ storage: cookies, plugins: plugins.filter(Boolean) })
// Those of the tab's earlier pages too.
const errors = JSON.parse(sessionStorage.errors ?? '[]')
analytics.on('error', ({ payload }) => {
  errors.push(payload.error.message)
  sessionStorage.errors = JSON.stringify(errors)
})

const track = (count, tab = '') =>
  Promise.all(Array.from({ length: count }, (_, n) => analytics.track('Viewed ' + tab + n)))
    .then((receipts) => receipts.map(({ destinations }) => destinations.webhook.status))
const n = Number(query.get('n') ?? 0)
query.set('n', n + 1)
document.querySelector('#next').search = query
for (const link of document.links) link.onclick = () => void analytics.track('Clicked ' + n)
Object.assign(window, { analytics, errors, track, n })
`

const PAGE = `<!doctype html><title>Shop</title><link rel="icon" href="data:,">
<a id="next" href="/">Next</a> <a id="leave" href="/elsewhere">Leave</a>
<script type="module" src="/app.js"></script>`

const SCRIPT = `analytics.add(new (class extends LivePlugin {
  track(event) {
    while (event.event === 'Stuck');
    event.properties.reach = [typeof fetch, typeof document, typeof importScripts].join()
    return event
  }
})(LivePluginType.enrichment, null))`

const CSP = "default-src 'self' data:; script-src 'self' 'wasm-unsafe-eval'"
const LIVE = fileURLToPath(new URL('../../../../packages/transforms/live', import.meta.url))
const WASM = join(LIVE, 'node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm')

const [app, worker] = await Promise.all([bundle(APP), bundle(`import './dist/worker.js'`, LIVE)])

/** Each shop has a port of its own, and so storage of its own. */
export async function openShop(): Promise<Shop> {
  const stalls = new Map<string, Promise<void>>()
  function stall(path: string): () => void {
    let resume: () => void
    stalls.set(path, new Promise((resolve) => (resume = resolve)))
    return resume!
  }
  const unlessStalled =
    (type: string, body: string | Buffer): Handler =>
    async (request, response) => {
      await stalls.get(request.url!)
      response.writeHead(200, { 'content-type': type }).end(body)
    }
  const site = await serve({
    '/': (request, response) => {
      shop.cookie = request.headers.cookie ?? ''
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': CSP }).end(PAGE)
    },
    '/elsewhere': '<!doctype html><title>Elsewhere</title>',
    '/app.js': app,
    '/worker.js': unlessStalled('text/javascript', worker),
    '/emscripten-module.wasm': unlessStalled('application/wasm', readFileSync(WASM)),
    '/live.js': unlessStalled('text/javascript', SCRIPT),
    '/events': (_, response, body) => {
      if (shop.isDown) shop.refusals++
      else shop.arrivals.push(...(JSON.parse(body) as { batch: Payload[] }).batch)
      response.writeHead(shop.isDown ? 503 : 200).end()
    },
  })
  const shop: Shop = { ...site, stall, arrivals: [], refusals: 0, isDown: false, cookie: '' }
  return shop
}
