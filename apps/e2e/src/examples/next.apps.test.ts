import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { packAll, SLOW, temporaryFolder, writeFiles } from '../../../checks/src/install/outside'
import { launchChromium } from '../chromium'
import { census, edit, instrument } from './edits'
import { EXTRA_ROUTES } from './next-routes'
import { start, startServer } from './processes'
import { copyExample, install } from './project'
import { describeEvent, Inbox, openVendor, PATIENT, sendQueued, visit } from './visit'

/** `next dev` asks the npm registry for the latest version, and no setting stops that. */
const LOOPBACK_ONLY = `
  const { fetch } = globalThis
  globalThis.fetch = (input, init) =>
    /^https:/.test(input.url ?? input) ? Promise.reject(new Error('offline')) : fetch(input, init)`

const root = temporaryFolder()
const folder = join(root, 'next')
const analyticsModule = join(folder, 'lib/analytics.ts')
let browser, vendor, env

beforeAll(async () => {
  copyExample('next', folder)
  await install(folder, await packAll(join(root, 'tarballs')), '@x/live')
  writeFiles(root, { 'loopback-only.cjs': LOOPBACK_ONLY })
  writeFiles(folder, EXTRA_ROUTES)
  vendor = await openVendor()
  browser = await launchChromium()
  env = { EVENTS_URL: vendor.url, NODE_OPTIONS: `--require ${join(root, 'loopback-only.cjs')}` }
}, SLOW)
afterAll(() => Promise.all([browser?.close(), vendor?.close()]))

const original = (path) => readFileSync(new URL(`../../../examples/next/${path}`, import.meta.url), 'utf8')
const serve = (script) => startServer(folder, ['npm', 'run', script, '--', '-H', '127.0.0.1', '-p', '0'], env)
const cookie = (name, value) => `${name}=${encodeURIComponent(JSON.stringify(value))}`
const consenting = (id) =>
  [cookie('__anon_id', id), cookie('__consent', { v: 1, categories: { analytics: true } })].join('; ')
const eventsOf = (id) => vendor.inbox.events.filter(({ anonymousId }) => anonymousId === id)

/** Opens the app and accepts the banner. `arrived` is what the vendor has of this visitor. */
async function accept(url) {
  const { page, problems } = await visit(browser)
  await page.goto(url)
  await page.click('text=Accept')
  const { value } = (await page.context().cookies()).find(({ name }) => name === '__anon_id')
  const events = () => eventsOf(JSON.parse(decodeURIComponent(value)))
  const arrived = () => sendQueued(page).then(() => events().map(describeEvent))
  return { page, problems, events, arrived }
}

