// What surrounds a page's destination: a framework's zone, and a proxy that redirects.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { bundle } from '../bundle'
import { launchChromium } from '../chromium'
import { serve } from '../serve'

const browser = await launchChromium()
afterAll(() => browser.close())

const zone = readFileSync(createRequire(import.meta.url).resolve('zone.js'), 'utf8')
const app = await bundle(`
  import Analytics from '@x/core'
  import { webhook } from '@x/webhook'

  window.errors = []
  window.start = (options) => {
    window.analytics = Analytics({ plugins: [webhook({ url: '/events?site=shop', ...options })] })
    analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  }`)

async function open(routes, head = '') {
  const html = `<!doctype html>${head}<script type="module" src="/app.js"></script>`
  const site = await serve({ '/': html, '/app.js': app, '/zone.js': zone, ...routes })
  const page = await browser.newPage()
  onTestFinished(async () => {
    await page.close()
    await site.close()
  })
  await page.goto(site.url)
  return page
}

it.each([200, 503])('holds no timer in a zone.js zone while its collector answers %i', async (status) => {
  let requests = 0
  const answer = (_, response) => (requests++, response.writeHead(status).end())
  const page = await open({ '/events': answer }, '<script src="/zone.js"></script>')
  await page.evaluate(() => {
    window.angular = Zone.current.fork({
      name: 'angular',
      onHasTask: (_delegate, _current, _target, { macroTask }) => (window.isBusy = macroTask),
    })
    // The zone does see a timer.
    angular.run(() => clearTimeout(setTimeout(() => {}, 1)))
  })
  const isStable = () => page.waitForFunction('isBusy === false', null, { timeout: 8000 })
  await page.evaluate(`angular.run(() => start({ flushAt: 2, flushInterval: 600000, retryDelay: 600000 }))`)
  await isStable()
  await page.evaluate(`angular.run(() => analytics.track('Waits'))`)
  await isStable()
  await page.evaluate(`angular.run(() => analytics.track('Goes'))`)
  await expect.poll(() => requests, { timeout: 20_000 }).toBe(1)
  await isStable()
})

async function sendThrough(status, location, answer) {
  const posts = []
  const page = await open({
    '/events': (_, response) => response.writeHead(status, { location }).end(),
    [location]: (request, response, body) => {
      if (request.method === 'POST') posts.push(`${request.url} ${JSON.parse(body).batch[0].event}`)
      answer(response)
    },
  })
  await page.evaluate(`start({ flushAt: 1, retryDelay: 600000 }); analytics.track('a'); analytics.track('b')`)
  await page.waitForFunction('errors.length || analytics.plugins.webhook.stats().delivered === 2')
  return { posts, ...(await page.evaluate('({ errors, queued: analytics.plugins.webhook.stats().queued })')) }
}

it.each([
  [308, '/events/'],
  [307, '/v2/events'],
])('follows a %i to %s', async (status, location) => {
  expect(await sendThrough(status, location, (response) => response.end())).toEqual({
    posts: [`${location}?site=shop a`, `${location}?site=shop b`],
    errors: [],
    queued: 0,
  })
})

it('keeps its events when a redirect leads to a sign-in page', async () => {
  const signIn = (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('Sign in')
  expect(await sendThrough(302, '/sign-in', signIn)).toMatchObject({
    errors: [expect.stringContaining('redirect')],
    queued: 2,
  })
})
