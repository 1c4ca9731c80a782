import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { launchFirefox } from './firefox'
import { openShop } from './site'
import { launchWebKit } from './webkit'

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 100 })
const numbered = (prefix, count) => Array.from({ length: count }, (_, n) => prefix + n)

describe.each([
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
])('%s', (_, launch) => {
  let engine, shop, tabs

  beforeAll(async () => {
    engine = await launch()
  })
  afterAll(() => engine?.close())
  beforeEach(async () => {
    shop = await openShop()
    tabs = new Set()
  })
  afterEach(async () => {
    for (const tab of tabs) await tab.close()
    await shop.close()
  })

  /** Cookies ignore the port, so a test that uses them names a host of its own. */
  async function open(query = '', host = '127.0.0.1') {
    const tab = await engine.newTab()
    tabs.add(tab)
    await tab.goto(`${shop.url.replace('127.0.0.1', host)}/?${query}`)
    return tab
  }

  async function close(tab) {
    tabs.delete(tab)
    await tab.close()
  }

  const events = () => [...new Map(shop.arrivals.map((event) => [event.meta.rid, event])).values()]
  const names = () => events().map(({ type, event }) => event ?? type)
  const onPage = (tab, n) => eventually(() => tab.evaluate('window.n').catch(() => {})).toBe(n)

  describe('the queue', () => {
    it('keeps events through an outage and a reload, and sends them in order', async () => {
      shop.isDown = true
      const tab = await open()
      expect(await tab.evaluate('track(50)')).toEqual(Array(50).fill('accepted'))
      await eventually(() => shop.refusals).toBeGreaterThan(1)
      await tab.reload()
      await eventually(() => tab.evaluate('analytics.plugins.webhook.stats().queued')).toBe(50)
      shop.isDown = false
      await eventually(names).toEqual(numbered('Viewed ', 50))
      expect(await tab.evaluate('errors')).toEqual([])
    })

    it('sends the backlog of a closed tab once, although three others are open', async () => {
      shop.isDown = true
      const first = await open()
      await first.evaluate('track(10)')
      const others = [await open('interval=300'), await open('interval=300'), await open('interval=300')]
      await close(first)
      const queued = async () => {
        let sum = 0
        for (const tab of others) sum += await tab.evaluate('analytics.plugins.webhook.stats().queued')
        return sum
      }
      await eventually(queued).toBe(10)
      shop.isDown = false
      for (const [index, tab] of others.entries()) await tab.evaluate(`track(1, 'in tab ${index}: ')`)
      await eventually(queued).toBe(0)
      expect([events().length, shop.arrivals.length]).toEqual([13, 13])
    })
  })

  describe('leaving a page', () => {
    it('delivers the click on a link to a page that has no analytics', async () => {
      const tab = await open()
      await tab.evaluate('track(3)')
      await tab.click('#leave')
      await eventually(names).toEqual([...numbered('Viewed ', 3), 'Clicked 0'])
    })

    it('delivers a view that still waits for its title', async () => {
      const tab = await open('views')
      await tab.evaluate('analytics.flush()')
      await tab.evaluate(`void (history.pushState(null, '', '/cart'), location.assign('/elsewhere'))`)
      await eventually(() => events().map(({ properties }) => properties.path)).toEqual(['/', '/cart'])
    })

    it('loses none of ten clicks that each lead to a new page', async () => {
      const tab = await open('interval=300')
      for (let n = 1; n <= 10; n++) {
        await tab.click('#next')
        await onPage(tab, n)
      }
      await eventually(() => names().toSorted()).toEqual(numbered('Clicked ', 10))
    })

    // These engines cancel a page's requests as soon as it starts to leave, well before `pagehide`.
    it.each(['/live.js', '/worker.js', '/emscripten-module.wasm'])(
      'loses no click while live() waits for %s, and lets none skip the script',
      async (path) => {
        const resume = shop.stall(path)
        const tab = await open('live&interval=300')
        for (let n = 1; n <= 3; n++) {
          await tab.click('#next')
          await onPage(tab, n)
        }
        expect([names(), await tab.evaluate('errors')]).toEqual([[], []])
        resume()
        await eventually(() => names().toSorted()).toEqual(numbered('Clicked ', 3))
        for (const { properties } of events()) expect(properties).toHaveProperty('reach')
      },
    )
  })

  describe('the visitor', () => {
    it('is the same in two tabs, whichever signs in or out', async () => {
      const [one, other] = [await open(), await open()]
      const user = (tab) => () =>
        tab.evaluate(`analytics.track('Seen').then(({ payload }) => payload.userId)`)
      await one.evaluate(`analytics.identify('user-1').then(() => {})`)
      await eventually(user(other)).toBe('user-1')
      await other.evaluate('analytics.reset().then(() => {})')
      await eventually(user(one)).toBe(null)
    })

    it('is shared through cookies with a sibling subdomain and the server', async () => {
      const www = await open('cookies', 'www.shop.localhost')
      await www.evaluate(`analytics.identify('zoë; 1').then(() => {})`)
      const ids = `[analytics.user('userId'), analytics.user('anonymousId'), errors]`
      const [, anonymousId] = await www.evaluate(ids)
      await eventually(() => www.evaluate('document.cookie')).toContain('__user_id')
      const app = await open('cookies', 'app.shop.localhost')
      expect(await app.evaluate(ids)).toEqual(['zoë; 1', anonymousId, []])
      expect(shop.cookie.split('; ').toSorted()).toEqual([
        `__anon_id=%22${anonymousId}%22`,
        `__user_id=${encodeURIComponent('"zoë; 1"')}`,
      ])
    })
  })

  describe('consent', () => {
    const STORED = `indexedDB.databases().then((databases) =>
      [...databases.map(({ name }) => name), ...Object.keys(localStorage), ...(document.cookie.match(/__\\w+(?==)/g) ?? [])])`
    const choose = (tab, analytics) =>
      tab.evaluate(`analytics.plugins.consent.set({ analytics: ${analytics} })`)

    it('stores and sends nothing until it is given, in whichever tab', async () => {
      const query = 'consent&cookies&interval=300'
      const [one, other] = [await open(query, 'grant.localhost'), await open(query, 'grant.localhost')]
      await one.evaluate('void track(2)')
      await one.evaluate('analytics.flush({ timeout: 500 })')
      expect([await one.evaluate(STORED), names()]).toEqual([[], []])
      await choose(other, true)
      await eventually(names).toEqual(numbered('Viewed ', 2))
    })

    it('erases the ids and the queue when it is withdrawn', async () => {
      shop.isDown = true
      const tab = await open('consent&cookies', 'withdraw.localhost')
      await choose(tab, true)
      await tab.evaluate(`analytics.identify('user-1').then(() => track(3))`)
      expect(await tab.evaluate(STORED)).toEqual(
        expect.arrayContaining(['__user_id', expect.stringContaining('@x/delivery')]),
      )
      await choose(tab, false)
      await eventually(() => tab.evaluate(STORED)).toEqual(['__consent'])
      shop.isDown = false
      await tab.reload()
      expect(await tab.evaluate('track(1)')).toEqual(['dropped'])
      await tab.evaluate('analytics.flush()')
      expect(names()).toEqual([])
    })
  })

  it('runs a live script under a CSP with no host objects, and outlives one that never ends', async () => {
    const tab = await open('live')
    const send = (event) =>
      tab.evaluate(`analytics.track('${event}').then(({ destinations }) => destinations.webhook.status)`)
    await tab.evaluate('new Promise((resolve) => analytics.ready(() => resolve()))')
    expect([await send('Before'), await send('Stuck'), await send('After')]).toEqual([
      'accepted',
      'failed',
      'accepted',
    ])
    await tab.evaluate('analytics.flush()')
    expect(events().map(({ event, properties }) => `${event}: ${properties.reach}`)).toEqual([
      'Before: undefined,undefined,undefined',
      'After: undefined,undefined,undefined',
    ])
  })
})
