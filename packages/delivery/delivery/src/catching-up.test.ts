import { expect, it, vi } from 'vitest'
import { durableStore, names, never, pass, rig, useFakeClock } from '../test/rig'

useFakeClock()

const vendor = { userOf: ({ event }) => [event] }
const after = (time, status = 200) => new Promise((resolve) => setTimeout(resolve, time, status))

/** A store in which an earlier process has left these events. */
const leftBehind = (events, fields, replace = () => ({})) =>
  durableStore((queue) => {
    const body = (event) => JSON.stringify({ event })
    queue.add(events.map((rid) => ({ rid, ts: Date.now(), key: '', body: body(rid), bytes: 20, ...fields })))
    return replace(queue)
  })

it('flushes a backlog that was stored by a clock that is ahead', async () => {
  const store = leftBehind(names(5), { ts: Date.now() + 3_600_000 })
  const { analytics } = rig(() => after(100), { store, batchSize: 1 })
  await pass()
  const flushed = analytics.flush()
  await pass(1000)
  expect(await flushed).toEqual({ acme: { delivered: 5, failed: 0, pending: 0 } })
})

it('takes only a part of a backlog of large events into memory', async () => {
  const claim = vi.fn()
  const store = leftBehind(names(5000), { bytes: 30_000 }, (queue) => ({
    claim: claim.mockImplementation(queue.claim),
  }))
  const limits = { batchSize: 100, batchBytes: 1e6, itemBytes: 1e6 }
  const { arrived } = rig(() => after(100), { store, maxQueuedBytes: 1e9 }, { ...vendor, limits })
  await pass(5000)
  expect(arrived).toHaveLength(5000)
  expect(Math.max(...claim.mock.calls.map(([count]) => count)) * 30_000).toBeLessThanOrEqual(32e6)
})

it('makes its batches smaller for an endpoint that cannot answer a full one in time', async () => {
  const slowly = ({ events }) => (events.length > 30 ? never() : after(events.length * 300))
  const { track, arrived, requests } = rig(slowly, { concurrency: 1 }, vendor)
  await track(names(300))
  await pass(150_000)
  expect(arrived).toEqual(names(300))
  expect(requests.filter(({ events }) => events.length > 30)).toHaveLength(2)
})

it('returns to full batches after an outage in which nothing answered', async () => {
  let isUp = false
  const { track, arrived, batches } = rig(() => (isUp ? 200 : never()), {}, vendor)
  await track(names(500))
  await pass(600_000)
  const failed = batches().length
  isUp = true
  await pass(80_000)
  expect(arrived).toEqual(names(500))
  expect(batches().length - failed).toBeLessThan(15)
})

it('writes a large backlog back at close in parts that the store can take', async () => {
  let mostAtOnce = 0
  const stored = []
  const store = durableStore(() => ({
    async add(records) {
      if (records.length > mostAtOnce) throw new Error('no reply in time')
      stored.push(...records.map(({ body }) => JSON.parse(body).event))
    },
  }))
  const { analytics, track, failures } = rig(never, { store })
  await track(names(2500))
  mostAtOnce = 1000
  await Promise.all([analytics.close({ timeout: 0 }), pass(500)])
  expect([stored, failures]).toEqual([names(2500), []])
})

it('keeps a backlog that it sends with the wrong scheme, which a server calls a bad request', async () => {
  const refusal = () => new Response('Client sent an HTTP request to an HTTPS server.\n', { status: 400 })
  const { track, stats, errors } = rig(refusal)
  await track(names(50))
  await pass(5000)
  expect(stats()).toMatchObject({ queued: 50, dropped: 0 })
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('HTTPS server')])
})
