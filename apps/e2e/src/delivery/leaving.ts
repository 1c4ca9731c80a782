// Visitors who click through a site faster than its scripts load or its collector answers.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Browser, Page } from 'playwright-core'
import { bundle } from '../bundle'
import { serve, type Handler } from '../serve'
import type { Tally } from './scenarios'
import { until } from './shop'

const LIVE = fileURLToPath(new URL('../../../../packages/transforms/live', import.meta.url))
const WASM = 'node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm'

const PAGE = '<!doctype html><title>Shop</title><a>Next</a><script type="module" src="/app.js"></script>'

/** Each page has a link to the next one, and tracks the click with its own number. */
const app = (steps: string): string => `
  import Analytics from '@x/core'
  import { live } from '@x/live'
  import { webhook } from '@x/webhook'

  const n = Number(new URLSearchParams(location.search).get('n'))
  const analytics = Analytics({ plugins: [...[${steps}], webhook({ url: '/events', flushInterval: 200 })] })
  const link = document.querySelector('a')
  link.addEventListener('click', () => analytics.track('Clicked', { n }))
  link.href = '/?n=' + (n + 1)`

const SCRIPT = `analytics.add(new (class extends LivePlugin {
  track(event) {
    event.properties.isTransformed = true
    return event
  }
})(LivePluginType.enrichment, null))`

interface Click {
  meta: { rid: string }
  properties: { n: number; isTransformed?: boolean }
}

const clicksIn = (body: string): Click[] => (JSON.parse(body) as { batch: Click[] }).batch

async function clickThrough(page: Page, url: string, rounds: number): Promise<void> {
  await page.goto(`${url}/?n=0`)
  for (let round = 1; round <= rounds; round++)
    await Promise.all([page.waitForURL(`**/?n=${round}`), page.click(`a[href="/?n=${round}"]`)])
}

function tally(sent: number, clicks: Click[]): Tally {
  const arrived = new Set(clicks.map(({ meta }) => meta.rid)).size
  const lost = sent - new Set(clicks.map(({ properties }) => properties.n)).size
  return { sent, arrived, lost, duplicates: clicks.length - arrived }
}

/** The live script loads only on the last page. A click that has not passed it counts as lost. `@x/live` must be built. */
export async function leaveWhileLiveLoads(browser: Browser, rounds: number): Promise<Tally> {
  const clicks: Click[] = []
  const script: Handler = (request, response) =>
    request.headers.referer?.endsWith(`n=${rounds}`) && response.end(SCRIPT)
  const site = await serve({
    '/': PAGE,
    '/app.js': await bundle(app(`live({ url: '/live.js', workerUrl: '/worker.js', waitTimeout: 60000 })`)),
    '/worker.js': await bundle(`import './dist/worker.js'`, LIVE),
    '/emscripten-module.wasm': (_request, response) =>
      response.writeHead(200, { 'content-type': 'application/wasm' }).end(readFileSync(join(LIVE, WASM))),
    '/live.js': script,
    '/events': (_request, response, body) => {
      clicks.push(...clicksIn(body).filter(({ properties }) => properties.isTransformed))
      response.end()
    },
  })
  const context = await browser.newContext()
  try {
    await clickThrough(await context.newPage(), site.url, rounds)
    await until(() => !tally(rounds, clicks).lost, 60_000)
    return tally(rounds, clicks)
  } finally {
    await context.close()
    await site.close()
  }
}

/** The collector takes each request at once and answers after `delay`, so a page that leaves sooner never hears it. */
export async function leaveBeforeReplies(
  browser: Browser,
  rounds: number,
  delay: number = 300,
): Promise<Tally> {
  const clicks: Click[] = []
  const site = await serve({
    '/': PAGE,
    '/app.js': await bundle(`${app('')}
      // The page's own timer, so that a busy machine does not make it stay longer.
      if (n < ${rounds}) setTimeout(() => link.click(), ${delay / 2})
      else window.analytics = analytics`),
    '/events': (_request, response, body) => {
      clicks.push(...clicksIn(body))
      setTimeout(() => response.end(), delay)
    },
  })
  const context = await browser.newContext()
  try {
    const page = await context.newPage()
    await page.goto(`${site.url}/?n=0`, { waitUntil: 'commit' })
    await page.waitForURL(`**/?n=${rounds}`, { timeout: 120_000 })
    await page.waitForFunction('window.analytics')
    await until(() => page.evaluate('analytics.flush().then(({ webhook }) => !webhook.pending)'))
    return tally(rounds, clicks)
  } finally {
    await context.close()
    await site.close()
  }
}
