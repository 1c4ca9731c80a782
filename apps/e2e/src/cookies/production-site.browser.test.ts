import { afterAll, expect, it } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const SCRIPT = `
  import { amplitude } from '@x/amplitude'
  import { consent } from '@x/consent'
  import { cookieStorage } from '@x/cookie-storage'
  import Analytics from '@x/core'
  import { mixpanel } from '@x/mixpanel'
  import { posthog } from '@x/posthog'
  const cookies = cookieStorage()
  const options = { apiKey: 'key', token: 'token', apiHost: '/proxy' }
  window.analytics = Analytics({
    storage: cookies,
    plugins: [cookies.plugin, amplitude(options), mixpanel(options), posthog(options), consent()],
  })
  analytics.page()`

const browser = await launchChromium()
const posts = []
const site = await serve({
  '/': '<title>Shop</title><script type="module" src="/app.js"></script>',
  '/app.js': await bundle(SCRIPT),
  '/favicon.ico': '',
  '*': (request, response, body) => (posts.push([request.url, JSON.parse(body)]), response.end('{}')),
})
afterAll(() => Promise.all([browser.close(), site.close()]))

it('holds cookies and three vendors until a grant, and one withdrawal covers every subdomain', async () => {
  const context = await browser.newContext()
  const [www, app] = [await context.newPage(), await context.newPage()]
  const url = site.url.replace('127.0.0.1', 'www.shop.localhost') + '/'
  const cookies = async () => (await context.cookies()).map(({ name }) => name).sort()

  await www.goto(url)
  await www.evaluate('analytics.flush({ timeout: 100 })')
  expect([await cookies(), posts]).toEqual([[], []])

  await www.evaluate('analytics.plugins.consent.set({ analytics: true })')
  await www.evaluate('analytics.flush()')
  const id = await www.evaluate(`analytics.user('anonymousId')`)
  expect(await cookies()).toEqual(['__anon_id', '__consent'])
  expect(Object.fromEntries(posts)).toMatchObject({
    '/proxy/2/httpapi': {
      events: [{ device_id: id, ip: '$remote', event_properties: { '[Amplitude] Page Title': 'Shop' } }],
    },
    '/proxy/track?verbose=1&ip=1': [{ properties: { token: 'token', $device_id: id, $current_url: url } }],
    '/proxy/batch/': { batch: [{ event: '$pageview', distinct_id: id, properties: { $current_url: url } }] },
  })

  await app.goto(url.replace('www.', 'app.'))
  expect(await app.evaluate(`analytics.user('anonymousId')`)).toBe(id)
  await app.evaluate('analytics.plugins.consent.set({ analytics: false })')
  await expect
    .poll(() => www.evaluate('analytics.plugins.consent.get()'), { timeout: 10_000 })
    .toMatchObject({ analytics: false })
  expect(
    await www.evaluate(`analytics.track('x').then(({ destinations }) => destinations.posthog.status)`),
  ).toBe('dropped')
  expect(await cookies()).toEqual(['__consent'])
})
