import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { launchChromium, serve } from '../index'

const home = new URL('../../../../packages/interop/analytics-js/', import.meta.url)
const script = readFileSync(new URL('dist/analytics.min.js', home), 'utf8')
const snippets = createRequire(new URL('package.json', home))('@segment/snippet')

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser.close())

/** Segment's own snippet, with the address of its script and of its CDN changed to this site. */
const snippet = `${snippets.max({ apiKey: 'KEY', host: 'cdn.test', load: false, page: false })}
  analytics._cdn = location.origin;`.replace('https://cdn.test', '')

const screenSize = `analytics.addSourceMiddleware(function ({ payload, next }) {
  payload.obj.context.screensize = screen.width + 'x' + screen.height
  next(payload)
});`

async function visit(html: string, published = {}, prepare?) {
  const events = []
  const requests: string[] = []
  const site = await serve({
    '/': html,
    '/analytics.js/v1/KEY/analytics.min.js': script,
    '/v1/projects/KEY/settings': (request, response) => {
      const integrations = { 'Segment.io': { apiHost: `${request.headers.host}/eu/v1`, protocol: 'http' } }
      response.end(JSON.stringify({ integrations, ...published }))
    },
    '/eu/v1/batch': (_, response, body) => {
      events.push(...JSON.parse(body).batch)
      response.end('{}')
    },
    '*': (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('next page'),
  })
  const context = await browser.newContext({ screen: { width: 1440, height: 900 } })
  onTestFinished(async () => {
    await context.close()
    await site.close()
  })
  await prepare?.(context, site.url)
  const page = await context.newPage()
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) => ['warning', 'error'].includes(message.type()) && problems.push(message.text()),
  )
  page.on('request', (request) => requests.push(new URL(request.url()).pathname))
  await page.goto(site.url)
  const ready = () => page.evaluate('new Promise((resolve) => analytics.ready(() => resolve()))')
  const flush = () => ready().then(() => page.evaluate('analytics.instance.flush()'))
  return { page, context, events, problems, requests, ready, flush }
}

it('applies middleware added before load to the queued page, as the visitor that Segment knew', async () => {
  const { events, problems, flush } = await visit(
    `<title>Shop</title><script>${snippet} ${screenSize}
      analytics.load('KEY'); analytics.page(); history.pushState(null, '', '/later')</script>`,
    {},
    (context, url) => context.addCookies([{ name: 'ajs_anonymous_id', value: 'known', url }]),
  )
  await flush()
  expect(events).toMatchObject([
    {
      type: 'page',
      anonymousId: 'known',
      properties: { title: 'Shop', path: '/' },
      context: { screensize: '1440x900', page: { path: '/' } },
    },
  ])
  expect(problems).toEqual([])
})

it('keeps the order of queued calls, applies remote filters, and forwards calls on the old stub', async () => {
  const matchers = [{ type: 'fql', ir: '["=","event",{"value":"Ping"}]' }]
  const routingRules = [{ destinationName: 'Segment.io', matchers, transformers: [[{ type: 'drop' }]] }]
  const { page, events, problems, ready, flush } = await visit(
    `<script>${snippet} window.stub = analytics; analytics.load('KEY');
      analytics.identify('u'); analytics.track('Ping'); analytics.track(); analytics.track('Queued');
      ${screenSize}</script>`,
    { middlewareSettings: { routingRules } },
  )
  await ready()
  await page.evaluate('stub.track("Kept"); stub.push(["track", "Pushed"])')
  await flush()
  expect(events.map(({ event, type }) => event ?? type)).toEqual(['identify', 'Queued', 'Kept', 'Pushed'])
  expect(events.every(({ userId, context }) => userId === 'u' && context.screensize)).toBe(true)
  expect(problems).toEqual([expect.stringContaining('event name')])
})

it('waits for load when the page has only a script tag, and can run without storing anything', async () => {
  const { page, context, events, requests, flush } = await visit(
    `<script src="/analytics.js/v1/KEY/analytics.min.js"></script><script>analytics.identify('u')</script>`,
  )
  expect(requests).not.toContain('/v1/projects/KEY/settings')
  await page.evaluate(`analytics.load('KEY', {
    disableClientPersistence: true, settings: { cdnUrl: location.origin } })`)
  await flush()
  expect(events).toMatchObject([{ type: 'identify', userId: 'u' }])
  expect(await page.evaluate('indexedDB.databases().then((all) => all.length + localStorage.length)')).toBe(0)
  expect(await context.cookies()).toEqual([])
})

it('takes plugins and a host from the load options, under another global name', async () => {
  const { page, events, requests, problems } = await visit(
    `<script src="/analytics.js/v1/KEY/analytics.min.js" data-global-segment-analytics-key="stats"></script>
    <script>stats.track('Paid'); stats.load('KEY', {
      settings: false,
      obfuscate: true,
      integrations: { 'Segment.io': { apiHost: location.host + '/eu/v1', protocol: 'http' } },
      plugins: [{ name: 'p', type: 'enrichment', track: (ctx) => void (ctx.event.event += '!') }],
    })</script>`,
  )
  await page.evaluate('new Promise((resolve) => stats.ready(resolve)).then(() => stats.instance.flush())')
  expect(events).toMatchObject([{ event: 'Paid!' }])
  expect(requests).not.toContain('/v1/projects/KEY/settings')
  expect(problems).toEqual([expect.stringContaining('"obfuscate" is not supported')])
})

it.each(['true', '() => true'])('does not start with disable: %s', async (disable) => {
  const { page, events } = await visit(
    `<script>${snippet} analytics.load('KEY', { disable: ${disable} }); analytics.page()</script>`,
  )
  await page.waitForLoadState('networkidle')
  expect(await page.evaluate('[analytics.takenOver, analytics.length]')).toEqual([true, 1])
  expect(events).toEqual([])
})

const shop = `<a id="out" href="/next">Out</a><a id="routed" href="/route">Routed</a>
  <form action="/sent"><input name="submit" value="1"><button name="plan" value="pro">Buy</button></form>
  <script>${snippet} analytics.load('KEY');
    document.addEventListener('click', (event) => event.target.id === 'routed' && event.preventDefault());
    document.addEventListener('submit', () => sessionStorage.submits = +(sessionStorage.submits ?? 0) + 1);
    analytics.trackLink(document.querySelectorAll('a'), 'Clicked', (link) => ({ id: link.id }));
    analytics.trackForm(document.forms[0], 'Submitted', { form: 'buy' })</script>`

it('tracks a link and then follows it, unless the page has handled the click', async () => {
  const { page, events, ready } = await visit(shop)
  await ready()
  await page.click('#routed')
  await page.click('#out')
  await page.waitForURL('**/next')
  await expect
    .poll(() => [...new Set(events.map(({ properties }) => properties.id))])
    .toEqual(['routed', 'out'])
})

it('tracks a form and then submits it once, with the pressed button', async () => {
  const { page, events, ready } = await visit(shop)
  await ready()
  await page.click('button')
  await page.waitForURL('**/sent?submit=1&plan=pro')
  expect(await page.evaluate('sessionStorage.submits')).toBe('1')
  await expect.poll(() => events[0]).toMatchObject({ event: 'Submitted', properties: { form: 'buy' } })
})
