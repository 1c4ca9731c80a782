// Real browser clients against the collector. A page's only way out is the two loopback servers.
import { readFileSync } from 'node:fs'
import { consent } from '@x/consent'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { bundle, launchChromium, serve } from '..'
import { failingOnce, startReceiver } from './receiver'

const DAY = 24 * 60 * 60 * 1000
const SOON = { timeout: 30_000 }
const RUDDER = '../../node_modules/@rudderstack/analytics-js/dist/npm/modern/bundled/esm/index.mjs'

const OURS = `
  import Analytics from '@x/core'
  import { consent } from '@x/consent'
  import { cookieStorage } from '@x/cookie-storage'
  import { segment } from '@x/segment'
  import { webhook } from '@x/webhook'
  Object.assign(window, { Analytics, consent, cookieStorage, segment, webhook })`

let browser, site, ours
beforeAll(async () => {
  ours = await bundle(OURS)
  browser = await launchChromium()
  site = await serve({
    '/': `<title>Shop</title><script type="module">
      import '/ours.js'
      import '/segment.js'
      import { RudderAnalytics } from '/rudder.js'
      window.RudderAnalytics = RudderAnalytics
    </script>`,
    '/ours.js': ours,
    '/segment.js': await bundle(
      `import { AnalyticsBrowser as A } from '@segment/analytics-next'; window.Segment = A`,
    ),
    '/rudder.js': readFileSync(new URL(RUDDER, import.meta.url), 'utf8'),
  })
})
afterAll(() => Promise.all([browser.close(), site.close()]))

async function visit(url, options = {}) {
  const context = await browser.newContext(options)
  onTestFinished(() => context.close())
  const page = await context.newPage()
  const hosts = new Set()
  page.on(
    'request',
    (request) => request.url().startsWith('http') && hosts.add(new URL(request.url()).origin),
  )
  await page.goto(url)
  return { page, context, hosts }
}

async function receive(options, ...rest) {
  const receiver = await startReceiver(
    { sources: [{ writeKey: 'web', origins: [site.url] }], ...options },
    ...rest,
  )
  onTestFinished(receiver.close)
  return receiver
}

/** Each is run in the page with the collector's URL, and leaves the client in `window.client`. */
const CLIENTS = {
  "Segment's SDK": `[window.client] = await Segment.load({ writeKey: 'web', cdnURL: url })`,
  "Segment's SDK, batching": `
    const deliveryStrategy = { strategy: 'batching', config: { size: 3, timeout: 200 } }
    ;[window.client] = await Segment.load(
      { writeKey: 'web', cdnURL: url }, { integrations: { 'Segment.io': { deliveryStrategy } } })`,
  "RudderStack's SDK": `
    window.client = new RudderAnalytics()
    client.load('web', url, { configUrl: url })`,
  "RudderStack's SDK, batching": `
    window.client = new RudderAnalytics()
    client.load('web', url, { configUrl: url, queueOptions: { batch: { enabled: true, maxItems: 3, flushInterval: 200 } } })`,
  '@x/segment': `window.client = Analytics({ plugins: [segment({ writeKey: 'web', apiHost: url, flushAt: 3 })] })`,
  '@x/webhook': `
    window.client = Analytics({ plugins: [webhook({ url: url + '/v1/batch?writeKey=web', flushAt: 3, sentAt: true })] })`,
}

const VISIT = `
  client.page()
  await client.identify('u1', { plan: 'pro' })
  client.track('Bought', { total: 12.5 })`

const run = (page, url, code) => page.evaluate(`(async (url) => { ${code} })(${JSON.stringify(url)})`)

describe.each(Object.keys(CLIENTS))('%s', (name) => {
  it('delivers a visit once, at the right time, though its clock is a day behind and it is first refused', async () => {
    const { url, got, errors, statuses } = await receive({}, [failingOnce()])
    const { page, hosts } = await visit(site.url, { userAgent: 'Browser/1' })
    const began = Date.now()
    await page.clock.setSystemTime(began - DAY)
    await run(page, url, `${CLIENTS[name]}\n${VISIT}`)

    await expect.poll(() => [got.length, statuses()], SOON).toEqual([3, [200, 204, 503]])
    expect(got.toSorted((a, b) => a.type.localeCompare(b.type))).toMatchObject([
      { type: 'identify', userId: 'u1', traits: { plan: 'pro' } },
      { type: 'page', properties: { path: '/', title: 'Shop' } },
      { type: 'track', userId: 'u1', event: 'Bought', properties: { total: 12.5 } },
    ])
    expect(new Set(got.map(({ anonymousId }) => anonymousId)).size).toBe(1)
    for (const { context, meta } of got) {
      expect(context).toMatchObject({ ip: '127.0.0.1', userAgent: 'Browser/1', page: { referrer: '' } })
      expect(meta.originalTs).toBeLessThan(began - DAY / 2)
      expect(meta.ts).toBeGreaterThanOrEqual(began - 1000)
    }
    expect(errors).toEqual(['down'])
    expect([...hosts].sort()).toEqual([site.url, url].sort())
  })
})

it("takes RudderStack's beacons", async () => {
  const { url, got } = await receive({})
  const { page } = await visit(site.url)
  const load = `window.client = new RudderAnalytics()
    client.load('web', url, { configUrl: url, useBeacon: true, beaconQueueOptions: { maxItems: 3, flushQueueInterval: 200 } })`
  await run(page, url, `${load}\n${VISIT}`)
  await expect.poll(() => got.map(({ type }) => type).sort(), SOON).toEqual(['identify', 'page', 'track'])
})

it('takes nothing from a page on another origin, even by a beacon, which needs no preflight', async () => {
  const { url, got, statuses } = await receive({})
  const { page } = await visit(site.url.replace('127.0.0.1', 'localhost'))
  await run(page, url, `navigator.sendBeacon(url + '/v1/t?writeKey=web', '{"userId":"u1","event":"Bought"}')`)
  await expect.poll(statuses, SOON).toEqual([403])
  expect(got).toEqual([])
})

it("renews the cookie that a page's cookieStorage wrote, and the page goes on reading it", async () => {
  const html = '<script type="module" src="/ours.js"></script>'
  const serveSite = (request, response) =>
    response
      .setHeader('content-type', request.url === '/' ? 'text/html' : 'text/javascript')
      .end(request.url === '/' ? html : ours)
  const options = { sources: [{ writeKey: 'web' }], cookie: true }
  const { url, got } = await receive(options, [consent()], serveSite)
  const origin = url.replace('127.0.0.1', 'www.shop.localhost')
  const { page, context } = await visit(origin)
  const track = `
    const storage = cookieStorage({ maxAge: ${7 * DAY} })
    const plugins = [storage.plugin, consent(), segment({ writeKey: 'web', apiHost: url })]
    const analytics = Analytics({ storage, plugins })
    analytics.plugins.consent.set({ analytics: true })
    await analytics.track('Seen')
    await analytics.flush()`
  const idCookies = async () => (await context.cookies()).filter(({ name }) => name === '__anon_id')

  await run(page, origin, track)
  const [cookie, ...others] = await idCookies()
  expect(others).toEqual([])
  expect(cookie.expires * 1000).toBeGreaterThan(Date.now() + 300 * DAY)
  await page.reload()
  await run(page, origin, track)
  const id = JSON.parse(decodeURIComponent(cookie.value))
  expect(got.map(({ anonymousId }) => anonymousId)).toEqual([id, id])
})
