import { afterAll, afterEach, beforeEach, expect, it } from 'vitest'
import { launchChromium } from '../chromium'
import { openShop, until } from './shop'

const browser = await launchChromium({ ignoreDefaultArgs: ['--disable-back-forward-cache'] })
let shop, context

beforeEach(async () => {
  shop = await openShop()
  context = await browser.newContext()
})
afterEach(async () => {
  await context.close()
  await shop.close()
})
afterAll(() => browser.close())

const events = () => shop.requests.flatMap((request) => request.events)
const arrive = async (count) => {
  await until(() => shop.arrivals.size >= count)
  expect(shop.arrivals.size).toBe(count)
}

/**
 * Leaves `count` events in IndexedDB, from a tab that is then closed. Going offline would not keep them there:
 * Chromium ends that emulation as the tab closes, and the tab's last request may get through.
 */
async function leaveBacklog(count, query = '') {
  shop.refused.add('earlier')
  const page = await shop.visit(context, `page=earlier&${query}`)
  await page.evaluate(`track(${count})`)
  await page.close()
}

it('sends what release 0.1 left in IndexedDB', async () => {
  const rid = '605c5cc3-ad7d-4dee-ac13-782cebbd9e22'
  const owner = 'webhook:1hs82p5:0.06622623533762995'
  const body = `{"type":"track","userId":null,"anonymousId":"a1","meta":{"rid":"${rid}","ts":1700000000000},"options":{},"event":"Viewed","properties":{}}`
  const row = {
    rid,
    ts: 1700000000000,
    key: '',
    body,
    bytes: 168,
    v: 1,
    id: [1700000000000, 0, owner],
    owner,
  }
  const earlier = await context.newPage()
  await earlier.goto(`${shop.url}/elsewhere`)
  await earlier.evaluate(
    (row) =>
      new Promise((resolve) => {
        const request = indexedDB.open('@x/delivery:webhook:1hs82p5', 1)
        request.onupgradeneeded = () => request.result.createObjectStore('records').put(row, row.id)
        request.onsuccess = () => resolve(request.result.close())
      }),
    row,
  )
  const page = await shop.visit(context, 'options={"maxAge":1e15}')
  await page.evaluate('analytics.flush()')
  expect([[...shop.arrivals], events()]).toEqual([[[rid, 1]], ['Viewed']])
})

it('delivers an identify and a group that are followed by a navigation at once', async () => {
  const page = await shop.visit(context)
  await page.evaluate(`analytics.identify('u1'); analytics.group('g1'); location.href = '/elsewhere'`)
  await arrive(2)
  expect(events()).toEqual(['identify', 'group'])
})

it('does not repeat on the next page what was acknowledged while that page loaded', async () => {
  const page = await shop.visit(context)
  await page.route('**/?next', async (route) => {
    await until(() => shop.arrivals.size === 2)
    setTimeout(() => route.continue(), 500)
  })
  await page.evaluate(`analytics.identify('u1'); analytics.group('g1'); location.href = '/?next'`)
  await page.waitForURL('**/?next')
  await page.evaluate('analytics.flush()')
  expect(events()).toEqual(['identify', 'group'])
})

it('sends under 64 KiB of 100 kB as the tab closes, and the rest on the next visit', async () => {
  const page = await shop.visit(context, 'options={"flushAt":500}')
  await page.evaluate(`track(100, { text: 'x'.repeat(700) })`)
  shop.status = 0
  await page.close()
  await until(() => shop.unanswered.length >= 3)
  const bytes = shop.unanswered.reduce((sum, each) => sum + each, 0)
  expect(bytes).toBeGreaterThan(50_000)
  expect(bytes).toBeLessThan(65_536)
  shop.status = 200
  await shop.visit(context)
  await arrive(100)
})

