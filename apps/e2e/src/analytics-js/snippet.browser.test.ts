import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const home = new URL('../../../../packages/interop/analytics-js/', import.meta.url)
const built = (file) => readFileSync(new URL(`dist/${file}.min.js`, home), 'utf8')
const FOLDER = '/analytics.js/v1/KEY'
const snippets = createRequire(new URL('package.json', home))('@segment/snippet')

/** The build under test, as the files that a site serves of it. */
let files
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

async function visit(html: string, published = {}, prepare?, routes = {}) {
  const events = []
  const requests: string[] = []
  const site = await serve({
    '/': html,
    ...Object.fromEntries(
      files.map((file) => [`${FOLDER}/${file.replace('split/', '')}.min.js`, built(file)]),
    ),
    '/v1/projects/KEY/settings': (request, response) => {
      if (request.headers.referer?.endsWith('?stalled')) return
      const integrations = { 'Segment.io': { apiHost: `${request.headers.host}/eu/v1`, protocol: 'http' } }
      response.end(JSON.stringify({ integrations, ...published }))
    },
    '/eu/v1/batch': (_, response, body) => {
      events.push(...JSON.parse(body).batch)
      response.end('{}')
    },
    '*': (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('next page'),
    ...routes,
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
  return { url: site.url, page, context, events, problems, requests, ready, flush }
}

const SPLIT = ['split/analytics', 'split/sender', 'split/filters']

describe.each([
  ['one file', ['analytics']],
  ['three files', SPLIT],
])('the script as %s', (_, build) => {
  beforeAll(() => void (files = build))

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
    expect(problems).toEqual([expect.stringContaining('EventMissing')])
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
    expect(await page.evaluate('indexedDB.databases().then((all) => all.length + localStorage.length)')).toBe(
      0,
    )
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

  it('gives plugins and Segment the UTM tags of the page that was queued, with initialPageview', async () => {
    const { events, problems, flush } = await visit(
      `<script>history.replaceState(null, '', '/?utm_source=ads&utm_campaign=winter'); ${snippet}
      analytics.addSourceMiddleware(({ payload, next }) => {
        payload.obj.properties.seen = payload.obj.context.campaign.name
        next(payload)
      })
      analytics.load('KEY', { initialPageview: true })</script>`,
    )
    await flush()
    expect(events).toMatchObject([
      { properties: { seen: 'winter' }, context: { campaign: { source: 'ads' } } },
    ])
    expect(problems).toEqual([])
  })

  it('sends the calls of a page that is left before the settings come from the next page, through every step', async () => {
    const { url, page, events, problems, flush } = await visit(
      `<a href="/" onclick="analytics.identify('u'); analytics.track('Clicked', { email: 'e' })">Next</a>
    <script>${snippet} ${screenSize} analytics.load('KEY', { settings: { timeout: 60000 } })</script>`,
      { filters: [{ to: '*', dropProperties: ['email'] }] },
    )
    await flush()
    await page.goto(`${url}/?stalled`)
    await page.waitForFunction('analytics.takenOver')
    await page.click('a')
    await page.waitForURL(`${url}/`)
    await flush()
    const context = { screensize: '1440x900', page: { search: '?stalled' } }
    expect(events).toMatchObject([
      { type: 'identify', userId: 'u', context },
      { event: 'Clicked', userId: 'u', context },
    ])
    expect([events[1].properties, problems]).toEqual([{}, []])
  })

  it("tells listeners that it is ready, and stores a new visitor under Segment's key too", async () => {
    const { page, ready } = await visit(
      `<script>${snippet} analytics.on('ready', () => (window.heard = true)); analytics.load('KEY')</script>`,
    )
    await ready()
    expect(await page.evaluate('[window.heard, localStorage.ajs_anonymous_id]')).toEqual([
      true,
      await page.evaluate('JSON.stringify(analytics.user().anonymousId())'),
    ])
  })

  describe("under Segment's consent wrapper", () => {
    const consentSettings = { allCategories: ['C0002', 'C0004'], hasUnmappedDestinations: false }

    async function wrapped(consentModel, categories) {
      const wrapper = await bundle(
        `import { createWrapper } from '@segment/analytics-consent-tools'
      window.categories = ${JSON.stringify(categories)}
      createWrapper({
        shouldLoadSegment: (ctx) => ctx.load({ consentModel: '${consentModel}' }),
        getCategories: () => window.categories,
        registerOnConsentChanged: (tell) => (window.choose = (next) => tell((window.categories = next))),
      })(window.analytics).load('KEY')
      window.analytics.track('First')`,
        undefined,
        { format: 'iife' },
      )
      const html = `<script>${snippet}</script><script src="/wrapper.js"></script>`
      return visit(html, { consentSettings }, undefined, { '/wrapper.js': wrapper })
    }
    const stamps = (events) =>
      events.map(({ event, context }) => [event, context.consent.categoryPreferences])

    it.each(['opt-in', 'opt-out'])(
      'sends events with the categories in %s mode, and a change of them',
      async (mode) => {
        const [first, next] = [
          { C0002: true, C0004: false },
          { C0002: true, C0004: true },
        ]
        const { page, events, problems, flush } = await wrapped(mode, first)
        await flush()
        await page.evaluate((next) => window.choose(next), next)
        await flush()
        expect(stamps(events)).toEqual([
          ['First', first],
          ['Segment Consent Preference Updated', next],
        ])
        expect(problems).toEqual([])
      },
    )

    it('sends nothing in opt-out mode while all is refused', async () => {
      const { page, events, flush } = await wrapped('opt-out', { C0002: false, C0004: false })
      await flush()
      await page.evaluate(`categories.C0002 = true; analytics.track('Second').then(() => {})`)
      await flush()
      expect(stamps(events)).toEqual([['Second', { C0002: true, C0004: false }]])
    })

    it('sends nothing and stores no visitor in opt-in mode when all is refused', async () => {
      const { page, events } = await wrapped('opt-in', { C0002: false, C0004: false })
      await page.waitForFunction('localStorage.length > 0')
      await page.waitForLoadState('networkidle')
      expect(await page.evaluate('Object.keys(localStorage)')).toEqual([
        expect.stringContaining('__settings_'),
      ])
      expect(events).toEqual([])
    })
  })
})

describe('the split script', () => {
  beforeAll(() => void (files = SPLIT))
  const html = `<script>${snippet} analytics.load('KEY'); analytics.track('Early')</script>`

  it('starts with under 30 kB, gzipped', () => {
    expect(gzipSync(built('split/analytics')).length).toBeLessThan(30_000)
  })

  it('fetches the filters only once the settings have rules', async () => {
    const published = {}
    const { page, events, requests, flush } = await visit(html, published)
    await flush()
    expect(requests).not.toContain(`${FOLDER}/filters.min.js`)
    published.filters = [{ to: '*', if: 'event = "Ping"', drop: true }]
    await page.evaluate(`analytics.instance.plugins.settings.refresh()
      .then(() => Promise.all([analytics.track('Ping'), analytics.track('Later')])).then(() => {})`)
    await flush()
    expect(events.map(({ event }) => event)).toEqual(['Early', 'Later'])
  })

  it('names a file that does not load, and sends the waiting calls when it does', async () => {
    let asked = 0
    const sender = (_, response) =>
      asked++ ? response.end(built('split/sender')) : response.writeHead(404).end()
    const { events, problems, flush } = await visit(html, {}, undefined, {
      [`${FOLDER}/sender.min.js`]: sender,
    })
    await flush()
    expect(events).toMatchObject([{ event: 'Early' }])
    expect(problems).toContainEqual(expect.stringContaining('sender.min.js did not load'))
  })
})
