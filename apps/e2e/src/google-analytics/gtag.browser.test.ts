import { fileURLToPath } from 'node:url'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const plugin = fileURLToPath(new URL('../../../../packages/destinations/google-analytics', import.meta.url))

const APP = `
  import Analytics from '@x/core'
  import { doNotTrack } from '@x/do-not-track'
  import { googleAnalytics } from '@x/google-analytics'

  const nonce = new URLSearchParams(location.search).get('nonce') ?? 'secret'
  window.errors = []
  const options = { measurementId: 'G-A', scriptUrl: '/gtag.js', nonce, gtagConfig: window.gtagConfig }
  window.create = () => Analytics({ plugins: [doNotTrack(), googleAnalytics(options)] })
  window.analytics = create()
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  analytics.page()
`

let browser, site, context, downloads

beforeAll(async () => {
  const [app, gtag] = await Promise.all([
    bundle(APP),
    bundle(`import { runGtag } from './test/gtag'; window.hits = runGtag(window)`, plugin, {
      format: 'iife',
    }),
  ])
  browser = await launchChromium()
  site = await serve({
    '/app.js': app,
    '/gtag.js': (_, response) => {
      downloads++
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(gtag)
    },
    '*': (_, response) =>
      response
        .writeHead(200, {
          'content-type': 'text/html',
          'content-security-policy': "script-src 'nonce-secret'",
        })
        .end('<title>Shop</title><script type="module" nonce="secret" src="/app.js"></script>'),
  })
})
afterEach(() => context.close())
afterAll(() => Promise.all([browser.close(), site.close()]))

async function open(url = site.url, before = '') {
  downloads = 0
  context = await browser.newContext()
  await context.addInitScript(before)
  const page = await context.newPage()
  await page.goto(url)
  return page
}

async function hitsOf(page, count) {
  await expect.poll(() => page.evaluate('window.hits?.length'), { timeout: 20_000 }).toBe(count)
  return page.evaluate('hits')
}

it('sends one page view for each page under a strict CSP, and knows the user after a reload', async () => {
  const page = await open()
  await page.evaluate(
    `analytics.identify('u', { plan: 'pro' }); history.pushState(null, '', '/cart'); analytics.page()`,
  )
  const views = await hitsOf(page, 2)
  expect(views.map(({ name, params }) => [name, params.page_location])).toEqual([
    ['page_view', `${site.url}/`],
    ['page_view', `${site.url}/cart`],
  ])
  expect(await page.evaluate(`document.querySelector('script[src="/gtag.js"]').async`)).toBe(true)
  await page.reload()
  expect(await hitsOf(page, 1)).toMatchObject([{ userId: 'u', userProperties: { plan: 'pro' } }])
})

it('loads one script for an instance that is closed and created again', async () => {
  const page = await open()
  await hitsOf(page, 1)
  await page.evaluate(`analytics.close().then(() => create().track('Again'))`)
  expect((await hitsOf(page, 2))[1].name).toBe('Again')
  expect([await page.locator('script[src="/gtag.js"]').count(), downloads]).toEqual([1, 1])
})

it('sends the address visited, not the canonical link', async () => {
  const page = await open(`${site.url}/p?id=7&gclid=abc#reviews`)
  await page.evaluate(
    `document.head.insertAdjacentHTML('beforeend', '<link rel=canonical href="/p?id=7">'); analytics.page()`,
  )
  expect((await hitsOf(page, 2))[1].params.page_location).toBe(page.url())
})

it('reports a script that the CSP blocks', async () => {
  const page = await open(`${site.url}/?nonce=wrong`)
  await expect
    .poll(() => page.evaluate('errors'), { timeout: 20_000 })
    .toContain('google-analytics: /gtag.js did not load')
})

it.each([
  ['doNotTrack', '1'],
  ['globalPrivacyControl', true],
])('loads and stores nothing when navigator.%s is set', async (key, value) => {
  const page = await open(
    site.url,
    `Object.defineProperty(navigator, '${key}', { value: ${JSON.stringify(value)} })`,
  )
  const { destinations } = await page.evaluate(`analytics.identify('u', { plan: 'pro' })`)
  expect(destinations['google-analytics']).toMatchObject({ status: 'dropped', by: 'do-not-track' })
  expect(await page.evaluate('[typeof dataLayer, localStorage.length, document.cookie]')).toEqual([
    'undefined',
    0,
    '',
  ])
  expect(downloads).toBe(0)
})

it.each([
  ['www.shop.localhost', {}, '', 'path=/;domain=shop.localhost'],
  ['localhost', {}, '', 'path=/'],
  ['www.shop.localhost', { cookie_domain: 'none' }, '', 'path=/'],
  ['www.shop.localhost', { cookie_prefix: 'shop' }, 'shop', 'path=/;domain=shop.localhost'],
  ['www.shop.localhost', {}, 'set-elsewhere', 'path=/;domain=shop.localhost'],
  ['www.shop.localhost', { cookie_path: '/store' }, '', 'path=/store;domain=shop.localhost'],
  ['localhost', { cookie_flags: 'max-age=7200;secure;partitioned' }, '', 'path=/;secure;partitioned'],
])(
  "erases gtag's cookies on %s with %j and the prefix '%s' at a purge",
  async (host, config, prefix, place) => {
    const page = await open(
      site.url.replace('127.0.0.1', host),
      `window.gtagConfig = ${JSON.stringify(config)}`,
    )
    const names = async () => (await context.cookies()).map(({ name }) => name).sort()
    const set = [`${prefix}_ga`, `${prefix}_ga_A`, 'cart']
    await page.evaluate(`for (const name of ${JSON.stringify(set)}) document.cookie = name + '=1;${place}'`)
    await expect.poll(names).toEqual(set.toSorted())
    await page.evaluate(`analytics.dispatch({ type: 'purge', plugins: ['google-analytics'] })`)
    await expect.poll(names, { timeout: 20_000 }).toEqual(['cart'])
  },
)
