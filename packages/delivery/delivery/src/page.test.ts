// @vitest-environment happy-dom
import { expect, it, vi } from 'vitest'
import { names, never, pass, rig, useFakeClock } from '../test/rig'
import { memoryStore } from './stores/memory'

useFakeClock()

const store = memoryStore()
const bytesOf = (requests) => requests.reduce((sum, { init }) => sum + Buffer.byteLength(init.body), 0)

function hide() {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
  document.dispatchEvent(new Event('visibilitychange'))
}

it('sends with keepalive when the page is hidden, and each later event at once', async () => {
  const { track, requests } = rig(undefined, { store })
  await track(['a'])
  hide()
  await pass()
  await track(['b'])
  await pass()
  expect(requests).toMatchObject([
    { events: ['a'], init: { keepalive: true } },
    { events: ['b'], init: { keepalive: true } },
  ])
})

it('does not wait for the request in flight when the page goes', async () => {
  const { track, batches } = rig(never, { store, flushAt: 1 })
  await track(['a', 'b'])
  await pass()
  expect(batches()).toEqual([['a']])
  window.dispatchEvent(new Event('pagehide'))
  await pass()
  expect(batches()).toEqual([['a'], ['b']])
})

it('keeps the keepalive bodies of all destinations under 64 KiB together', async () => {
  const both = [rig(never, { store, flushAt: 500 }), rig(never, { store, flushAt: 500 })]
  for (const { track } of both) await track(names(100), { text: 'x'.repeat(1000) })
  window.dispatchEvent(new Event('pagehide'))
  await pass()
  const requests = both.flatMap((each) => each.requests)
  expect(requests.every(({ init }) => init.keepalive)).toBe(true)
  expect(bytesOf(requests)).toBeGreaterThan(50_000)
  expect(bytesOf(requests)).toBeLessThan(65_536)
})

it('retries without keepalive, in case other scripts have used the quota', async () => {
  const answer = ({ init }) => (init.keepalive ? Promise.reject(new TypeError('Failed to fetch')) : 200)
  const { track, arrived } = rig(answer, { store, flushAt: 1 })
  await track(['a'])
  await pass(500)
  expect(arrived).toEqual(['a'])
})

it('neither sends nor deletes while offline, and sends at once when back', async () => {
  const onLine = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false)
  const { analytics, track, requests, arrived } = rig(undefined, { store })
  window.dispatchEvent(new Event('offline'))
  await track(names(30))
  await pass(600_000)
  expect(await analytics.flush()).toEqual({ acme: { delivered: 0, failed: 0, pending: 30 } })
  expect(requests).toEqual([])
  onLine.mockReturnValue(true)
  window.dispatchEvent(new Event('online'))
  await pass()
  expect(arrived).toEqual(names(30))
})

it('does not send again, as it goes, a request that its going has cut off', async () => {
  const { track, batches } = rig(() => Promise.reject(new TypeError('Failed to fetch')), { store })
  await track(['a'])
  hide()
  await pass()
  window.dispatchEvent(new Event('pagehide'))
  await track(['b'])
  await pass(1000)
  expect(batches()).toEqual([['a'], ['b']])
})

it('tries such a request again if the page stays after all', async () => {
  const { track, arrived } = rig((_, index) => (index ? 200 : Promise.reject(new TypeError())), { store })
  await track(['a'])
  hide()
  await pass(2000)
  expect(arrived).toEqual(['a'])
})
