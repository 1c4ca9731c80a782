import { describe, expect, it, vi } from 'vitest'
import { durableStore, names, never, pass, rig, useFakeClock } from '../test/rig'

useFakeClock()

const slow = (time) => () => new Promise((resolve) => setTimeout(resolve, time, 200))
const leftOver = { rid: 'r', ts: Date.now(), key: '', body: '{"event":"earlier"}', bytes: 19 }
const withBacklog = () => durableStore((queue) => (queue.add([leftOver]), {}))

describe('flush', () => {
  it('covers events in hooks, in the queue and in flight, and counts since the previous one', async () => {
    const late = {
      name: 'late',
      trackStart: ({ payload }) => (payload.event === 'c' ? slow(50)().then(() => {}) : undefined),
    }
    const { analytics, track } = rig(slow(200), { flushAt: 2 }, {}, [late])
    await track(['a', 'b'])
    void track(['c'])
    const [counts] = await Promise.all([analytics.flush(), pass(1000)])
    expect(counts).toEqual({ acme: { delivered: 3, failed: 0, pending: 0 } })
    expect(await analytics.flush()).toEqual({ acme: { delivered: 0, failed: 0, pending: 0 } })
  })

  it('answers by its timeout with what is pending', async () => {
    const { analytics, track } = rig(never)
    await track(names(3))
    const [counts] = await Promise.all([analytics.flush({ timeout: 300 }), pass(300)])
    expect(counts).toEqual({ acme: { delivered: 0, failed: 0, pending: 3 } })
  })

  it('does not wait for events that came after it', async () => {
    const { analytics, track, arrived } = rig(slow(70))
    await track(['before'])
    const done = vi.fn()
    void analytics.flush().then(done)
    for (const name of names(50)) await Promise.all([track([name]), pass(10)])
    expect(done).toHaveBeenCalled()
    expect(arrived[0]).toBe('before')
  })

  it('cuts a long backoff short, but many of them do not hammer an open circuit', async () => {
    let status = 503
    const { analytics, track, requests, arrived } = rig(() => status)
    await track(['a'])
    await pass(300_000)
    const before = requests.length
    for (let call = 0; call < 100; call++) await Promise.all([analytics.flush({ timeout: 10 }), pass(10)])
    expect(requests.length - before).toBeLessThanOrEqual(3)
    status = 200
    await Promise.all([analytics.flush(), pass(600)])
    expect(arrived).toEqual(['a'])
  })
})

it('leaves no timer or request behind at close', async () => {
  const { analytics, track, requests, failures } = rig(never)
  await track(['a'])
  await Promise.all([analytics.close({ timeout: 100 }), pass(100)])
  expect([requests[0].init.signal.aborted, failures]).toEqual([true, ['closed a']])
  expect(vi.getTimerCount()).toBe(0)
})

it('sends nothing while it is disabled, and the rest once enabled', async () => {
  const { analytics, track, arrived } = rig()
  await track(['a'])
  await analytics.plugins.disable('acme')
  await Promise.all([analytics.flush(), pass(60_000)])
  expect(arrived).toEqual([])
  await analytics.plugins.enable('acme')
  await pass()
  expect(arrived).toEqual(['a'])
})

describe('purge', () => {
  it('erases queued events and retries, aborts the request, and takes new events', async () => {
    const { analytics, track, batches, requests, failures, errors } = rig(
      (_, index) => (index ? 200 : never()),
      { flushAt: 1 },
    )
    await track(['a', 'b'])
    await pass()
    analytics.dispatch({ type: 'purge', plugins: ['other'] })
    expect(failures).toEqual([])
    analytics.dispatch({ type: 'purge', plugins: ['acme'] })
    await track(['c'])
    await pass(60_000)
    expect([batches(), failures, errors]).toEqual([[['a'], ['c']], ['purged a', 'purged b'], []])
    expect(requests[0].init.signal.aborted).toBe(true)
  })

  it('reaches a disabled destination, and events that are not yet committed', async () => {
    const { analytics, track, failures } = rig(undefined, { store: durableStore() })
    await pass()
    void track(['a'])
    void analytics.plugins.disable('acme')
    analytics.dispatch({ type: 'purge', plugins: ['acme'] })
    await pass()
    expect(failures).toEqual(['purged a'])
  })
})

