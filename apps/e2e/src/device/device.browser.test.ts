import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const APP = `
  import Analytics from '@x/core'
  import { device } from '@x/device'

  window.start = (options) => {
    window.contexts = []
    const vendor = { name: 'vendor', track: ({ payload }) => void contexts.push(payload.context) }
    window.analytics = Analytics({ plugins: [device(options), vendor] })
    return analytics.track('First').then(() => analytics.flush()).then(() => contexts[0])
  }
`
const WINDOWS =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Safari/537.36'
const MAC =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Safari/605.1.15'

let browser, site, context

beforeAll(async () => {
  browser = await launchChromium()
  site = await serve({ '/app.js': await bundle(APP), '/': '<script type="module" src="/app.js"></script>' })
})
afterEach(() => context.close())
afterAll(() => Promise.all([browser.close(), site.close()]))

/** A page whose user agent and Client Hints are those of Chrome on Windows 11, unless `userAgent` says otherwise. */
async function open({ userAgent = WINDOWS, before = '' } = {}) {
  context = await browser.newContext({
    timezoneId: 'Europe/Zurich',
    screen: { width: 1920, height: 1080 },
    viewport: { width: 1200, height: 700 },
    deviceScaleFactor: 2,
  })
  await context.addInitScript(before)
  const page = await context.newPage()
  const brands = [{ brand: 'Google Chrome', version: '126' }]
  const hints = {
    brands,
    platform: 'Windows',
    platformVersion: '15.0.0',
    architecture: '',
    model: '',
    mobile: false,
  }
  const session = await context.newCDPSession(page)
  await session.send('Emulation.setUserAgentOverride', {
    userAgent,
    acceptLanguage: 'fr-CH',
    ...(userAgent === WINDOWS && { userAgentMetadata: hints }),
  })
  await page.goto(site.url)
  return page
}

it('describes the device from the first event on, and follows the viewport', async () => {
  const page = await open()
  expect(await page.evaluate('start()')).toMatchObject({
    userAgent: WINDOWS,
    locale: 'fr-CH',
    timezone: 'Europe/Zurich',
    screen: { width: 1920, height: 1080, density: 2, innerWidth: 1200, innerHeight: 700 },
    browser: { name: 'Chrome', version: '126.0.0.0' },
    os: { name: 'Windows' },
    device: { type: 'desktop' },
  })
  await page.setViewportSize({ width: 800, height: 700 })
  // On a busy machine the hints may come after the first event has stopped waiting.
  await expect
    .poll(() => page.evaluate(`analytics.track('Next').then(() => contexts.at(-1))`), { timeout: 20_000 })
    .toMatchObject({ screen: { innerWidth: 800 }, os: { version: '11' } })
})

it('asks for no exact version without highEntropy', async () => {
  const { userAgentData, os } = await (await open()).evaluate('start({ highEntropy: false })')
  expect([Object.keys(userAgentData), os.version]).toEqual([['brands', 'mobile', 'platform'], '10'])
})

it.each(['new Promise(() => {})', `Promise.reject(new Error('refused'))`])(
  'loses no event when the browser answers %s for the hints',
  async (answer) => {
    const page = await open({ before: `NavigatorUAData.prototype.getHighEntropyValues = () => ${answer}` })
    expect((await page.evaluate('start()')).os).toEqual({ name: 'Windows', version: '10' })
  },
)

it('knows an iPad that calls itself a Mac', async () => {
  const before = `Object.defineProperty(navigator, 'maxTouchPoints', { value: 5 })`
  const { os, device } = await (await open({ userAgent: MAC, before })).evaluate('start()')
  expect([os, device]).toEqual([{ name: 'iOS' }, { type: 'tablet', manufacturer: 'Apple', model: 'iPad' }])
})

it("adds nothing of the page to an event that names another device's user agent", async () => {
  const page = await open()
  await page.evaluate('start()')
  await page.evaluate((userAgent) => window.analytics.track('Other', {}, { context: { userAgent } }), MAC)
  const other = await page.evaluate('contexts[1]')
  expect([other.os.name, other.screen, other.timezone]).toEqual(['macOS', undefined, undefined])
})

it('drops the events of a headless browser on request', async () => {
  const page = await open({ userAgent: WINDOWS.replace('Chrome', 'HeadlessChrome') })
  expect((await page.evaluate('start()')).bot).toBe(true)
  expect(await page.evaluate(`start({ bots: 'drop' })`)).toBeUndefined()
})
