import Analytics from '@x/core'
import { node } from '@x/node'
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const SCRIPT = `
  import Analytics from '@x/core'
  import { cookieStorage } from '@x/cookie-storage'
  window.start = (options, refuseWrites) => {
    const cookies = cookieStorage(options)
    const gate = { name: 'gate', setItemStart: ({ abort }) => (refuseWrites ? abort('undecided') : undefined) }
    window.grant = () => ((refuseWrites = false), analytics.dispatch({ type: 'consentChanged', categories: {} }))
    window.errors = []
    window.analytics = Analytics({ storage: cookies, plugins: [cookies.plugin, gate] })
    analytics.on('error', ({ payload }) => errors.push(payload.error.message))
    return analytics.track('Visited').then(({ payload }) => payload)
  }`

const server = Analytics({ plugins: [node({ shutdown: false })] })
let browser, site, context

beforeAll(async () => {
  browser = await launchChromium()
  site = await serve({
    '/': '<script type="module" src="/app.js"></script>',
    '/app.js': await bundle(SCRIPT),
    '/api': server.plugins.node.listener(async (_request, response) =>
      response.end(JSON.stringify((await server.track('Ordered')).payload)),
    ),
  })
})
afterAll(() => Promise.all([browser.close(), site.close()]))
beforeEach(async () => void (context = await browser.newContext()))
afterEach(() => context.close())

async function visit(host, { local = {}, options, refuseWrites, before } = {}) {
  const page = await context.newPage()
  await page.goto(site.url.replace('127.0.0.1', host))
  await page.evaluate((values) => {
    for (const [key, value] of Object.entries(values)) localStorage.setItem(key, JSON.stringify(value))
  }, local)
  if (before) await page.evaluate(before)
  const payload = await page.evaluate((args) => window.start(...args), [options, refuseWrites])
  return { page, payload, run: (code) => page.evaluate(code) }
}
const jar = async () => (await context.cookies()).map(({ name, domain }) => `${name} ${domain}`).sort()
const [WWW, APP] = ['www.shop.localhost', 'eu.app.shop.localhost']

it('gives subdomains and the server one visitor, and leaves no probe cookie', async () => {
  const www = await visit(WWW)
  await www.run(`analytics.identify('ü; 1', { email: 'a@example.com' })`)
  await www.run(`analytics.storage.setItem('__consent', { v: 1, categories: { analytics: true } })`)
  const app = await visit(APP)
  const visitor = { anonymousId: www.payload.anonymousId, userId: 'ü; 1' }
  expect(app.payload).toMatchObject(visitor)
  expect(await app.run(`fetch('/api').then((response) => response.json())`)).toMatchObject({
    ...visitor,
    context: { consent: { categoryPreferences: { analytics: true } } },
  })
  expect(await jar()).toEqual([
    '__anon_id .shop.localhost',
    '__consent .shop.localhost',
    '__user_id .shop.localhost',
  ])
  expect((await visit(WWW).then(({ run }) => run('analytics.user()'))).traits).toEqual({
    email: 'a@example.com',
  })
})

it('moves the first local identity into cookies, which then win over another subdomain’s', async () => {
  const www = await visit(WWW, { local: { __anon_id: 'first', __user_id: 'u1', __user_traits: { n: 1 } } })
  expect(await www.run('analytics.user()')).toEqual({ anonymousId: 'first', userId: 'u1', traits: { n: 1 } })
  const app = await visit(APP, { local: { __anon_id: 'second', __user_id: 'u2', __user_traits: { n: 2 } } })
  expect(await app.run('analytics.user()')).toEqual({ anonymousId: 'first', userId: 'u1', traits: {} })
  expect(await app.run('Object.keys(localStorage)')).toEqual([])
})

it.each([
  ['keeps the traits of that visitor', ['a1', 'ü; 1'], { plan: 'pro' }],
  ['drops the traits of another', ['a1', 'u2'], {}],
])('reads the cookies that release 0.1 set, and %s', async (_, ids, traits) => {
  const cookies = {
    __anon_id: '%22a1%22',
    __user_id: '%22%C3%BC%3B%201%22',
    __consent: '%7B%22v%22%3A1%2C%22categories%22%3A%7B%22analytics%22%3Atrue%7D%7D',
  }
  await context.addCookies(
    Object.entries(cookies).map(([name, value]) => ({ name, value, domain: '.shop.localhost', path: '/' })),
  )
  const { run } = await visit(WWW, {
    local: { __user_traits: { plan: 'pro' }, __user_traits_owner: { v: 1, ids } },
  })
  expect(await run('analytics.user()')).toEqual({ anonymousId: 'a1', userId: 'ü; 1', traits })
  expect(await run(`analytics.storage.getItem('__consent')`)).toEqual({
    v: 1,
    categories: { analytics: true },
  })
})

