import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const APP = `
import Analytics from '@x/core'
import { attribution } from '@x/attribution'
import { consent } from '@x/consent'
import { cookieStorage } from '@x/cookie-storage'
import { googleAnalytics } from '@x/google-analytics'
import { lifecycle } from '@x/lifecycle'
import { session } from '@x/session'
import { signals, webhookBroadcaster } from '@x/signals'
import { webhook } from '@x/webhook'

const cookies = location.search.includes('cookies') ? cookieStorage() : undefined
window.analytics = Analytics({
  storage: cookies,
  plugins: [
    ...(cookies ? [cookies.plugin] : []),
    googleAnalytics({ measurementId: 'G-TEST', scriptUrl: location.origin + '/vendor/gtag.js' }),
    webhook({ url: '/vendor/events', flushAt: 1 }),
    session(),
    attribution(),
    lifecycle({ track: false }),
    signals({ broadcasters: [webhookBroadcaster({ url: '/vendor/signals' })] }),
    consent(),
  ],
})
`

/** Stands in for gtag.js: it sets Google's cookies, and posts each hit. */
const GTAG = `
import { runGtag } from '../../../packages/destinations/google-analytics/test/gtag'
document.cookie = '_ga=GA1.1.1.1; path=/'
document.cookie = '_ga_TEST=GS2.1.s1; path=/'
const post = (hit) => fetch('/vendor/collect', { method: 'POST', body: JSON.stringify(hit) })
const hits = runGtag(window)
hits.forEach(post)
hits.push = post
`

let browser, site, context, requests, batches, hits, isDown, errors

beforeAll(async () => {
  const [app, gtag] = await Promise.all([bundle(APP), bundle(GTAG, undefined, { format: 'iife' })])
  browser = await launchChromium()
  site = await serve({
    '/': '<title>Shop</title><button>Buy</button><script type="module" src="/app.js"></script>',
    '/app.js': app,
    '/vendor/gtag.js': gtag,
    '/vendor/signals': '',
    '/vendor/collect': (_, response, body) => response.end(void hits.push(JSON.parse(body))),
    '/vendor/events': (_, response, body) => {
      if (!isDown) batches.push(...JSON.parse(body).batch)
      response.writeHead(isDown ? 503 : 200).end()
    },
  })
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

beforeEach(async () => {
  ;[requests, batches, hits, errors, isDown] = [[], [], [], [], false]
  context = await browser.newContext()
  context.on('request', (request) => request.url().includes('/vendor/') && requests.push(request.url()))
  context.on('weberror', (error) => errors.push(error.error().message))
})
afterEach(async () => {
  await context.close()
  expect(errors).toEqual([])
})

const eventually = (read) => expect.poll(read, { timeout: 10_000 })
const choose = (tab, granted) =>
  tab.evaluate((granted) => analytics.plugins.consent.set({ analytics: granted }), granted)
const track = (tab, event) =>
  tab.evaluate(async (event) => (await analytics.track(event)).destinations, event)
const flush = (tab) => tab.evaluate(() => analytics.flush({ timeout: 300 }))
const databases = (tab) => tab.evaluate(() => indexedDB.databases())
const sent = () => batches.map(({ event, type }) => event ?? type)

/** The name of each value that the origin has in any storage, and `record` for each one in a database. */
async function stored(tab) {
  const inPage = await tab.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
    const names = [...Object.keys(localStorage), ...Object.keys(sessionStorage), ...(await caches.keys())]
    for (const { name } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name))
      for (const store of database.objectStoreNames) {
        const records = await done(database.transaction(store).objectStore(store).getAll())
        names.push(...records.map(() => 'record'))
      }
      database.close()
    }
    return names
  })
  return [...inPage, ...(await context.cookies()).map(({ name }) => name)].sort()
}