it('enters the back/forward cache with events queued, and works on after it', async () => {
  const page = await shop.visit(context)
  await page.evaluate('track(3)')
  await page.click('#leave')
  await page.waitForURL('**/elsewhere')
  await arrive(4)
  await page.evaluate('history.back()')
  // The page tracks `Restored` only when it comes out of the cache, and sends it at its next interval.
  expect(await until(() => events().includes('Restored'))).toBe(true)
  expect(events()).toEqual(['Viewed', 'Viewed', 'Viewed', 'Clicked', 'Restored'])
})

it('has one of three tabs send a backlog, and another take over when it dies', async () => {
  await leaveBacklog(30)
  shop.status = 0
  const tabs = await Promise.all(
    ['a', 'b', 'c'].map((name) => shop.visit(context, `page=${name}&options={"flushInterval":1000}`)),
  )
  const queued = () =>
    Promise.all(tabs.map((tab) => tab.evaluate('analytics.plugins.webhook.stats().queued')))
  await until(async () => (await queued()).includes(30))
  await Promise.all(tabs.map((tab) => tab.evaluate('analytics.flush({ timeout: 300 })')))
  const counts = await queued()
  expect(counts.toSorted()).toEqual([0, 0, 30])

  shop.status = 200
  const session = await context.newCDPSession(tabs[counts.indexOf(30)])
  void session.send('Page.crash').catch(() => {})
  await arrive(30)
  expect([new Set(shop.requests.map(({ page }) => page)).size, shop.duplicates()]).toEqual([1, 0])
})

it('keeps two projects on one origin apart', async () => {
  await leaveBacklog(3, 'site=blog')
  const other = await shop.visit(context, 'site=shop')
  expect(await other.evaluate('analytics.flush()')).toEqual({
    webhook: { delivered: 0, failed: 0, pending: 0 },
  })
  await shop.visit(context, 'site=blog')
  await arrive(3)
})

it.each([
  ['is blocked', `IDBFactory.prototype.open = () => { throw new DOMException('no', 'SecurityError') }`],
  ['is full', `IDBObjectStore.prototype.put = () => { throw new DOMException('no', 'QuotaExceededError') }`],
  ['never opens', `IDBFactory.prototype.open = () => ({})`],
])('sends from memory, and says so once, when IndexedDB %s', async (_, sabotage) => {
  await context.addInitScript(sabotage)
  const crashes = []
  context.on('weberror', (error) => crashes.push(error.error()))
  const page = await shop.visit(context)
  const receipts = await page.evaluate('track(3)')
  expect(receipts.map(({ destinations }) => destinations.webhook.status)).toEqual(Array(3).fill('held'))
  expect(await page.evaluate('analytics.flush()')).toEqual({
    webhook: { delivered: 3, failed: 0, pending: 0 },
  })
  expect([await page.evaluate('errors'), crashes]).toEqual([[expect.stringContaining('store failed')], []])
})

it('sends a backlog where there are no Web Locks', async () => {
  await context.addInitScript('delete Navigator.prototype.locks')
  await leaveBacklog(3)
  await shop.visit(context)
  await arrive(3)
})

it('creates no database before it is initialized, not even to purge', async () => {
  const page = await shop.visit(context, 'gated')
  await page.evaluate(`track(1); analytics.dispatch({ type: 'purge', plugins: ['webhook'] })`)
  await page.evaluate('analytics.close({ timeout: 200 })')
  expect(await page.evaluate('indexedDB.databases()')).toEqual([])
})

it('purges the backlog of an earlier visit without being initialized', async () => {
  await leaveBacklog(3)
  const page = await shop.visit(context, 'gated')
  await page.evaluate(`analytics.dispatch({ type: 'purge', plugins: ['webhook'] })`)
  await page.waitForFunction('analytics.plugins.webhook.stats().reasons.purged === 3')
  await (await shop.visit(context)).evaluate('analytics.flush()')
  expect(events()).toEqual([])
})

