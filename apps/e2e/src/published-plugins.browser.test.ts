// Published plugins and React hooks, unchanged, on the core and on `analytics`.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { bundle, launchChromium, serve } from '.'

const app = (library) => `
  import Analytics from '${library}'
  import doNotTrack from 'analytics-plugin-do-not-track'
  import googleAnalytics from '@analytics/google-analytics'
  import googleTagManager from '@analytics/google-tag-manager'
  import hubspot from '@analytics/hubspot'
  import { AnalyticsProvider, useAnalytics, useIdentify, usePage, useTrack } from 'use-analytics'
  import { createElement as h } from 'react'
  import { createRoot } from 'react-dom/client'

  const analytics = (window.analytics = Analytics({
    plugins: [
      doNotTrack(),
      googleAnalytics({ measurementIds: ['G-TEST'] }),
      hubspot({ portalId: '1' }),
      // Last, because it changes its payload, which \`analytics\` passes on to the plugins after it.
      googleTagManager({ containerId: 'GTM-TEST' }),
    ],
  }))
  analytics.ready(() => (window.isReady = true))

  function Shop() {
    const [track, page, identify, { user }] = [useTrack(), usePage(), useIdentify(), useAnalytics()]
    const buy = async () => {
      await page()
      await identify('u-1', { email: 'visitor@example.com' })
      await track('Bought', { total: 3 })
      window.buyer = user('userId')
    }
    return h('button', { onClick: buy }, 'Buy')
  }
  createRoot(document.querySelector('main')).render(h(AnalyticsProvider, { instance: analytics }, h(Shop)))
`

/** Tag Manager's and HubSpot's scripts show that they have loaded by replacing their queue's `push`. */
const takeOver = (queue) =>
  `window.${queue} ??= []; ${queue}.push = function (item) { return [].push.call(this, item) }`
const standIn = (url) =>
  url.includes('gtm.js') ? takeOver('dataLayer') : url.includes('hs-scripts') ? takeOver('_hsq') : ''

let browser, site
beforeAll(async () => {
  browser = await launchChromium()
  site = await serve({
    '/': `<title>Shop</title><main></main><script type="module">import('/' + sessionStorage.library + '.js')</script>`,
    '/ours.js': await bundle(app('@x/core')),
    '/theirs.js': await bundle(app('analytics')),
  })
})
afterAll(() => Promise.all([browser.close(), site.close()]))

async function open(page, library) {
  await page.addInitScript((name) => (sessionStorage.library = name), library)
  await page.goto(`${site.url}/?utm_source=mail`)
}

async function visit(library, { doNotTrack = false } = {}) {
  const page = await browser.newPage()
  const scripts = []
  await page.route(
    (url) => url.origin !== site.url,
    (route) => {
      scripts.push(route.request().url().split('?')[0])
      return route.fulfill({ contentType: 'text/javascript', body: standIn(route.request().url()) })
    },
  )
  if (doNotTrack) await page.addInitScript(() => (window.doNotTrack = '1'))
  await open(page, library)
  if (!doNotTrack) await page.waitForFunction(() => window.isReady)
  await page.click('button')
  await page.waitForFunction(() => 'buyer' in window)
  const seen = await page.evaluate(() => {
    const varying = /^(gtm\.start|anonymousId)$|^\d{4}-\d\d-\d\dT/
    const replacer = (key, value) =>
      varying.test(key) || (typeof value === 'string' && varying.test(value)) ? '…' : value
    const { ga4DataLayer: ga = [], dataLayer: gtm = [], _hsq: hubspot = [] } = window
    return JSON.parse(JSON.stringify({ ga, gtm, hubspot, storedId: localStorage.__user_id }, replacer))
  })
  return { page, seen: { ...seen, scripts: scripts.sort() } }
}

test('Google Analytics, Tag Manager and HubSpot get the same commands through the React hooks', async () => {
  const [theirs, ours] = [await visit('theirs'), await visit('ours')]
  expect(ours.seen).toEqual(theirs.seen)
  expect(ours.seen.ga).toContainEqual({
    0: 'event',
    1: 'Bought',
    2: { total: 3, campaignSource: 'mail', user_id: 'u-1' },
  })
  expect(ours.seen.gtm).toContainEqual(expect.objectContaining({ event: 'Bought', total: 3 }))
  expect(ours.seen.hubspot).toContainEqual([
    'identify',
    expect.objectContaining({ email: 'visitor@example.com' }),
  ])
})

test('the published do-not-track plugin stops every script and event', async () => {
  const { seen } = await visit('ours', { doNotTrack: true })
  expect(seen).toEqual({ ga: [], gtm: [], hubspot: [], scripts: [] })
})

test('a visitor keeps the identity that `analytics` stored', async () => {
  const { page } = await visit('theirs')
  const before = await page.evaluate(() => window.analytics.user())
  await open(page, 'ours')
  await page.waitForFunction(() => window.analytics?.scope)
  expect(await page.evaluate(() => window.analytics.user())).toEqual(before)
  expect(before).toMatchObject({ userId: 'u-1', traits: { email: 'visitor@example.com' } })
})
