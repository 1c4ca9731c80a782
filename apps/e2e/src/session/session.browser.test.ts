import Analytics from '@x/core'
import { node } from '@x/node'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const APP = `
import Analytics from '@x/core'
import { session } from '@x/session'
window.analytics = Analytics({ plugins: [session()] })
`
const START = Date.UTC(2026, 0, 1)
const MINUTE = 60_000

let browser, site

beforeAll(async () => {
  browser = await launchChromium()
  site = await serve({ '/': '<script type="module" src="/app.js"></script>', '/app.js': await bundle(APP) })
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

it('shares a session among tabs and reloads, until all are idle or one resets', async () => {
  const context = await browser.newContext()
  const tabs = [await context.newPage(), await context.newPage()]
  for (const tab of tabs) await tab.goto(site.url)
  const [first, second] = tabs

  /** A write reaches another tab's process a moment later. */
  async function synced() {
    const read = (tab) => tab.evaluate(() => localStorage.__session)
    await expect.poll(async () => (await read(first)) === (await read(second))).toBe(true)
  }

  /** Tracks at `minute`, and returns the minute at which that event's session began. */
  async function sessionAt(tab, minute) {
    await context.clock.setFixedTime(START + minute * MINUTE)
    const id = await tab.evaluate(async () => (await analytics.track('E')).payload.context.session.id)
    await synced()
    return (id - START) / MINUTE
  }

  expect(await sessionAt(first, 0)).toBe(0)
  expect(await sessionAt(second, 25)).toBe(0)
  expect(await sessionAt(first, 50)).toBe(0)
  await second.reload()
  expect(await sessionAt(second, 51)).toBe(0)

  expect(await sessionAt(first, 90)).toBe(90)
  expect(await sessionAt(second, 91)).toBe(90)

  await first.evaluate(() => analytics.reset())
  await synced()
  expect(await sessionAt(second, 92)).toBe(92)
})

it('gives another subdomain and the server the same session, and keeps the campaign', async () => {
  const script = `
    import { attribution } from '@x/attribution'
    import { cookieStorage } from '@x/cookie-storage'
    import Analytics from '@x/core'
    import { session } from '@x/session'
    const cookies = cookieStorage()
    window.analytics = Analytics({ storage: cookies, plugins: [cookies.plugin, session(), attribution()] })`
  const server = Analytics({ plugins: [node({ shutdown: false })] })
  const shop = await serve({
    '/': '<script type="module" src="/app.js"></script>',
    '/app.js': await bundle(script),
    '/order': (request, response) =>
      server.plugins.node.run(request, async () => {
        const { payload } = await server.track('Order Completed')
        response.end(JSON.stringify(payload.context.session ?? null))
      }),
  })
  onTestFinished(() => Promise.all([shop.close(), server.close()]))
  const at = (host) => shop.url.replace('127.0.0.1', `${host}.shop.localhost`)
  const tab = await browser.newPage()
  const contextNow = () => tab.evaluate(async () => (await analytics.track('E')).payload.context)

  await tab.goto(`${at('www')}/?utm_source=ads`)
  const { session } = await contextNow()
  await tab.evaluate((url) => location.assign(url), at('app'))
  await tab.waitForURL(/app\.shop/)
  expect(await contextNow()).toMatchObject({ session, campaign: { source: 'ads' } })
  await tab.evaluate(() => analytics.identify('ada'))
  expect(await tab.evaluate(async () => (await fetch('/order')).json())).toEqual({ id: session.id })
})