describe('with a durable store', () => {
  it('says accepted only once the event is stored, and commits a turn together', async () => {
    const commits = []
    const add = (queue) => (records) =>
      new Promise((resolve) => commits.push(() => resolve(queue.add(records))))
    const { track } = rig(undefined, { store: durableStore((queue) => ({ add: add(queue) })) })
    await pass()
    const settled = vi.fn()
    void track(names(5)).then(settled)
    await pass(1000)
    expect([settled.mock.calls.length, commits.length]).toEqual([0, 1])
    commits[0]()
    await pass()
    expect(settled.mock.calls[0][0].map(({ destinations }) => destinations.acme.status)).toEqual(
      Array(5).fill('accepted'),
    )
  })

  it('touches the store, and sends an earlier backlog, only once a gate lets it initialize', async () => {
    let isOpen = false
    const store = withBacklog()
    const open = vi.spyOn(store, 'open')
    const gate = { name: 'gate', gate: ({ target }) => target !== 'acme' || isOpen }
    const { analytics, arrived } = rig(undefined, { store }, {}, [gate])
    await pass(60_000)
    expect(open).not.toHaveBeenCalled()
    isOpen = true
    analytics.dispatch('changed')
    await pass(100)
    expect(arrived).toEqual(['earlier'])
  })

  it('picks up what others leave in it, and counts that as queued', async () => {
    let shared
    const { requests, stats } = rig(never, { store: durableStore((queue) => ((shared = queue), {})) })
    await pass(100)
    shared.add([leftOver])
    await pass(10_000)
    expect([requests[0].events, stats().queued]).toEqual([['earlier'], 1])
  })

  it('keeps unsent events at close, as pending and not as failed', async () => {
    const { analytics, track, failures } = rig(() => 503, { store: durableStore() })
    await track(['a'])
    const [counts] = await Promise.all([analytics.close({ timeout: 100 }), pass(100)])
    expect([counts, failures]).toEqual([{ acme: { delivered: 0, failed: 0, pending: 1 } }, []])
  })

  const full = () => {
    throw new Error('disk full')
  }
  it.each([
    ['add', durableStore(() => ({ add: full }))],
    ['open', { durable: true, open: full }],
  ])('sends from memory when its %s throws, and does not say accepted', async (_, store) => {
    const { analytics, track, arrived, errors } = rig(undefined, { store })
    const [receipt] = await track(['a'])
    expect(receipt.destinations.acme.status).toBe('held')
    expect(await analytics.flush()).toEqual({ acme: { delivered: 1, failed: 0, pending: 0 } })
    expect([arrived, errors[0].message]).toEqual([['a'], expect.stringContaining('disk full')])
  })

  it('counts an event once when both the store and the vendor refuse it', async () => {
    const { analytics, track } = rig(() => 400, { store: durableStore(() => ({ add: full })) })
    await track(['a'])
    const [counts] = await Promise.all([analytics.flush(), pass(1000)])
    expect(counts).toEqual({ acme: { delivered: 0, failed: 1, pending: 0 } })
  })

  it('counts stored and unstored events as pending, once each, while the store stalls', async () => {
    let isStalled = false
    const stalling = (call) => (value) => (isStalled ? slow(900)().then(() => call(value)) : call(value))
    const store = durableStore(({ add, claim, size }) => ({
      add: stalling(add),
      claim: stalling(claim),
      size: stalling(size),
    }))
    const { analytics, track, errors } = rig(undefined, { store })
    await pass()
    await track(['stored'])
    isStalled = true
    void track(['unstored'])
    const [counts] = await Promise.all([analytics.flush({ timeout: 200 }), pass(600)])
    isStalled = false
    expect([counts, errors]).toEqual([{ acme: { delivered: 0, failed: 0, pending: 2 } }, []])
  })

  it('names the queue by plugin, address and account, without giving the account away', async () => {
    const store = durableStore()
    const open = vi.spyOn(store, 'open')
    for (const vendor of [
      { account: 'key-1' },
      { account: 'key-2' },
      { account: 'key-1', url: 'https://eu.test/' },
      { account: 'key-1' },
    ])
      rig(undefined, { store }, vendor)
    await pass()
    const queues = open.mock.calls.map(([name]) => name)
    expect([new Set(queues).size, queues[3]]).toEqual([3, queues[0]])
    expect(queues.join()).not.toContain('key-')
  })
})
