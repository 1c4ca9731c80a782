// @vitest-environment happy-dom
import Analytics from '@x/core'
import { consent } from '@x/consent'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { attribution } from './index'

const SITE = 'https://www.shop.example'
const DAY = 86_400_000
let analytics

async function visit(path, { referrer = '', type = 'navigate', before = [], site = SITE, ...options } = {}) {
  await analytics?.close()
  window.happyDOM.setURL(site + path)
  Object.defineProperty(document, 'referrer', { value: referrer, configurable: true })
  vi.stubGlobal('performance', { now: Date.now, getEntriesByType: () => [{ type }] })
  const events = []
  const record = ({ payload }) => void events.push(payload)
  analytics = Analytics({
    plugins: [...before, attribution(options), { name: 'a', track: record, identify: record }],
  })
  await vi.advanceTimersByTimeAsync(0)
  return { events, context: await context() }
}
const context = async () => (await analytics.track('E')).payload.context

beforeEach(() => {
  vi.useFakeTimers({ now: DAY })
  localStorage.clear()
})
afterEach(async () => {
  await analytics?.close()
  analytics = undefined
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

it('reads UTM parameters, click ids and the referrer, and stores no other part of a query', async () => {
  const query =
    'utm_campaign=Spring+Sale&UTM_Source=mail&utm_medium=e%2Dmail&utm_term=&gclid=g1&own=o1&token=secret'
  const { context } = await visit(`/shoes?${query}`, {
    referrer: 'https://news.example/a?q=secret',
    clickIds: ['own'],
  })
  const campaign = { name: 'Spring Sale', source: 'mail', medium: 'e-mail' }
  const touch = {
    at: DAY,
    url: `${SITE}/shoes`,
    referrer: 'https://news.example/a',
    campaign,
    clickIds: { gclid: 'g1', own: 'o1' },
  }
  expect(context).toMatchObject({ campaign })
  expect(context.attribution).toEqual({ first: touch, last: touch })
  expect(JSON.parse(localStorage.getItem('__attribution'))).toEqual({ v: 1, first: touch, last: touch })
})

it('keeps the first touch, and changes the last for a campaign or another site only', async () => {
  await visit('/?utm_source=one')
  await visit('/#/sale?utm_source=two')
  await visit('/')
  await visit('/', { referrer: 'https://blog.shop.example/' })
  await visit('/', { referrer: 'https://checkout.pay.example/', internalHosts: ['pay.example'] })
  const { context } = await visit('/?utm_source=one', { type: 'back_forward' })
  expect([context.attribution.first.campaign, context.campaign]).toEqual([
    { source: 'one' },
    { source: 'two' },
  ])

  const later = (await visit('/', { referrer: 'https://notshop.example/' })).context
  expect([later.attribution.last.referrer, later.campaign]).toEqual(['https://notshop.example/', undefined])
})

it.each([
  ['www.shop.test', 'app.shop.test', 'ads'],
  ['shop.test', 'eu.app.shop.test', 'ads'],
  ['www.shop.co.uk', 'app.shop.co.uk', 'ads'],
  ['news.co.uk', 'shop.co.uk', undefined],
  ['news.vercel.app', 'shop.vercel.app', undefined],
  ['10.0.1.1', '10.1.1.1', undefined],
])('after a link from %s to %s has the source %s', async (from, to, source) => {
  await visit('/?utm_source=ads')
  const { context } = await visit('/', { site: `https://${to}`, referrer: `https://${from}/` })
  expect(context.campaign?.source).toBe(source)
})

it('cuts a long tag between characters', async () => {
  const { context } = await visit(`/?utm_content=${'a'.repeat(499)}😀`)
  expect(context.campaign.content).toBe('a'.repeat(499))
})

it('does nothing in a prerendered page until it is shown', async () => {
  document.prerendering = true
  const { events } = await visit('/offer?utm_source=banner&an_uid=u', { identityFromUrl: true })
  expect([events.length, events[0].context.campaign, localStorage.getItem('__attribution')]).toEqual([
    1,
    undefined,
    null,
  ])
  delete document.prerendering
  document.dispatchEvent(new Event('prerenderingchange'))
  await vi.advanceTimersByTimeAsync(0)
  expect(events.at(-1)).toMatchObject({
    event: 'Deep Link Opened',
    userId: 'u',
    context: { campaign: { source: 'banner' } },
  })
})

it('keeps the touches through a sign-in, and gives none to the next user', async () => {
  await visit('/?utm_source=one')
  await visit('/')
  expect((await analytics.identify('ada')).payload.context.campaign).toEqual({ source: 'one' })
  await visit('/')
  expect((await analytics.identify('bob')).payload.context.attribution).toBeUndefined()
  expect(localStorage.getItem('__attribution')).toBeNull()
})

it('keeps no user id after a sign-out', async () => {
  await visit('/?utm_source=one')
  await analytics.identify('ada')
  await analytics.reset({ keepAnonymousId: true })
  expect(localStorage.getItem('__attribution')).not.toContain('ada')
})

it('leaves a newer format as it is', async () => {
  localStorage.setItem('__attribution', '{"v":2}')
  expect((await visit('/?utm_source=one')).context.campaign).toEqual({ source: 'one' })
  expect(localStorage.getItem('__attribution')).toBe('{"v":2}')
})

it('forgets each touch after maxAge', async () => {
  await visit('/?utm_source=one')
  vi.advanceTimersByTime(60 * DAY)
  await visit('/?utm_source=two')
  vi.advanceTimersByTime(31 * DAY)
  expect((await visit('/')).context.attribution.first.campaign).toEqual({ source: 'two' })
  vi.advanceTimersByTime(60 * DAY)
  expect((await visit('/')).context.attribution.first).toEqual({ at: Date.now(), url: `${SITE}/` })
})

it("sees a tagged link inside the app, and yields to a call's own campaign", async () => {
  await visit('/?utm_source=one')
  history.pushState(null, '', '/sale?utm_source=banner')
  expect((await context()).campaign).toEqual({ source: 'banner' })
  const { payload } = await analytics.track('E', {}, { context: { campaign: { name: 'own' } } })
  expect(payload.context.campaign).toEqual({ name: 'own' })
})

it('attributes an event that an earlier plugin tracks in its bootstrap', async () => {
  const before = [{ name: 'eager', bootstrap: ({ instance }) => void instance.track('Boot') }]
  const { events } = await visit('/?utm_source=one', { before })
  expect(events[0]).toMatchObject({ event: 'Boot', context: { campaign: { source: 'one' } } })
})

it('keeps the landing in memory until consent, and erases it on withdrawal', async () => {
  await visit('/?utm_source=one', { before: [consent()] })
  history.pushState(null, '', '/cart')
  expect([(await context()).campaign, localStorage.length]).toEqual([{ source: 'one' }, 0])
  analytics.plugins.consent.set({ analytics: true })
  expect(localStorage.getItem('__attribution')).toContain('"one"')
  analytics.plugins.consent.set({ analytics: false })
  expect([analytics.plugins.attribution.get(), localStorage.length]).toEqual([undefined, 1])
})

it('outlives a sign-out that keeps the anonymous id, but not a full reset', async () => {
  await visit('/?utm_source=one')
  await analytics.reset({ keepAnonymousId: true })
  expect(analytics.plugins.attribution.get().last.campaign).toEqual({ source: 'one' })
  await analytics.reset()
  expect((await context()).attribution).toBeUndefined()
})

it('tracks a deep link when a visit starts on one', async () => {
  const links = async (...args) =>
    (await visit(...args)).events
      .filter(({ event }) => event === 'Deep Link Opened')
      .map((event) => event.properties)
  expect(await links('/p?id=5#access_token=t', { referrer: 'https://news.example/' })).toEqual([
    { url: `${SITE}/p?id=5`, referring_application: 'https://news.example/' },
  ])
  expect(await links('/#/p')).toEqual([{ url: `${SITE}/#/p` }])
  expect(await links('/?utm_source=one')).toEqual([])
  for (const how of [{ referrer: `${SITE}/` }, { type: 'reload' }, { trackDeepLinks: false }])
    expect(await links('/p', how)).toEqual([])
})

it.each(['an', 'ajs'])('takes identity from %s_ parameters on request only', async (prefix) => {
  const path = `/?${prefix}_uid=u&${prefix}_aid=a&${prefix}_trait_plan=pro&${prefix}_event=Forged`
  await visit(path)
  expect(analytics.user().userId).toBeNull()
  const { events } = await visit(path, { identityFromUrl: true })
  expect(events).toMatchObject([
    { userId: 'u', anonymousId: 'a', traits: { plan: 'pro' } },
    { event: 'E', userId: 'u' },
  ])
})

it('reads the touches that release 0.1 stored', async () => {
  const touch =
    '{"at":1700000000000,"url":"https://www.shop.example/","referrer":"http://news.example/a","campaign":{"name":"Sale","source":"mail"},"clickIds":{"gclid":"g1"}}'
  localStorage.setItem('__attribution', `{"v":1,"first":${touch},"last":${touch}}`)
  vi.setSystemTime(1700000000000 + DAY)
  expect((await visit('/')).context.attribution).toEqual({
    first: JSON.parse(touch),
    last: JSON.parse(touch),
  })
})

it.each(['"x"', '{"v":1,"last":7}'])('replaces the stored value %s', async (text) => {
  localStorage.setItem('__attribution', text)
  expect((await visit('/?utm_source=one')).context.attribution.first.campaign).toEqual({ source: 'one' })
})

it("on a server reads each call's own page, and carries nothing over", async () => {
  vi.stubGlobal('document', undefined)
  analytics = Analytics({ plugins: [attribution({ identityFromUrl: true })] })
  const of = async (url) =>
    (await analytics.scope({ anonymousId: 'v', context: { page: { url } } }).track('E')).payload
  expect(await of(`${SITE}/?utm_source=one&an_uid=u`)).toMatchObject({
    userId: null,
    context: { campaign: { source: 'one' } },
  })
  for (const url of [`${SITE}/`, 'no address']) expect((await of(url)).context).toEqual({ page: { url } })
  expect(analytics.storage.getItem('__attribution')).toBeFalsy()
})

it.each([
  { maxAge: 0 },
  { internalHosts: ['https://a.example'] },
  { clickIds: 'a' },
  { trackDeepLinks: 1 },
  { identityFromUrl: 'no' },
])('refuses %j', (options) =>
  expect(() => attribution(options)).toThrow(`attribution: "${Object.keys(options)[0]}" must be`),
)

it('refuses an option that it does not know', () => {
  expect(() => attribution({ hosts: [] })).toThrow('"hosts" must be one of')
})