it('prefers the shared cookie to an older one of the host’s own', async () => {
  const app = await visit(APP, { options: { domain: false } })
  const www = await visit(WWW)
  expect(www.payload.anonymousId).not.toBe(app.payload.anonymousId)
  expect((await visit(APP)).payload.anonymousId).toBe(www.payload.anonymousId)
  expect(await jar()).toEqual(['__anon_id .shop.localhost'])
})

it('carries a sign-out to a tab that is open on another subdomain, traits included', async () => {
  const app = await visit(APP)
  await app.run(`analytics.identify('u1', { email: 'a@example.com' })`)
  const www = await visit(WWW)
  await www.run('analytics.reset()')
  const { anonymousId } = await www.run(`analytics.track('x').then(({ payload }) => payload)`)
  await expect
    .poll(() => app.run('analytics.user()'), { timeout: 10_000 })
    .toEqual({ anonymousId, userId: null, traits: {} })
  expect(await (await visit(APP)).run('Object.keys(localStorage)')).toEqual([])
})

it('keeps two tabs of one origin in step through many changes of user', async () => {
  const [first, second] = [await visit(APP), await visit(APP)]
  for (let n = 0; n < 10; n++) {
    await first.run(`analytics.identify('u${n}', { n: ${n} })`)
    await expect
      .poll(() => second.run('analytics.user()'), { timeout: 10_000 })
      .toMatchObject({ userId: `u${n}`, traits: { n } })
  }
})

const COUNT_WRITES = `{
  const { get, set } = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')
  window.writes = []
  Object.defineProperty(document, 'cookie', { get, set: (text) => (writes.push(text), set.call(document, text)) })
}`

it('follows another subdomain with no event to tell it, where there is no Cookie Store API', async () => {
  const app = await visit(APP, { before: `void Object.defineProperty(window, 'cookieStore', {})` })
  const www = await visit(WWW)
  await www.run(`analytics.identify('user-1')`)
  await expect.poll(() => app.run(`analytics.user('userId')`), { timeout: 10_000 }).toBe('user-1')
})

it.each([
  ['user-7', 'user-7'],
  ['9007199254740993', '9007199254740993'],
  ['%22cut', null],
])('takes the cookie value %s, as a server may set it, for the user %s', async (value, userId) => {
  const { run } = await visit(WWW)
  await run(`document.cookie = '__user_id=${value}; Domain=shop.localhost'`)
  expect(await run(`analytics.user('userId')`)).toBe(userId)
})

it('leaves one probe cookie after 200 starts in a browser that deletes none', async () => {
  const before = `{
    const { get, set } = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')
    const keep = (text) => text.includes('Max-Age=0') || set.call(document, text.replace('Max-Age=5;', ''))
    Object.defineProperty(document, 'cookie', { get, set: keep })
  }`
  const { run } = await visit(WWW, { before })
  await run('(async () => { for (let n = 0; n < 200; n++) await start() })()')
  expect(await jar()).toEqual(['__anon_id .shop.localhost', '__probe .shop.localhost'])
})

it('writes once for each value, and not for a read, even of a cookie that it cannot remove', async () => {
  const { run } = await visit(WWW, { before: COUNT_WRITES })
  await context.addCookies([
    { name: '__anon_id', value: '%22wide%22', domain: '.shop.localhost', path: '/a' },
  ])
  await run(`history.pushState(null, '', '/a'), analytics.user(), (writes.length = 0)`)
  await run(`analytics.track('x'), analytics.storage.setItem('__session', { v: 1 })`)
  expect(await run('writes')).toEqual([expect.stringMatching(/^__session=/)])
})

