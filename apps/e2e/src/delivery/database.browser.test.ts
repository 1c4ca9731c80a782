import { afterAll, afterEach, beforeEach, expect, it } from 'vitest'
import { bundle } from '../bundle'
import { launchChromium } from '../chromium'
import { serve } from '../serve'

const script = await bundle(`
import { indexedDbStore } from '@x/delivery'

window.errors = []
window.queue = indexedDbStore().open('shop', {
  maxQueued: 9,
  maxQueuedBytes: 999,
  onDrop() {},
  onError: (error) => errors.push(String(error)),
})
window.add = () => queue.add([{ rid: 'r1', ts: 1, key: '', body: '{}', bytes: 2 }])
window.connect = (version, upgrade) =>
  new Promise((resolve) => {
    const request = indexedDB.open('@x/delivery:shop', version)
    request.onupgradeneeded = () => upgrade?.(request.result)
    request.onsuccess = () => resolve(request.result)
  })
window.tables = async () => {
  const database = await connect()
  database.close()
  return [...database.objectStoreNames]
}
`)
const site = await serve({ '/': '<script type="module" src="/app.js"></script>', '/app.js': script })
const browser = await launchChromium()
let page

beforeEach(async () => {
  page = await browser.newPage()
  await page.goto(site.url)
})
afterEach(() => page.close())
afterAll(() => Promise.all([browser.close(), site.close()]))

it('has deleted the database by the time that clear() resolves', async () => {
  const left = await page.evaluate(async () => {
    await add()
    const slowToClose = await connect()
    slowToClose.onversionchange = () => slowToClose.close()
    await queue.clear()
    return indexedDB.databases()
  })
  expect(left).toEqual([])
})

it('finishes clear() although another script keeps the database open', async () => {
  const rows = await page.evaluate(async () => {
    await add()
    const kept = await connect()
    await queue.clear()
    const count = kept.transaction('records').objectStore('records').count()
    return new Promise((resolve) => (count.onsuccess = () => resolve(count.result)))
  })
  expect(rows).toBe(0)
})

it('replaces the empty database that another script made by looking for ours', async () => {
  expect(await page.evaluate('tables()')).toEqual([])
  expect(await page.evaluate('add()')).toBeUndefined()
  expect(await page.evaluate('Promise.all([tables(), errors])')).toEqual([['records'], []])
})

it('leaves a database of a later layout untouched', async () => {
  await page.evaluate(`connect(2, (db) => db.createObjectStore('later')).then((db) => db.close())`)
  expect(await page.evaluate('add()')).toBe(false)
  expect(await page.evaluate('tables()')).toEqual(['later'])
})
