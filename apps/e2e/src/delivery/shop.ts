import { setTimeout as sleep } from 'node:timers/promises'
import type { BrowserContext, Page } from 'playwright-core'
import { bundle } from '../bundle'
import { serve, type Site } from '../serve'

/** A site whose pages send to its own collector, which counts arrivals by message id. */
export interface Shop extends Site {
  arrivals: Map<string, number>
  /** Each request to the collector, with the page that sent it. */
  requests: { page: string; bytes: number; events: string[] }[]
  /** The collector's answer. With `0` it never answers. */
  status: number
  /** Pages, by their `page` parameter, that get a 503 whatever `status` is. */
  refused: Set<string>
  /** The size of each request that it left waiting. */
  unanswered: number[]
  duplicates(): number
  /** Opens a tab, and waits for its instance. */
  visit(context: BrowserContext, query?: string): Promise<Page>
}

const SCRIPT = `
import Analytics from '@x/core'
import { webhook } from '@x/webhook'

const query = new URLSearchParams(location.search)
const gate = { name: 'gate', gate: ({ target }) => target !== 'webhook' || !query.has('gated') }
const analytics = Analytics({
  plugins: [
    gate,
    webhook({
      url: '/events?site=' + (query.get('site') ?? 'shop'),
      headers: { 'x-page': query.get('page') ?? '' },
      ...JSON.parse(query.get('options') ?? '{}'),
    }),
  ],
})
const rids = []
const errors = []
analytics.on('trackStart', ({ payload }) => rids.push(payload.meta.rid))
analytics.on('error', ({ payload }) => errors.push(payload.error.message))
const track = (count, properties) =>
  Promise.all(Array.from({ length: count }, () => analytics.track('Viewed', properties)))
for (const element of document.querySelectorAll('a, button'))
  element.addEventListener('click', () => {
    analytics.track('Clicked', { n: query.get('n') })
    if (element.id === 'close') window.close()
  })
addEventListener('pageshow', ({ persisted }) => persisted && analytics.track('Restored'))
Object.assign(window, { analytics, rids, errors, track })
`

const PAGE = `<!doctype html><title>Shop</title>
<a id="leave" href="/elsewhere">Leave</a> <button id="close">Close</button>
<script type="module" src="/app.js"></script>`

/** Polls until `check` holds or `timeout` has passed, and says which. */
export async function until(check: () => unknown, timeout: number = 20_000): Promise<boolean> {
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(20))
    if (await check()) return true
  return false
}

export async function openShop(): Promise<Shop> {
  const site = await serve({
    '/': PAGE,
    '/app.js': await bundle(SCRIPT),
    '/elsewhere': '<!doctype html><title>Elsewhere</title>',
    '/events': (request, response, body) => {
      const page = `${request.headers['x-page']}`
      if (shop.refused.has(page)) return response.writeHead(503).end()
      if (!shop.status) return shop.unanswered.push(Buffer.byteLength(body))
      if (shop.status === 200) {
        type Event = { type: string; event?: string; properties?: { n?: string }; meta: { rid: string } }
        const { batch } = JSON.parse(body) as { batch: Event[] }
        for (const { meta } of batch) shop.arrivals.set(meta.rid, (shop.arrivals.get(meta.rid) ?? 0) + 1)
        const events = batch.map(({ type, event, properties }) => properties?.n ?? event ?? type)
        shop.requests.push({ page, bytes: Buffer.byteLength(body), events })
      }
      response.writeHead(shop.status).end()
    },
  })
  const shop: Shop = {
    ...site,
    arrivals: new Map(),
    requests: [],
    status: 200,
    refused: new Set(),
    unanswered: [],
    duplicates: () => [...shop.arrivals.values()].reduce((sum, count) => sum + count - 1, 0),
    async visit(context, query = '') {
      const page = await context.newPage()
      await page.goto(`${site.url}/?${query}`)
      return page
    },
  }
  return shop
}