describe.each(['localStorage', 'cookies'])('with identity in %s', (storage) => {
  async function open() {
    const tab = await context.newPage()
    await tab.goto(`${site.url}/?utm_source=mail&${storage}`)
    return tab
  }

  it('stores and requests nothing before consent, and sends the held events after it', async () => {
    const tab = await open()
    await tab.evaluate(() => analytics.identify('u', { plan: 'pro' }))
    await tab.click('button')
    await track(tab, 'One')
    await track(tab, 'Two')
    await flush(tab)
    expect([await stored(tab), await databases(tab), requests]).toEqual([[], [], []])

    await choose(tab, true)
    await eventually(sent).toEqual(['identify', 'One', 'Two'])
    await eventually(() => hits.map(({ name }) => name).sort()).toEqual(['One', 'Two'])
    expect(hits[0]).toMatchObject({
      userId: 'u',
      consent: { analytics_storage: 'granted', ad_storage: 'denied' },
    })
    expect(batches[1].context).toMatchObject({
      campaign: { source: 'mail' },
      consent: { categoryPreferences: { analytics: true, marketing: false } },
    })

    await tab.reload()
    await track(tab, 'Three')
    await eventually(() => sent().at(-1)).toBe('Three')
    const { anonymousId, context } = batches[0]
    expect(batches.at(-1)).toMatchObject({ userId: 'u', anonymousId, context: { session: context.session } })
  })

  it('discards the held events on a refusal, and stores just that', async () => {
    const tab = await open()
    await track(tab, 'One')
    await choose(tab, false)
    await tab.reload()
    await track(tab, 'Two')
    await flush(tab)
    expect([await stored(tab), await databases(tab), requests]).toEqual([['__consent'], [], []])
  })

  it('leaves nothing but the choice after a withdrawal, and retries nothing', async () => {
    const tab = await open()
    await choose(tab, true)
    isDown = true
    await tab.evaluate(() => analytics.identify('u', { plan: 'pro' }))
    await tab.click('button')
    await track(tab, 'Queued')
    await eventually(() => hits.length).toBe(1)
    const expected = ['__anon_id', '__user_id', '__session', '__attribution', '__lifecycle', '_ga', 'record']
    await eventually(() => stored(tab)).toEqual(expect.arrayContaining(expected))

    await flush(tab)
    expect(requests).toContain(`${site.url}/vendor/signals`)

    await choose(tab, false)
    await eventually(() => stored(tab)).toEqual(['__consent'])
    await tab.click('button')
    expect(await tab.evaluate(() => analytics.plugins.signals.list())).toEqual([])
    ;[requests, isDown] = [[], false]
    // What gtag.js sends by itself must stop too.
    await tab.evaluate("(function () { dataLayer.push(arguments) })('event', 'automatic')")
    await track(tab, 'Refused')
    await flush(tab)
    await tab.reload()
    await flush(tab)
    expect([await stored(tab), requests]).toEqual([['__consent'], []])

    await choose(tab, true)
    await track(tab, 'Back')
    await eventually(() => batches.at(-1)).toMatchObject({ event: 'Back', userId: null })
    expect(sent()).not.toContain('Refused')
  })

  it('carries a grant and a withdrawal to another tab', async () => {
    const [first, second] = [await open(), await open()]
    await track(first, 'One')
    await track(second, 'Two')
    await choose(first, true)
    await eventually(() => sent().sort()).toEqual(['One', 'Two'])
    expect(batches[0].anonymousId).toBe(batches[1].anonymousId)
    await eventually(() => hits.length).toBe(2)

    await choose(first, false)
    await eventually(() => second.evaluate(() => window['ga-disable-G-TEST'])).toBe(true)
    expect(await track(second, 'Refused')).toMatchObject({
      webhook: { status: 'dropped', by: 'consent' },
      'google-analytics': { status: 'dropped', by: 'consent' },
    })
    await eventually(() => stored(second)).toEqual(['__consent'])
  })
})

it('leaves no database after a withdrawal', async () => {
  const tab = await context.newPage()
  await tab.goto(site.url)
  await choose(tab, true)
  await track(tab, 'One')
  await eventually(() => databases(tab)).toHaveLength(1)
  await choose(tab, false)
  await flush(tab)
  await eventually(() => databases(tab)).toEqual([])
})
