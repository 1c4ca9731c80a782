import { expect, it, vi } from 'vitest'
import { names, never, pass, rig, useFakeClock } from '../test/rig'

useFakeClock()

it('sends at 20 events, or 10 s after the first', async () => {
  const { track, batches, delivered } = rig()
  await track(names(19))
  await pass(9_999)
  expect(batches()).toEqual([])
  await pass(1)
  await track(names(20))
  await pass()
  expect(batches()).toEqual([names(19), names(20)])
  expect(delivered).toHaveLength(39)
})

it('takes a flushAt that was set as the batch size, and keeps the remainder for the interval', async () => {
  const { track, batches } = rig(undefined, { flushAt: 5, flushInterval: 300 })
  await track(names(12))
  await pass()
  expect(batches().map(({ length }) => length)).toEqual([5, 5])
  await pass(300)
  expect(batches().flat()).toEqual(names(12))
})

it('sends a backlog in batches as large as the vendor takes, one at a time and in order', async () => {
  let release
  const { track, batches } = rig((_, index) => (index ? 200 : new Promise((resolve) => (release = resolve))))
  await track(names(250))
  await pass(50)
  expect(batches()).toHaveLength(1)
  release(200)
  await pass()
  expect(batches().map(({ length }) => length)).toEqual([100, 100, 50])
  expect(batches().flat()).toEqual(names(250))
})

it('sends everything when flushAt is more than a request holds', async () => {
  const { track, arrived } = rig(undefined, { flushAt: 250 })
  await track(names(250))
  await pass()
  expect(arrived).toEqual(names(250))
})

it('keeps as many requests in flight as concurrency allows', async () => {
  const { track, requests } = rig(never, { flushAt: 2, concurrency: 3 })
  await track(names(20))
  await pass()
  expect(requests).toHaveLength(3)
})

it('counts a batch in UTF-8 bytes', async () => {
  const limits = { batchSize: 100, batchBytes: 1000, itemBytes: 1000 }
  const { track, requests, arrived } = rig(undefined, {}, { limits })
  await track(names(20), { text: '€'.repeat(100) })
  await pass()
  expect(arrived).toEqual(names(20))
  expect(Math.max(...requests.map(({ init }) => Buffer.byteLength(init.body)))).toBeLessThanOrEqual(1001)
})

it('groups the items of a call by key, and tells the vendor the key', async () => {
  const { track, requests, stats } = rig(
    undefined,
    {},
    {
      map: ({ payload: { event } }) => ['a', 'b'].map((key) => ({ key, data: { event: key + event } })),
      request: ({ json, key }) => ({ url: `https://acme.test/${key}`, body: json }),
    },
  )
  await track(names(2))
  await pass(10_000)
  expect(requests).toMatchObject([
    { url: 'https://acme.test/a', events: ['ae0', 'ae1'] },
    { url: 'https://acme.test/b', events: ['be0', 'be1'] },
  ])
  expect(stats()).toMatchObject({ queued: 0, delivered: 4 })
})

it('shows the address of each request in its config, less the query, while fetch is called', async () => {
  const shown = []
  const request = ({ json }) => ({ url: 'https://acme.test/people?key=k', body: json })
  const { plugin, track } = rig(() => (shown.push(plugin.config.url), 200), { flushAt: 1 }, { request })
  shown.push(plugin.config.url)
  await track(['a'])
  await pass()
  expect(shown).toEqual(['https://acme.test/events', 'https://acme.test/people'])
})

it('says dropped for a call that maps to nothing, and failed for a mapping that throws', async () => {
  const map = ({ payload, abort }) =>
    payload.event === 'none' ? [] : payload.event === 'no' ? abort('why') : JSON.parse('{')
  const receipts = await rig(undefined, {}, { map }).track(['none', 'no', 'boom'])
  expect(receipts.map(({ destinations }) => destinations.acme)).toMatchObject([
    { status: 'dropped', reason: 'nothing to send' },
    { status: 'dropped', reason: 'why' },
    { status: 'failed' },
  ])
})

it('drops and reports an event over the size limit, and sends its neighbours', async () => {
  const { analytics, track, arrived, failures, errors } = rig()
  const [receipt] = await track(['big'], { text: 'x'.repeat(10_000) })
  await track(['small'])
  expect(await analytics.flush()).toEqual({ acme: { delivered: 1, failed: 1, pending: 0 } })
  expect(receipt.destinations.acme).toMatchObject({ status: 'dropped', reason: 'oversized' })
  expect([arrived, failures]).toEqual([['small'], ['oversized big']])
  expect(errors[0].message).toContain('10000 bytes')
})

it('drops the oldest past maxQueued, reports each, and warns once', async () => {
  const { analytics, track, arrived, failures, errors, stats } = rig(undefined, { maxQueued: 3 })
  await track(names(5))
  expect(stats()).toMatchObject({ queued: 3, dropped: 2, reasons: { overflow: 2 } })
  await analytics.flush()
  expect([arrived, failures]).toEqual([
    ['e2', 'e3', 'e4'],
    ['overflow e0', 'overflow e1'],
  ])
  expect(errors).toHaveLength(1)
})

it('drops and reports an event that has waited past maxAge', async () => {
  let status = 503
  const { track, arrived, failures } = rig(() => status, { maxAge: 100_000 })
  await track(['old'])
  await pass(100_001)
  status = 200
  await track(['new'])
  await pass(70_000)
  expect([arrived, failures]).toEqual([['new'], ['expired old']])
})

it('has no timer left once the queue is empty', async () => {
  const { track } = rig()
  await track(['a'])
  await pass(20_000)
  expect(vi.getTimerCount()).toBe(0)
})