it('leaves no database after a purge, until the next event', async () => {
  const page = await shop.visit(context)
  const databases = () => page.evaluate('analytics.flush().then(() => indexedDB.databases())')
  await page.evaluate(`track(3).then(() => analytics.dispatch({ type: 'purge', plugins: ['webhook'] }))`)
  await expect.poll(databases, { timeout: 10_000 }).toEqual([])
  await page.evaluate('track(1)')
  expect([(await databases()).length, events(), await page.evaluate('errors')]).toEqual([1, ['Viewed'], []])
})

it('releases its lock and its connection at close', async () => {
  const page = await shop.visit(context)
  shop.status = 503
  await page.evaluate('track(1).then(() => analytics.close({ timeout: 100 }))')
  await expect.poll(() => page.evaluate('navigator.locks.query()')).toEqual({ held: [], pending: [] })
  shop.status = 200
  await shop.visit(context)
  await arrive(1)
})

it('starts on a backlog of 10,000 before it has read them all, and stores new events meanwhile', async () => {
  const earlier = await context.newPage()
  await earlier.goto(`${shop.url}/elsewhere`)
  await earlier.evaluate(
    () =>
      new Promise((resolve) => {
        const request = indexedDB.open('@x/delivery:webhook:1hs82p5', 1)
        request.onupgradeneeded = () => {
          const table = request.result.createObjectStore('records')
          for (let n = 0; n < 10_000; n++) {
            const body = JSON.stringify({ event: n, meta: { rid: `r${n}` }, text: 'x'.repeat(150) })
            const id = [Date.now(), n, 'gone']
            table.put(
              { rid: `r${n}`, ts: id[0], key: '', body, bytes: body.length, v: 1, id, owner: 'gone' },
              id,
            )
          }
        }
        request.onsuccess = () => resolve(request.result.close())
      }),
  )
  await context.addInitScript(() => {
    const [{ getAll }, { fetch }] = [IDBObjectStore.prototype, window]
    let reads = 0
    IDBObjectStore.prototype.getAll = function (range, count) {
      reads += count ?? Infinity
      return getAll.call(this, range, count)
    }
    window.fetch = (...args) => ((window.readAtFirstSend ??= reads), fetch(...args))
  })
  const page = await shop.visit(context)
  const [receipt] = await page.evaluate('track(1)')
  expect(receipt.destinations.webhook.status).not.toBe('failed')
  await until(() => shop.arrivals.size > 10_000, 120_000)
  expect(await page.evaluate('readAtFirstSend')).toBeLessThanOrEqual(2000)
  expect(events().filter(Number.isInteger)).toEqual([...Array(10_000).keys()])
  expect(shop.arrivals.size).toBe(10_001)
})

it('saves what IndexedDB failed to take, once it works again', async () => {
  shop.refused.add('earlier')
  const page = await shop.visit(context, 'page=earlier')
  await page.evaluate(async () => {
    const { put } = IDBObjectStore.prototype
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('no', 'QuotaExceededError')
    }
    await track(3)
    IDBObjectStore.prototype.put = put
    await analytics.close({ timeout: 100 })
  })
  await shop.visit(context)
  await arrive(3)
})

it('lets no other tab take the events of a page that is busy just after it stored them', async () => {
  const other = await shop.visit(context, 'page=other&options={"flushInterval":100}')
  const page = await shop.visit(context, 'page=busy')
  await page.evaluate('analytics.flush()')
  for (const total of [3, 6]) {
    await page.evaluate(async () => {
      const tracked = track(3)
      // The write starts in a microtask. The other tab looks once a second.
      for (let turn = 0; turn < 100; turn++) await null
      for (const end = performance.now() + 2500; performance.now() < end;);
      await tracked
      await analytics.flush()
    })
    await other.evaluate('analytics.flush()')
    await arrive(total)
  }
  expect(shop.requests.map((request) => request.page)).toEqual(['busy', 'busy'])
})