describe('the production build', () => {
  let log, server

  beforeAll(async () => {
    // With no address for the webhook, as a build has no secrets.
    log = await start(folder, ['npm', 'run', 'build'], {
      ...env,
      EVENTS_URL: '',
      SCRIPT_URL: `${vendor.url}/tracking.js`,
    }).done()
    server = await serve('start')
  }, SLOW)
  afterAll(() => server?.stop())

  const order = (headers, user) =>
    fetch(`${server.url}/api/order`, { method: 'POST', headers, body: JSON.stringify({ user }) }).then(
      (reply) => reply.json(),
    )

  it('keeps every route static unless it tracks while rendering', () => {
    const kinds = Object.fromEntries(
      [...log.matchAll(/([○ƒ]) (\/\S*)/g)].map(([, kind, path]) => [path, kind]),
    )
    expect(kinds).toMatchObject({
      '/': '○',
      '/pricing': '○',
      '/old': '○',
      '/frozen': '○',
      '/scripted': '○',
      '/report': 'ƒ',
    })
    expect(log.match(/\[@x\] next.*/g)).toEqual([
      expect.stringContaining('a "force-static" route has no visitor'),
    ])
  })

  it('forwards the views through its own origin, and tracks an action as the same visitor and session', async () => {
    const { page, problems, events, arrived } = await accept(server.url)
    const origins = new Set()
    page.on('request', (request) => origins.add(new URL(request.url()).origin))
    await page.click('text=Pricing')
    await page.click('text=Subscribe')
    await expect
      .poll(() => arrived().then((all) => all.toSorted()), PATIENT)
      .toEqual(['/: Home', '/pricing: Pricing', 'Subscribed'])
    expect(new Set(events().map(({ context }) => context.session.id)).size).toBe(1)
    for (const { context } of events()) expect(context.consent.categoryPreferences.analytics).toBe(true)
    expect([[...origins], problems]).toEqual([[server.url], []])
  })

  it('sends nothing of a visitor who has refused or not answered, from the page or the server', async () => {
    const { page } = await visit(browser)
    const posted = new Inbox().listenTo(page, /\/t\//)
    await page.goto(server.url)
    await page.click('text=Refuse')
    await sendQueued(page)
    const reply = await page.request.post(`${server.url}/api/order`, { data: {} })
    const dropped = { status: 'dropped', by: 'consent' }
    expect([await reply.json(), await order({}), posted.events]).toMatchObject([dropped, dropped, []])
  })

  it('tracks from a server component', async () => {
    await fetch(`${server.url}/report`, { headers: { cookie: consenting('reader') } }).then((reply) =>
      reply.text(),
    )
    await expect.poll(() => eventsOf('reader').map(describeEvent), PATIENT).toEqual(['Report Viewed'])
  })

  it('tracks from a route handler, and flushes after the response', async () => {
    expect(await order({ cookie: consenting('hasty') })).toMatchObject({ status: 'accepted' })
    // Sooner than the webhook's own interval of 10 s.
    await expect.poll(() => eventsOf('hasty'), { timeout: 8000 }).toHaveLength(1)
  })

  it('runs a live script on the server', async () => {
    expect(await fetch(`${server.url}/api/scripted`).then((reply) => reply.json())).toEqual(['Renamed'])
  })

  it('keeps the users of overlapping requests apart', async () => {
    const ids = Array.from({ length: 30 }, (_, index) => `buyer-${index}`)
    await Promise.all(ids.map((id) => order({ cookie: consenting(id) }, `user-${id}`)))
    await expect
      .poll(() => ids.map((id) => eventsOf(id).map(describeEvent)), PATIENT)
      .toEqual(ids.map((id) => [`identify by user-${id}`, `Order Completed by user-${id}`]))
  })

  /** The views as the page sends them by itself, with nothing that hurries them. */
  async function viewsAfter(action) {
    const { page, events } = await accept(`${server.url}/links`)
    await action(page)
    return () => events().map(describeEvent)
  }

  it.each([
    ['a title that streams in after a navigation', (page) => page.click('text=/slow'), '/slow: Slow'],
    ['a title that streams in after a load', (page) => page.goto(`${server.url}/slow`), '/slow: Slow'],
    ['a static page that redirects', (page) => page.click('text=/old'), '/pricing: Pricing'],
  ])('sends one view with its title for %s', async (_, action, expected) => {
    await expect.poll(await viewsAfter(action), PATIENT).toEqual(['/links: Links', expected])
  })
})

describe('the dev server', () => {
  let server

  beforeAll(async () => {
    instrument(analyticsModule)
    server = await serve('dev')
  }, SLOW)
  afterAll(() => server?.stop())

  it('has one instance, one worker and one view for a navigation after two edits', async () => {
    // Compiled first, since the dev server may reload a page when it meets a new route.
    for (const path of ['/pricing', '/t/v1/batch'])
      await fetch(server.url + path).then((reply) => reply.text())
    const { page, problems, arrived } = await accept(server.url)
    await expect.poll(() => census(page), PATIENT).toEqual({ instances: [0], workers: 1 })
    await page.evaluate('window.isSameDocument = true')
    await edit(analyticsModule, page, 1)
    await edit(analyticsModule, page, 2)
    await expect.poll(() => census(page), PATIENT).toEqual({ instances: [2], workers: 1 })

    await page.click('text=Pricing')
    await page.waitForSelector('h1:text("Pricing")')
    await page.click('text=Subscribe')
    await expect.poll(arrived, PATIENT).toEqual(expect.arrayContaining(['/pricing: Pricing', 'Subscribed']))
    const others = (await arrived()).filter((event) => event !== '/: Home')
    expect(others.toSorted()).toEqual(['/pricing: Pricing', 'Subscribed'])
    expect([await page.evaluate('window.isSameDocument'), problems]).toEqual([true, []])
  })

  it('uses the edited server module from the next request on', async () => {
    const stamp = "{ name: 'stamp', trackStart: () => ({ event: 'Edited' }) }, consent()"
    writeFiles(folder, {
      'lib/analytics.server.ts': original('lib/analytics.server.ts').replace('consent()', stamp),
    })
    const lastEvent = async () => {
      await fetch(`${server.url}/report`, { headers: { cookie: consenting('editor') } }).then((reply) =>
        reply.text(),
      )
      return eventsOf('editor').at(-1)?.event
    }
    await expect.poll(lastEvent, { ...PATIENT, interval: 500 }).toBe('Edited')
  })
})
