// @vitest-environment happy-dom
import { attribution } from '@x/attribution'
import Analytics from '@x/core'
import { session } from '@x/session'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { followVisits, fromSegmentEvent, readDevice, toUuid } from './index'

const SHOP = 'https://shop.test'
const NEWS = 'https://news.test/'
const HOUR = 3_600_000
let analytics

/** Loads a page. `see` makes a call, and gives its visit as a destination has it. */
async function load(path, { referrer = '', canonical, plugins = [] } = {}) {
  await analytics?.close()
  window.happyDOM.setURL(SHOP + path)
  Object.defineProperty(document, 'referrer', { value: referrer, configurable: true })
  document.head.innerHTML = canonical ? `<link rel="canonical" href="${canonical}">` : ''
  const visitOf = followVisits()
  let visit
  const record = ({ call, payload }) => void (visit = visitOf(call, payload))
  analytics = Analytics({
    plugins: [...plugins, { name: 'vendor', page: record, track: record, identify: record }],
  })
  return async (call, ...args) => {
    vi.advanceTimersByTime(1000)
    await analytics[call](...args)
    return visit
  }
}

const remembering = () => [session(), attribution({ trackDeepLinks: false, internalHosts: ['pay.test'] })]
const sourceOf = ({ entry, isArrival }) => [entry.tags.utm_source, entry.referringDomain, isArrival]

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'] })
  localStorage.clear()
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

describe('the address', () => {
  it.each([
    ['/p?id=7&gclid=abc', '/p?id=7'],
    ['/p?gclid=abc', 'https://other.test/product'],
    ['/#/cart?gclid=abc', undefined],
  ])('is %s as visited, with the canonical link %s', async (path, canonical) => {
    const see = await load(path, { canonical })
    expect(await see('page')).toMatchObject({
      url: SHOP + path,
      path: location.pathname,
      tags: { gclid: 'abc' },
    })
  })

  it('is what the app passes to page(), which still has the tags of the visit', async () => {
    const see = await load('/p?gclid=abc')
    const url = `${SHOP}/virtual`
    expect(await see('page', { url })).toMatchObject({ url, path: '/virtual', tags: { gclid: 'abc' } })
    expect((await see('page', { path: '/p/:id' })).path).toBe('/p/:id')
  })

  it.each([7, null, {}, 'http://[', '%'])('costs no event when page data is %j', async (value) => {
    const see = await load('/')
    const page = { url: value, referrer: value, path: value, title: value }
    const context = { page, campaign: value, attribution: value, session: value }
    expect((await see('page', page, { context })).tags).toEqual({})
  })
})

