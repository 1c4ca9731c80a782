import { memoryStore } from '@x/delivery'
import { webhook } from '@x/webhook'
import { describe, expect, it, vi } from 'vitest'
import { basic, event, recorder, setUp } from '../test/fixtures'

/** A destination that answers when the test lets it. */
function slow() {
  const waiting = []
  const plugin = {
    name: 'slow',
    track: () => new Promise((resolve, reject) => waiting.push({ resolve, reject })),
  }
  return { plugin, waiting, reached: (count) => vi.waitFor(() => expect(waiting).toHaveLength(count), 5000) }
}

const refusal = ({ status, headers }) => [status, Number(headers.get('retry-after')) > 0]

describe('200', () => {
  it('comes only when every destination has accepted', async () => {
    const { plugin, waiting, reached } = slow()
    const answered = vi.fn()
    const reply = setUp({}, [plugin]).batch([event()])
    void reply.then(answered)
    await reached(1)
    expect(answered).not.toHaveBeenCalled()
    waiting[0].resolve()
    expect((await reply).status).toBe(200)
  })

  it('comes for an event that a step drops or whose destination is switched off', async () => {
    const off = { ...recorder('off').plugin, enabled: false }
    const { batch } = setUp({}, [off, { name: 'filter', trackStart: ({ abort }) => abort('noise') }])
    expect((await batch([event()])).status).toBe(200)
  })

  it('waits for a step that is slow to load, and passes each event on once', async () => {
    let isLoaded = false
    const step = { name: 'step', trackStart() {}, loaded: () => isLoaded }
    const { batch, got } = setUp({}, [step], { hookTimeout: 100, loadTimeout: 1 })
    const reply = batch([event(), event()])
    setTimeout(() => (isLoaded = true), 60)
    expect((await reply).status).toBe(200)
    expect(got).toHaveLength(2)
  })

  it('waits for a destination that is still loading at the start', async () => {
    const late = recorder('late')
    const initialize = () => new Promise((resolve) => setTimeout(resolve, 30))
    expect((await setUp({}, [{ ...late.plugin, initialize }]).batch([event()])).status).toBe(200)
    expect(late.got).toHaveLength(1)
  })
})

describe('503 with Retry-After', () => {
  it.each([
    ['a destination throws', { track: () => Promise.reject(new Error('down')) }],
    ['a destination has it in memory only', { track: () => ({ held: 'the store failed' }) }],
    ['a destination failed to start', { track() {}, initialize: () => Promise.reject(new Error('no')) }],
    ['a step throws', { trackStart: () => Promise.reject(new Error('bug')) }],
    ['a gate holds the event', { gate: ({ payload }) => !payload }],
  ])('comes when %s', async (_, hooks) => {
    expect(refusal(await setUp({}, [{ name: 'other', ...hooks }]).batch([event()]))).toEqual([503, true])
  })

  it('comes while a destination is late in loading, which then gets each event once', async () => {
    const late = recorder('late')
    let isLoaded = false
    const { batch } = setUp({}, [{ ...late.plugin, loaded: () => isLoaded }], { loadTimeout: 10 })
    const events = [event()]
    expect(refusal(await batch(events))).toEqual([503, true])
    isLoaded = true
    await vi.waitFor(async () => expect((await batch(events)).status).toBe(200), 5000)
    expect(late.got).toHaveLength(1)
  })

  it('comes while the instance closes, and afterwards', async () => {
    let finish
    const flush = () => new Promise((resolve) => (finish = resolve))
    const { analytics, batch } = setUp({}, [{ name: 'closing', track() {}, flush }])
    await new Promise((resolve) => analytics.ready(resolve))
    const closed = analytics.close()
    await vi.waitFor(() => expect(finish).toBeDefined())
    expect(refusal(await batch([event()]))).toEqual([503, true])
    finish()
    await closed
    expect(refusal(await batch([event()]))).toEqual([503, true])
  })

  it('comes while the collector is disabled', async () => {
    const { analytics, batch } = setUp()
    await analytics.plugins.disable('collector')
    expect(refusal(await batch([event()]))).toEqual([503, true])
  })

  it('becomes 500 for an event that keeps making a step fail, while its neighbour is passed on once', async () => {
    const step = { name: 'step', trackStart: ({ payload }) => void payload.properties.list.length }
    const { batch, got } = setUp({}, [step])
    const events = [event(), event({ properties: { list: [] } })]
    const statuses = []
    for (let attempt = 0; attempt < 6; attempt++) statuses.push((await batch(events)).status)
    expect(statuses).toEqual([503, 503, 503, 503, 500, 500])
    expect(got).toHaveLength(1)
  })
})

