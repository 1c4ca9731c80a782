// Everything on at once, under seeded random failures, delays and run-time changes.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { consent } from '@x/consent'
import Analytics from '@x/core'
import { dropEmpty } from '@x/drop-empty'
import { filters } from '@x/filters'
import { live } from '@x/live'
import { pipeline } from '@x/pipeline'
import { redact } from '@x/redact'
import { schema } from '@x/schema'
import { segment } from '@x/segment'
import { snakecase } from '@x/snakecase'
import { sqliteStore } from '@x/store-sqlite'
import { webhook } from '@x/webhook'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { serve } from '.'

const NAMES = ['warehouse', 'ads', 'segment']
const EVENTS = 300
const USERS = 12
const EMAIL = 'visitor@example.com'
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const perName = (make) => Object.fromEntries(NAMES.map((name) => [name, make(name)]))

const script = (version) => `
  class Stamp extends LivePlugin {
    track(event) {
      if (event.properties.fate === 'live throws') throw new Error('script failed')
      event.properties.scriptVersion = ${version}
      event.properties.addedByScript = '${EMAIL}'
      return event.properties.fate === 'live drops' ? null : event
    }
  }
  analytics.add(new Stamp(LivePluginType.enrichment, null))`

/** Answers a quarter of its requests with an error or a reset, and refuses any batch with a poisoned event. */
async function flakyCollector(random) {
  const received = perName(() => [])
  const bodies = perName(() => '')
  const site = await serve({
    async '*'(request, response, body) {
      const name = request.url.split('/')[1]
      const luck = random()
      bodies[name] += body
      await sleep(random() * 5)
      if (luck < 0.1) return request.socket.destroy()
      if (luck < 0.25) return response.writeHead(503).end()
      if (body.includes('poisoned')) return response.writeHead(400).end()
      received[name].push(...JSON.parse(body).batch)
      response.end('{}')
    },
  })
  onTestFinished(site.close)
  return { url: site.url, received, bodies }
}

