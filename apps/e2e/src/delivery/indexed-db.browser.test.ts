import { afterAll, expect } from 'vitest'
import { storeContract } from '../../../../packages/delivery/delivery/test/store-contract'
import { bundle } from '../bundle'
import { launchChromium } from '../chromium'
import { serve } from '../serve'

// The contract runs in Node, so each call on a queue is relayed to a real one in Chromium.
const script = await bundle(`
import { indexedDbStore } from '@x/delivery'

const queues = new Map()
const handedOut = []

window.relay = async (json) => {
  const { id, name, bounds, method, argument } = JSON.parse(json)
  if (!queues.has(id)) {
    const reports = []
    const onDrop = (...args) => reports.push(['onDrop', args])
    const onError = (error) => reports.push(['onError', [String(error)]])
    queues.set(id, { reports, queue: indexedDbStore().open(name, { ...bounds, onDrop, onError }) })
  }
  const { queue, reports } = queues.get(id)
  let result = await queue[method](method === 'ack' ? argument.map(({ at }) => handedOut[at]) : argument)
  if (method === 'claim') result = result.map((record) => ({ ...record, at: handedOut.push(record) - 1 }))
  return JSON.stringify({ result, reports: reports.splice(0) })
}

window.table = (name, method, ...args) =>
  new Promise((resolve) => {
    const opening = indexedDB.open('@x/delivery:' + name)
    // Looking must not create the database.
    opening.onupgradeneeded = () => opening.transaction.abort()
    opening.onerror = () => resolve()
    opening.onsuccess = () => {
      const request = opening.result.transaction('records', 'readwrite').objectStore('records')[method](...args)
      request.transaction.oncomplete = () => resolve(request.result)
      opening.result.close()
    }
  })
`)
const site = await serve({ '/': '<script type="module" src="/relay.js"></script>', '/relay.js': script })
const browser = await launchChromium()
afterAll(() => Promise.all([browser.close(), site.close()]))

let handles = 0

const storeIn = (page) => ({
  durable: true,
  open(name, options) {
    const id = handles++
    const relay = (method) => async (argument) => {
      const call = JSON.stringify({ id, name, bounds: options, method, argument })
      const { result, reports } = JSON.parse(await page.evaluate((json) => window.relay(json), call))
      for (const [callback, args] of reports) options[callback](...args)
      return result
    }
    return Object.fromEntries(
      ['add', 'claim', 'ack', 'size', 'clear', 'close'].map((method) => [method, relay(method)]),
    )
  },
})

storeContract('The IndexedDB store', { durable: true }, async () => {
  const context = await browser.newContext()
  async function openTab() {
    const tab = await context.newPage()
    await tab.goto(site.url)
    return tab
  }
  const page = await openTab()
  const table = (...args) => page.evaluate((list) => window.table(...list), args)

  return {
    store: () => storeIn(page),
    async plantDamaged(queue) {
      await table(queue, 'put', { v: 1, rid: 'torn', ts: 1, key: '', body: '{"n":', bytes: 5 }, 'planted')
      return async () => (await table(queue, 'get', 'planted'))?.body === '{"n":'
    },
    async plantNewer(queue) {
      const row = { v: 2, events: ['a later shape'] }
      await table(queue, 'put', row, 'planted')
      return async () => JSON.stringify(await table(queue, 'get', 'planted')) === JSON.stringify(row)
    },
    async holdElsewhere(name, records) {
      const tab = await openTab()
      const queue = storeIn(tab).open(name, { maxQueued: 99, maxQueuedBytes: 999 })
      await queue.add(records)
      expect(await queue.claim(records.length)).toHaveLength(records.length)
      return () => tab.close()
    },
    dispose: () => context.close(),
  }
})