it('shares the session and the attribution, and lets no replaced local copy come back', async () => {
  const www = await visit(WWW, { local: { __attribution: { v: 1, first: 'www' } } })
  await www.run(`for (const key of ['__session', '__attribution'])
    analytics.storage.setItem(key, analytics.storage.getItem(key) ?? { v: 1 })`)
  const app = await visit(APP, { local: { __attribution: { v: 1, first: 'app' } } })
  const read = `['__session', '__attribution'].map((key) => analytics.storage.getItem(key) ?? null)`
  expect(await app.run(read)).toEqual([{ v: 1 }, { v: 1, first: 'www' }])
  await app.run(`document.cookie = '__attribution=; Domain=shop.localhost; Max-Age=0'`)
  expect(await app.run(read)).toEqual([{ v: 1 }, null])
})

it('keeps unsent events out of cookies, even when "keys" names them', async () => {
  const { run } = await visit(WWW, { options: { keys: ['__unsent_events'] } })
  await run(`analytics.storage.setItem('__unsent_events', { v: 1, events: [] })`)
  expect([await jar(), await run('Object.keys(localStorage)')]).toEqual([
    ['__anon_id .shop.localhost'],
    ['__unsent_events'],
  ])
})

it('reads and erases the cookie of a plugin that names cookies as its place', async () => {
  const { run } = await visit(WWW, { before: `document.cookie = '_vendor=v-1'` })
  expect(await run(`analytics.storage.getItem('_vendor', { storage: 'cookie' })`)).toBe('v-1')
  await run(`analytics.storage.removeItem('_vendor', { storage: 'cookie' })`)
  expect(await jar()).toEqual(['__anon_id .shop.localhost'])
})

it('writes no cookie, not even a probe, until writes are allowed', async () => {
  const www = await visit(WWW, { local: { __anon_id: 'old' }, refuseWrites: true, before: COUNT_WRITES })
  expect(await www.run('writes')).toEqual([])
  await www.run('grant()')
  expect(await www.run('document.cookie')).toBe('__anon_id=%22old%22')
})

it('renews the ids on each visit, but not the consent choice', async () => {
  const first = await visit(WWW, {
    options: { maxAge: 60_000 },
    local: { __consent: { v: 1, categories: {} } },
  })
  await first.page.close()
  await visit(WWW)
  const days = (await context.cookies()).map(({ name, expires }) => [
    name,
    Math.round((expires - Date.now() / 1000) / 86_400),
  ])
  expect(Object.fromEntries(days)).toEqual({ __anon_id: 365, __consent: 0 })
})

it.each(['localhost', '127.0.0.1'])('keeps a cookie of the host’s own on %s', async (host) => {
  const { run } = await visit(host)
  expect(await jar()).toEqual([`__anon_id ${host}`])
  await run(`analytics.storage.removeItem('__anon_id')`)
  expect(await jar()).toEqual([])
})

it('keeps a value that outgrows its cookie locally, and reports it once', async () => {
  const options = { keys: ['__user_traits'] }
  const www = await visit(WWW, { options })
  await www.run(`analytics.identify('u', { bio: 'short' })`)
  expect(await jar()).toContain('__user_traits .shop.localhost')
  for (const size of [5000, 6000]) await www.run(`analytics.identify('u', { bio: 'x'.repeat(${size}) })`)
  expect(await www.run('errors')).toEqual([expect.stringContaining('refused the cookie "__user_traits"')])
  expect(await (await visit(WWW, { options })).run(`analytics.user('traits.bio').length`)).toBe(6000)
})

it('reports a domain that does not fit the page, and keeps the visitor all the same', async () => {
  const options = { domain: 'other.localhost' }
  const first = await visit(WWW, { options })
  expect(await first.run('errors')).toEqual([expect.stringContaining('Check that "domain"')])
  expect((await visit(WWW, { options })).payload.anonymousId).toBe(first.payload.anonymousId)
})

it('keeps one id for the page when cookies and localStorage both throw', async () => {
  const before = `for (const [owner, key] of [[document, 'cookie'], [window, 'localStorage']]) {
    const deny = () => { throw new DOMException('denied', 'SecurityError') }
    Object.defineProperty(owner, key, { get: deny, set: deny })
  }; 0`
  const { payload, run } = await visit(WWW, { before })
  expect(payload.anonymousId).toMatch(/^[0-9a-f-]{36}$/)
  expect(await run(`analytics.user('anonymousId')`)).toBe(payload.anonymousId)
})
