import Analytics from '@x/core'
import { node } from '@x/node'
import { checkPlugin, recorder } from '@x/testing'
import { describe, expect, it } from 'vitest'
import { device } from './index'

const chrome = (system, end = 'Safari/537.36') =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 ${end}`
const WINDOWS = chrome('Windows NT 10.0; Win64; x64')
const ANDROID = chrome('Linux; Android 10; K', 'Mobile Safari/537.36')
const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Mobile/15E148 Safari/604.1'
const GOOGLEBOT = 'Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)'

function start(options, ...before) {
  const vendor = recorder()
  return { vendor, analytics: Analytics({ plugins: [...before, device(options), vendor] }) }
}

async function contextFor(context, options, ...before) {
  const { analytics, vendor } = start(options, ...before)
  await analytics.track('e', {}, { context })
  return vendor.events[0].context
}

describe('a user agent', () => {
  it.each([
    [WINDOWS, 'Chrome 126.0.0.0', 'Windows 10', 'desktop'],
    [`${WINDOWS} Edg/126.0.2592.68`, 'Microsoft Edge 126.0.2592.68', 'Windows 10', 'desktop'],
    [IPHONE, 'Safari 17.4', 'iOS 17.4', 'mobile'],
    [ANDROID, 'Chrome 126.0.0.0', 'Android 10', 'mobile'],
    [chrome('Linux; Android 10; K'), 'Chrome 126.0.0.0', 'Android 10', 'tablet'],
    [chrome('Linux; Android 9; AFTMM Build/PS7233'), 'Chrome 126.0.0.0', 'Android 9', 'tv'],
    [
      'Mozilla/5.0 (X11; Linux x86_64; rv:127.0) Gecko/20100101 Firefox/127.0',
      'Firefox 127.0',
      'Linux',
      'desktop',
    ],
  ])('%s is %s on %s, a %s', async (userAgent, ...expected) => {
    const { browser, os, device } = await contextFor({ userAgent })
    expect([...[browser, os].map((part) => Object.values(part).join(' ')), device.type]).toEqual(expected)
  })

  it("is read from a request's headers, with nothing of the server's own", async () => {
    const { analytics, vendor } = start({}, node())
    const headers = { 'user-agent': IPHONE, 'accept-language': 'fr-CH, fr;q=0.9' }
    await analytics.plugins.node.run({ headers }, () => analytics.page())
    await analytics.close()
    expect(vendor.events[0].context).toEqual({
      userAgent: IPHONE,
      locale: 'fr-CH',
      browser: { name: 'Safari', version: '17.4' },
      os: { name: 'iOS', version: '17.4' },
      device: { type: 'mobile', manufacturer: 'Apple', model: 'iPhone' },
    })
  })

  it.each(
    [undefined, '', 7, {}, 'analytics-node/3.1.0', '('.repeat(100_000)].map((value, at) => [at, value]),
  )('that tells nothing adds nothing (%i)', async (_, userAgent) => {
    expect(await contextFor({ userAgent })).toEqual({ userAgent })
  })
})

describe('Client Hints', () => {
  it.each([
    [WINDOWS, { platform: 'Windows', platformVersion: '15.0.0' }, { os: { version: '11' } }],
    [WINDOWS, { platform: 'Windows', platformVersion: '10.0.0' }, { os: { version: '10' } }],
    [WINDOWS, { platform: 'macOS', platformVersion: '14.5.0' }, { os: { name: 'Windows', version: '10' } }],
    [WINDOWS, { brands: [{ brand: 'Brave', version: '126' }] }, { browser: { name: 'Brave' } }],
    [
      ANDROID,
      { platform: 'Android', platformVersion: '14.0.0', model: 'Pixel 8', mobile: true },
      { os: { version: '14.0.0' }, device: { type: 'mobile', model: 'Pixel 8' } },
    ],
    [WINDOWS, { brands: [null, { brand: 5 }], platform: {}, model: 1 }, { browser: { name: 'Chrome' } }],
  ])('refine %s with %j', async (userAgent, userAgentData, expected) => {
    expect(await contextFor({ userAgent, userAgentData })).toMatchObject(expected)
  })
})

describe('bots', () => {
  it.each([
    GOOGLEBOT,
    'Twitterbot/1.0',
    'facebookexternalhit/1.1',
    WINDOWS.replace('Chrome', 'HeadlessChrome'),
  ])('include %s', async (userAgent) => {
    expect((await contextFor({ userAgent })).bot).toBe(true)
  })

  it.each([
    'okhttp/4.12.0',
    'analytics-node-next/3.1.0',
    'curl/8.5.0',
    'Stripe/1.0 (+https://stripe.com/docs/webhooks)',
    'Dalvik/2.1.0 (Linux; U; Android 11; CUBOT X50 Build/RP1A)',
    IPHONE,
  ])('do not include %s', async (userAgent) => {
    expect(await contextFor({ userAgent }, { bots: 'drop' })).not.toHaveProperty('bot')
  })

  it('are dropped with a reason, or ignored, on request', async () => {
    const context = { userAgent: GOOGLEBOT }
    const { destinations } = await start({ bots: 'drop' }).analytics.identify('u', {}, { context })
    expect(Object.values(destinations)).toEqual([{ status: 'dropped', by: 'device', reason: 'A bot' }])
    expect(await contextFor(context, { bots: 'ignore' })).not.toHaveProperty('bot')
  })
})

it("lets the event's own values win", async () => {
  const own = { userAgent: IPHONE, os: { name: 'iPadOS' }, device: { id: 'd', type: 'ios' } }
  const { os, device } = await contextFor(own)
  expect([os, device]).toEqual([own.os, { ...own.device, manufacturer: 'Apple', model: 'iPhone' }])
})

it('runs ahead of a step that removes a field, and shares no object between events', async () => {
  const seen = []
  const hide = {
    name: 'hide',
    trackStart({ payload }) {
      seen.push(payload.context.os.version)
      delete payload.context.os.version
    },
  }
  const { analytics, vendor } = start({}, hide)
  for (const event of ['a', 'b']) await analytics.track(event, {}, { context: { userAgent: IPHONE } })
  expect([seen, vendor.events[1].context.os]).toEqual([['17.4', '17.4'], { name: 'iOS' }])
})

it.each([
  [{ bot: 'drop' }, 'Did you mean "bots"?'],
  [{ bots: true }, 'device: "bots" must be one of mark, drop, ignore'],
  [{ highEntropy: 'no' }, 'device: "highEntropy" must be true or false'],
])('refuses the options %j', (options, message) => {
  expect(() => device(options)).toThrow(message)
})

it('conforms', () => checkPlugin((options) => device(options)))
