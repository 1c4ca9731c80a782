import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const APP = `
import Analytics from '@x/core'
import { lifecycle } from '@x/lifecycle'
import { pageViews } from '@x/page-views'
import { webhook } from '@x/webhook'

// Long enough that a view which waited it out would fail its test.
const titleTimeout = 60_000
window.analytics = Analytics({ plugins: [webhook({ url: '/events' }), pageViews({ titleTimeout }), lifecycle()] })
window.views = 0
analytics.on('page', () => views++)

// A router that renders, and so sets the title, some time after the address has changed.
const route = () => (location.hash.startsWith('#/') ? location.hash : '')
const render = () => setTimeout(() => (document.title = 'Title ' + location.pathname + route()), 30)
addEventListener('popstate', render)
document.querySelector('#cart').onclick = (event) => {
  event.preventDefault()
  history.pushState(null, '', '/cart')
  render()
}
window.render = render
`
const PAGE = `<title>Home</title><a id="cart" href="/cart">Cart</a> <a id="anchor" href="#reviews">Reviews</a>
<a id="route" href="#/help">Help</a> <a id="away" href="/away">Away</a><script type="module" src="/app.js"></script>`

let browser, site, tab, events

beforeAll(async () => {
  browser = await launchChromium()
  site = await serve({
    '*': PAGE,
    '/away': '<a href="/">Shop</a>',
    '/app.js': await bundle(APP),
    '/events': (_, response, body) => {
      for (const event of JSON.parse(body).batch) events.set(event.meta.rid, event)
      response.end()
    },
  })
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

const views = () =>
  [...events.values()]
    .filter(({ type }) => type === 'page')
    .map(({ context: { page } }) => `${page.referrer} > ${page.url}: ${page.title}`.replaceAll(site.url, ''))
const counted = (count) => tab.waitForFunction((count) => window.views >= count, count)
const flush = () => tab.evaluate(() => analytics.flush())

describe.each(['with', 'without'])('%s the Navigation API', (api) => {
  beforeEach(async () => {
    tab = await browser.newPage()
    if (api === 'without')
      await tab.addInitScript(() => Object.defineProperty(window, 'navigation', { value: undefined }))
    await tab.goto(`${site.url}/away`)
    events = new Map()
    await tab.click('a')
    await counted(1)
  })
  afterEach(async () => {
    // Closed first, so that nothing of this visit arrives during the next test.
    await tab.evaluate(() => window.analytics?.close())
    await tab.close()
  })

  it('counts links, back, forward and a redirect once each, and no anchor or replaced query', async () => {
    await tab.click('#cart')
    await counted(2)
    await tab.goBack()
    await counted(3)
    await tab.goForward()
    await counted(4)
    await tab.evaluate(() => history.replaceState(null, '', '?sort=price'))
    await tab.evaluate(() => {
      history.pushState(null, '', '/account')
      history.replaceState(null, '', '/login')
      render()
    })
    await counted(5)
    await tab.click('#anchor')
    await tab.click('#route')
    await counted(6)
    await flush()
    expect(views()).toEqual([
      '/away > /: Home',
      '/ > /cart: Title /cart',
      '/cart > /: Title /',
      '/ > /cart: Title /cart',
      '/cart?sort=price > /login: Title /login',
      '/login > /login#/help: Title /login#/help',
    ])
  })

  it('delivers a waiting view, and one Application Backgrounded, when the visitor leaves', async () => {
    await tab.evaluate(() => history.pushState(null, '', '/untitled'))
    await tab.click('#away')
    await expect.poll(views, { timeout: 10_000 }).toEqual(['/away > /: Home', '/ > /untitled: Home'])
    await expect
      .poll(() => [...events.values()].flatMap(({ event }) => event ?? []))
      .toEqual(['Application Installed', 'Application Opened', 'Application Backgrounded'])
  })

  if (api === 'without') return

  it('counts a navigation that a router intercepts', async () => {
    await tab.evaluate(() => {
      navigation.addEventListener('navigate', (event) => event.intercept({ handler: async () => render() }), {
        once: true,
      })
      navigation.navigate('/modern')
    })
    await counted(2)
    await flush()
    expect(views()).toEqual(['/away > /: Home', '/ > /modern: Title /modern'])
  })
})