describe('the visit', () => {
  it('keeps its landing after a route change, until a link has other tags', async () => {
    const see = await load('/?utm_source=ads', { referrer: NEWS })
    expect(sourceOf(await see('page'))).toEqual(['ads', 'news.test', true])
    history.pushState(null, '', '/cart')
    const route = await see('page', {}, { context: { page: { url: `${SHOP}/cart`, referrer: `${SHOP}/` } } })
    expect([...sourceOf(route), route.referrer]).toEqual(['ads', 'news.test', false, NEWS])
    history.pushState(null, '', '/sale?utm_source=banner')
    const sale = await see('track', 'E')
    expect([...sourceOf(sale), sale.first.tags.utm_source]).toEqual(['banner', 'news.test', true, 'ads'])
  })

  it.each([`${SHOP}/`, 'https://www.shop.test/', 'https://pay.test/'])(
    'goes on in a page that %s links to',
    async (referrer) => {
      await (
        await load('/?utm_source=ads', { referrer: NEWS, plugins: remembering() })
      )('page')
      const see = await load('/cart', { referrer, plugins: remembering() })
      expect(sourceOf(await see('page'))).toEqual(['ads', 'news.test', false])
    },
  )

  it('is direct in a later session, on each of its pages, though the paid touch is stored', async () => {
    await (
      await load('/?utm_source=ads', { referrer: NEWS, plugins: remembering() })
    )('page')
    vi.advanceTimersByTime(HOUR)
    const landing = await (await load('/', { plugins: remembering() }))('page')
    const next = await (await load('/cart', { referrer: `${SHOP}/`, plugins: remembering() }))('page')
    expect(sourceOf(landing)).toEqual([undefined, undefined, true])
    expect([next.entry.tags, next.ownTags, next.first.tags]).toEqual([{}, {}, { utm_source: 'ads' }])
  })

  it('has the campaign that the app gives apart', async () => {
    const see = await load('/?utm_source=ads', { plugins: remembering() })
    const { ownTags } = await see('track', 'E', {}, { context: { campaign: { name: 'own' } } })
    expect(ownTags).toEqual({ utm_campaign: 'own' })
  })

  it('lasts through a sign-in, and is not that of the next user', async () => {
    const see = await load('/?utm_source=ads')
    await see('page')
    history.pushState(null, '', '/account')
    expect((await see('identify', 'ada')).entry.tags).toEqual({ utm_source: 'ads' })
    const { entry, first } = await see('identify', 'bob')
    expect([entry.tags, first.tags]).toEqual([{}, {}])
  })

  it('brings back no page that a step has removed', async () => {
    const see = await load('/?utm_source=ads', { referrer: NEWS })
    await see('page')
    expect(JSON.stringify(await see('track', 'E', {}, { context: { page: undefined } }))).not.toMatch(
      /ads|news/,
    )
  })

  it('is not remembered on a server', () => {
    vi.stubGlobal('document', undefined)
    const visitOf = followVisits()
    const on = (url) => visitOf('page', { anonymousId: null, context: { page: { url } }, meta: { ts: 1 } })
    expect([on(`${SHOP}/?gclid=a`).entry.tags, on(`${SHOP}/`).entry.tags]).toEqual([{ gclid: 'a' }, {}])
  })

  it.each([
    ['https://www.google.co.uk/', 'google'],
    ['https://search.yahoo.com/', 'yahoo'],
    ['https://notgoogle.com/', undefined],
  ])('from %s has the search engine %s', async (referrer, engine) => {
    expect((await (await load('/', { referrer }))('page')).searchEngine).toBe(engine)
  })
})

describe('ids', () => {
  it('are taken as text, or refused', async () => {
    const see = await load('/')
    expect((await see('track', 'E', {}, { context: { groupId: [7, 'a'] } })).groupId).toEqual(['7', 'a'])
    expect(fromSegmentEvent({ type: 'group', userId: 9007199254740993n, groupId: 7 })).toMatchObject({
      userId: '9007199254740993',
      groupId: '7',
    })
    expect(() => fromSegmentEvent({ type: 'track', userId: NaN })).toThrow('"userId" must be')
  })

  it('each become a UUID of their own, always the same', () => {
    const ids = Array.from({ length: 5000 }, (_, number) => toUuid(`order-${number}`))
    expect([new Set(ids).size, toUuid('order-7'), toUuid(ids[7])]).toEqual([5000, ids[7], ids[7]])
  })
})

it.each([
  [
    {
      browser: { name: 'Chrome', version: '126.0.1' },
      os: { name: 'iOS' },
      device: { type: 'tablet', model: 'iPad' },
    },
    { browser: 'Chrome iOS', browserVersion: 126, deviceType: 'Tablet', deviceFamily: 'iPad' },
  ],
  [
    { os: { name: 'Android' }, device: { type: 'android' } },
    { os: 'Android', deviceType: undefined },
  ],
  [
    { os: null, device: 'phone', screen: null, browser: 7 },
    { os: undefined, browser: undefined },
  ],
])('reads the client in %j', (context, client) => expect(readDevice(context)).toMatchObject(client))

it.each([undefined, null, '', 5])(
  'keeps the address visited when page() is given %j as its url',
  async (url) => {
    const see = await load('/shoes?utm_source=mail')
    expect(await see('page', { url })).toMatchObject({ url: `${SHOP}/shoes?utm_source=mail`, path: '/shoes' })
  },
)

it('keeps the source of a landing with no referrer whose tags are stripped before the first event', async () => {
  const see = await load('/?utm_source=mail', { plugins: remembering() })
  await new Promise((resolve) => analytics.ready(resolve))
  history.replaceState(null, '', '/')
  expect(sourceOf(await see('identify', 'u'))).toEqual(['mail', undefined, true])
})

it('leaves out a browser, system or device that is not named by text', () => {
  const context = { browser: { name: 5 }, os: { name: {} }, device: { manufacturer: 1, model: [] } }
  expect(readDevice(context)).toEqual({ screen: {} })
})