describe('a queue', () => {
  /** A webhook whose endpoint is down until `endpoint.isUp`. */
  function queued(options) {
    const endpoint = { isUp: false, rids: [] }
    async function fetch(_, { body }) {
      if (endpoint.isUp) endpoint.rids.push(...JSON.parse(body).batch.map(({ meta }) => meta.rid))
      return new Response('', { status: endpoint.isUp ? 200 : 503 })
    }
    return {
      endpoint,
      ...setUp({}, [webhook({ url: 'https://crm.example', fetch, retryDelay: 1, ...options })]),
    }
  }
  const many = (length) => Array.from({ length }, () => event())
  const idsOf = (events) => events.map(({ messageId }) => messageId)

  it('that nears its bound has requests refused before they reach any step', async () => {
    const { batch, got } = queued({ maxQueued: 20 })
    expect((await batch(many(18))).status).toBe(200)
    expect(refusal(await batch(many(1)))).toEqual([503, true])
    expect(got).toHaveLength(18)
  })

  it('evicts nothing for a batch that would pass its bound, which gets through by being sent again', async () => {
    const { batch, endpoint, analytics } = queued({ maxQueued: 20 })
    const [first, large] = [many(10), many(200)]
    expect((await batch(first)).status).toBe(200)
    let { status } = await batch(large)
    endpoint.isUp = true
    for (expect(status).toBe(503); status === 503; await analytics.flush()) ({ status } = await batch(large))
    expect(status).toBe(200)
    expect(endpoint.rids.toSorted()).toEqual(idsOf([...first, ...large]).sort())
  })

  it('whose store fails has requests refused until the store is back', async () => {
    let isBroken = true
    const open = (...args) => {
      const queue = memoryStore().open(...args)
      const guarded = (method) => async (given) =>
        isBroken ? Promise.reject(new Error('disk')) : queue[method](given)
      return { ...queue, add: guarded('add'), size: guarded('size') }
    }
    const { batch, endpoint, analytics } = queued({ store: { durable: true, open } })
    const events = many(3)
    for (let attempt = 0; attempt < 2; attempt++) expect(refusal(await batch(events))).toEqual([503, true])
    isBroken = false
    endpoint.isUp = true
    await vi.waitFor(async () => expect((await batch(events)).status).toBe(200), 10_000)
    await analytics.flush()
    expect(endpoint.rids).toEqual(idsOf(events))
  })
})

describe('a resent id', () => {
  it('is acknowledged and not passed on, also within one batch', async () => {
    const { batch, got, analytics } = setUp()
    const once = event()
    for (const events of [[once, once], [once]]) expect((await batch(events)).status).toBe(200)
    expect(got).toHaveLength(1)
    expect(analytics.plugins.collector.stats().events).toMatchObject({ accepted: 1, duplicate: 2 })
  })

  it("is another event under another key, so no source can suppress another's", async () => {
    const { batch, got } = setUp()
    const events = [event()]
    for (const key of ['open', 'server']) await batch(events, basic(key))
    expect(got).toHaveLength(2)
  })

  it('goes only to the destinations that did not take it', async () => {
    const track = vi.fn().mockRejectedValueOnce(new Error('down'))
    const { batch, got } = setUp({}, [{ name: 'flaky', track }])
    const events = [event()]
    expect([(await batch(events)).status, (await batch(events)).status]).toEqual([503, 200])
    expect([got.length, track.mock.calls.length]).toEqual([1, 2])
  })

  it('shares the fate of a first copy that is still in progress, even past the timeout', async () => {
    const { plugin, waiting, reached } = slow()
    const { batch } = setUp({ limits: { acceptTimeout: 10 } }, [plugin])
    const events = [event()]
    for (let attempt = 0; attempt < 2; attempt++) expect(refusal(await batch(events))).toEqual([503, true])
    await reached(1)
    waiting[0].resolve()
    expect((await batch(events)).status).toBe(200)
    expect(waiting).toHaveLength(1)
  })

  it('is not acknowledged if that first copy then fails', async () => {
    const { plugin, waiting, reached } = slow()
    const { batch } = setUp({}, [plugin])
    const resent = event()
    const first = batch([resent])
    await reached(1)
    const second = batch([resent, event()])
    await reached(2)
    waiting[1].resolve()
    waiting[0].reject(new Error('down'))
    expect([(await first).status, (await second).status]).toEqual([503, 503])
  })

  it('is passed on again after the window, whatever the wall clock does', async () => {
    const { batch, got } = setUp({ limits: { resendWindow: 60_000 } })
    const events = [event()]
    await batch(events)
    const wall = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 1e9)
    await batch(events)
    wall.mockRestore()
    expect(got).toHaveLength(1)
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 60_002)
    await batch(events)
    clock.mockRestore()
    expect(got).toHaveLength(2)
  })

  it('is remembered among the latest `resendIds`, and never among twice as many', async () => {
    const { batch, got } = setUp({ limits: { resendIds: 10 } })
    const events = Array.from({ length: 25 }, () => event())
    await batch(events)
    await batch(events.slice(-10))
    expect(got).toHaveLength(25)
    await batch(events.slice(0, 5))
    expect(got).toHaveLength(30)
  })
})

it('takes no more events while thousands are stuck in a plugin, and takes them again afterwards', async () => {
  const { plugin, waiting } = slow()
  const { batch } = setUp({ limits: { acceptTimeout: 1 } }, [plugin], { hookTimeout: 60_000 })
  const send = () => batch(Array.from({ length: 500 }, () => event()))
  for (let sent = 0; sent < 12; sent++) expect(refusal(await send())).toEqual([503, true])
  expect(waiting).toHaveLength(5000)

  for (const { resolve } of waiting.splice(0)) resolve()
  await vi.waitFor(async () => {
    await batch([event()])
    expect(waiting).not.toHaveLength(0)
  })
})
