import { describe, expect, it, vi } from 'vitest'
import { durableStore, names, never, pass, rig, useFakeClock } from '../test/rig'

useFakeClock()

const statuses = (receipts) => receipts.map(({ destinations }) => destinations.acme.status)

/** A durable store that fails each call while `isDown`. */
function unreliableStore() {
  const state = { isDown: false }
  const guard = (call) => async (value) => {
    if (state.isDown) throw new Error('no connection')
    return call(value)
  }
  state.store = durableStore((queue) => {
    state.queue = queue
    return Object.fromEntries(
      ['add', 'claim', 'ack', 'size', 'clear'].map((name) => [name, guard(queue[name])]),
    )
  })
  return state
}

describe('a store that fails and returns', () => {
  it('gets what was held in memory, and each event is sent once', async () => {
    let status = 503
    const disk = unreliableStore()
    const { plugin, track, arrived, stats } = rig(() => status, { store: disk.store })
    await pass()
    disk.isDown = true
    expect(statuses(await track(names(150)))).toEqual(Array(150).fill('held'))
    await pass(5000)
    expect([disk.queue.size(), plugin.methods.health().store]).toEqual([0, 'failed'])
    disk.isDown = false
    await pass(1000)
    expect([disk.queue.size(), stats().queued, plugin.methods.health().store]).toEqual([150, 150, 'ok'])
    status = 200
    await pass(60_000)
    expect([arrived, disk.queue.size()]).toEqual([names(150), 0])
  })

  it('gets them at close, those in a request too', async () => {
    const disk = unreliableStore()
    const { analytics, track, failures } = rig(never, { store: disk.store })
    await pass()
    disk.isDown = true
    await track(names(100))
    await pass()
    disk.isDown = false
    await Promise.all([analytics.close({ timeout: 50 }), pass(50)])
    expect([disk.queue.size(), failures]).toEqual([100, []])
  })

  it('is reported once for each outage', async () => {
    const disk = unreliableStore()
    const { track, errors } = rig(undefined, { store: disk.store })
    for (const isDown of [true, true, false, true]) {
      disk.isDown = isDown
      await track(['a'])
      await pass(20_000)
    }
    expect(errors).toHaveLength(2)
  })

  it('is purged then, if a purge did not reach it', async () => {
    const disk = unreliableStore()
    const { analytics, track, arrived, failures } = rig(undefined, { store: disk.store })
    await pass()
    await track(['private'])
    disk.isDown = true
    analytics.dispatch({ type: 'purge', plugins: ['acme'] })
    await pass(3000)
    disk.isDown = false
    await track(['later'])
    await pass(60_000)
    expect([arrived, failures]).toEqual([['later'], ['purged private']])
  })
})

it.each([undefined, 1000])(
  'says held, not failed, of an event that a slow store takes in the end, with a hookTimeout of %s',
  async (hookTimeout) => {
    const late = (queue) => (records) =>
      new Promise((resolve) => setTimeout(() => resolve(queue.add(records)), 8000))
    const { track, arrived } = rig(
      undefined,
      { store: durableStore((queue) => ({ add: late(queue) })) },
      {},
      [],
      hookTimeout,
    )
    await pass()
    const [receipts] = await Promise.all([track(['a']), pass(20_000)])
    expect([statuses(receipts), arrived]).toEqual([['held'], ['a']])
  },
)

describe('after keepAccepted', () => {
  it.each([{ maxQueued: 3 }, { maxQueuedBytes: 44 }])(
    'refuses new events at %j, and evicts none',
    async (bound) => {
      const { analytics, plugin, track, arrived, failures } = rig(undefined, bound)
      await track(['e0'])
      plugin.methods.keepAccepted()
      const receipts = await track(names(5).slice(1))
      expect(statuses(receipts)).toEqual(['accepted', 'accepted', 'failed', 'failed'])
      expect(receipts[3].destinations.acme.error.retryable).toBe(true)
      expect(plugin.methods.health().load).toBeGreaterThan(0.9)
      expect(await analytics.flush()).toEqual({ acme: { delivered: 3, failed: 2, pending: 0 } })
      expect([arrived, failures, plugin.methods.health().load]).toEqual([names(3), [], 0])
    },
  )

  it('evicts none when others have filled a shared store, and soon knows of that', async () => {
    const disk = unreliableStore()
    const { plugin, track, failures } = rig(never, { store: disk.store, maxQueued: 3 })
    plugin.methods.keepAccepted()
    await pass()
    disk.queue.add(names(3).map((rid) => ({ rid, ts: Date.now(), key: '', body: '{}', bytes: 2 })))
    await track(['a'])
    await pass(1000)
    expect([statuses(await track(['b'])), disk.queue.size(), failures]).toEqual([['failed'], 4, []])
  })

  it('refuses what the store fails to take, until it is back', async () => {
    const disk = unreliableStore()
    const { plugin, track, arrived } = rig(undefined, { store: disk.store })
    plugin.methods.keepAccepted()
    disk.isDown = true
    const [refused] = await track(['a'])
    expect(refused.destinations.acme).toMatchObject({ status: 'failed', error: { retryable: true } })
    expect(plugin.methods.health()).toEqual({ load: 0, store: 'failed', durable: true })
    disk.isDown = false
    await pass(1000)
    expect([plugin.methods.health().store, statuses(await track(['b']))]).toEqual(['ok', ['accepted']])
    await pass(10_000)
    expect(arrived).toEqual(['b'])
  })

  it.each([
    [{}, []],
    [{ maxAge: 86_400_000 }, ['expired a']],
  ])('lets events expire only by a maxAge that was chosen: %j', async (options, expired) => {
    const { plugin, track, failures } = rig(() => 503, { maxRetryDelay: 86_400_000, ...options })
    plugin.methods.keepAccepted()
    await track(['a'])
    await pass(10 * 86_400_000)
    expect(failures).toEqual(expired)
  })
})

it('leaves no timer behind at close while its store is down', async () => {
  const disk = unreliableStore()
  disk.isDown = true
  const { analytics, track, failures } = rig(() => 503, { store: disk.store })
  await track(['a'])
  await Promise.all([analytics.close({ timeout: 50 }), pass(50)])
  expect([failures, vi.getTimerCount()]).toEqual([['closed a'], 0])
})