/** A SQLite store that notes all that is put in it. */
function watchedStore(stored, name) {
  const folder = mkdtempSync(join(tmpdir(), 'x-whole-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const store = sqliteStore({ path: join(folder, 'queue.db') })
  return {
    durable: true,
    open(...args) {
      const queue = store.open(...args)
      const add = queue.add.bind(queue)
      return Object.assign(queue, { add: (records) => (stored[name].push(...records), add(records)) })
    },
  }
}

const unreliable = (name, random) => ({
  name,
  trackStart({ payload }) {
    const { fate } = payload.properties
    if (fate === `${name} throws`) throw new Error(fate)
    if (fate === `${name} hangs`) return new Promise(() => {})
    if (random() < 0.3) return sleep(random() * 20)
  },
})

const FATES = [
  'live throws',
  'live drops',
  'early throws',
  'inner throws',
  'inner hangs',
  'filtered',
  'poisoned',
  7,
]

test.each([1, 2, 3])(
  'every promise holds with all plugins on and faults seeded by %i',
  { timeout: 120_000 },
  async (seed) => {
    const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 5000 })
    let cursor = 0
    const random = () => numbers[cursor++ % numbers.length] / 10_000
    // The calls are drawn first, so that a seed gives the same ones whatever the timing.
    const calls = Array.from({ length: EVENTS }, (_, n) => ({
      n,
      fate: random() < 0.15 ? FATES[Math.floor(random() * FATES.length)] : 'fine',
      categories: { analytics: random() < 0.9, marketing: random() < 0.6 },
      change: random() < 0.1 ? Math.floor(random() * 5) : -1,
    }))

    const collector = await flakyCollector(random)
    const stored = perName(() => [])
    const options = (name) => ({ name, store: watchedStore(stored, name), flushAt: 10, retryDelay: 5 })
    const rules = [{ to: 'segment', if: 'properties.fate = "filtered"', drop: true }]
    const analytics = Analytics({
      hookTimeout: 3000,
      plugins: [
        schema({
          events: {
            Bought: z.object({ n: z.number(), fate: z.string(), contactNote: z.string(), coupon: z.null() }),
          },
        }),
        unreliable('early', random),
        live({ fallback: script(0), timeLimit: 2000 }),
        redact(),
        pipeline({
          except: 'segment',
          plugins: [
            dropEmpty(),
            pipeline({ to: 'ads', plugins: [unreliable('inner', random), snakecase()] }),
          ],
        }),
        filters({ rules }),
        webhook({ url: `${collector.url}/warehouse`, ...options('warehouse'), concurrency: 1 }),
        webhook({ url: `${collector.url}/ads`, ...options('ads') }),
        segment({ writeKey: 'key', apiHost: `${collector.url}/segment`, ...options('segment') }),
        consent({ destinations: { ads: 'marketing' } }),
      ],
    })
    const reported = perName(() => new Set())
    analytics.on('error', () => {})
    analytics.on('deliveryFailed', ({ payload }) =>
      payload.rids.forEach((rid) => reported[payload.destination].add(rid)),
    )
    for (const name of NAMES)
      analytics.on(`trackAborted:${name}`, ({ payload }) => reported[name].add(payload.meta.rid))

    const changes = [
      (n) => analytics.plugins.live.load(script(n)),
      () => analytics.plugins.filters.setRules([...rules, { to: 'ads', dropProperties: ['coupon'] }]),
      () =>
        analytics.plugins[analytics.getState('plugins').warehouse.enabled ? 'disable' : 'enable'](
          'warehouse',
        ),
      () =>
        analytics.find('extra') ? analytics.remove('extra') : analytics.add(unreliable('extra', random)),
      () => analytics.flush({ timeout: 20 }),
    ]
    const pending = []
    const sent = []
    for (const { n, fate, categories, change } of calls) {
      pending.push(changes[change]?.(n))
      const request = analytics.scope({
        userId: `user-${n % USERS}`,
        context: { consent: { categoryPreferences: categories } },
      })
      const properties = { n, fate, contactNote: `write to ${EMAIL}`, coupon: null }
      const context = { page: { url: `/thanks?to=${encodeURIComponent(EMAIL)}` } }
      calls[n].warehouseOn = analytics.getState('plugins').warehouse.enabled
      sent.push(request.track('Bought', properties, { context }))
      if (n % 7 === 0) await sleep(random() * 10)
    }
    await analytics.plugins.enable('warehouse')
    const receipts = await Promise.all(sent)
    await Promise.all(pending)
    const counts = await analytics.close({ timeout: 90_000 })

    const allowed = {
      warehouse: ({ categories, warehouseOn }) => categories.analytics && warehouseOn,
      ads: ({ categories, fate }) => categories.marketing && !String(fate).startsWith('inner'),
      segment: ({ categories, fate }) => categories.analytics && fate !== 'filtered',
    }
    const passes = ({ fate }) => typeof fate === 'string' && !/^(live|early)/.test(fate)
    const ridOf = ({ n }) => receipts[n].payload.meta.rid
    for (const name of NAMES) {
      const queued = calls.filter((call) => passes(call) && allowed[name](call))
      const arrived = new Set(collector.received[name].map((event) => event.messageId ?? event.meta.rid))
      const unaccounted = calls.filter(
        (call) =>
          !arrived.has(ridOf(call)) &&
          !reported[name].has(ridOf(call)) &&
          receipts[call.n].destinations[name].reason !== 'Disabled',
      )
      expect(
        stored[name].map(({ rid }) => rid),
        `${name} queues exactly the permitted events, in call order`,
      ).toEqual(queued.map(ridOf))
      // With `concurrency: 1` all events keep their order. By default each user's do.
      const lineOf = ({ n }) => (name === 'warehouse' ? 0 : n % USERS)
      const byLine = (list) => list.toSorted((a, b) => lineOf(a) - lineOf(b)).map(ridOf)
      const arrivals = [...arrived].map((rid) => calls.find((call) => ridOf(call) === rid))
      expect(byLine(arrivals), `${name} receives them in call order`).toEqual(
        byLine(queued.filter(({ fate }) => fate !== 'poisoned')),
      )
      expect(unaccounted, `${name}: each event is delivered or reported`).toEqual([])
      expect(JSON.stringify(stored[name]) + collector.bodies[name]).not.toMatch(/visitor(@|%40)example/)
      expect(counts[name].pending).toBe(0)
      expect(arrived.size).toBeGreaterThan(30)
    }
    const keysAt = (name) => Object.keys(collector.received[name].at(-1).properties).sort()
    expect(perName(keysAt)).toEqual({
      warehouse: ['addedByScript', 'contactNote', 'fate', 'n', 'scriptVersion'],
      ads: ['added_by_script', 'contact_note', 'fate', 'n', 'script_version'],
      segment: ['addedByScript', 'contactNote', 'coupon', 'fate', 'n', 'scriptVersion'],
    })
  },
)
