import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { durableStore, names, never, pass, rig, useFakeClock } from '../test/rig'

useFakeClock()

/** An event is named `<user id>/<anonymous id>/<number>`. */
const vendor = { userOf: ({ event }) => event.split('/').slice(0, 2) }
const ofUsers = (count, users) => names(count).map((_, index) => `u${index % users}//${index}`)
const byUser = (events, userOf = (event) => event.split('/')[0]) =>
  events.toSorted((a, b) => userOf(a).localeCompare(userOf(b)))

/** An endpoint that answers after `delay(index)`, and notes how many requests it has at once. */
function endpoint(delay = () => 100, answer = () => 200) {
  const load = { now: 0, peak: 0 }
  async function reply(request, index) {
    load.peak = Math.max(load.peak, ++load.now)
    const status = answer(request, index, load.now)
    await new Promise((resolve) => setTimeout(resolve, delay(index)))
    load.now--
    return status
  }
  return { load, reply }
}

it('keeps the order of all events while one request at a time keeps up', async () => {
  const { load, reply } = endpoint()
  const { track, arrived } = rig(reply, {}, vendor)
  const events = ofUsers(1000, 37)
  for (let at = 0; at < 1000; at += 50) await Promise.all([track(events.slice(at, at + 50)), pass(100)])
  await pass(10_000)
  expect([load.peak, arrived]).toEqual([1, events])
})

it.each([
  ['memory', undefined],
  ['a durable store', durableStore()],
])(
  "sends a backlog in %s side by side, each user's in order, and then goes back to one request",
  async (_, store) => {
    const { load, reply } = endpoint((index) => 100 + ((index * 37) % 50))
    const { track, arrived } = rig(reply, { store }, vendor)
    await pass()
    await track(ofUsers(2000, 200))
    await pass(500)
    expect(byUser(arrived.splice(0))).toEqual(byUser(ofUsers(2000, 200)))
    load.peak = 0
    await track(ofUsers(200, 50))
    await pass(1000)
    expect([load.peak, arrived]).toEqual([1, ofUsers(200, 50)])
  },
)

it.each([
  ['a concurrency of 1', { concurrency: 1 }, vendor, 200, 1],
  ['a concurrency of 3, even for one user', { concurrency: 3 }, vendor, 1, 3],
  ['one request for a single user', {}, vendor, 1, 1],
  ['one request where users cannot be told apart', {}, {}, 200, 1],
])('keeps to %s', async (_, options, own, users, peak) => {
  const { load, reply } = endpoint()
  const { track, arrived } = rig(reply, options, own)
  await track(ofUsers(1000, users))
  await pass(2000)
  expect([load.peak, arrived]).toEqual([peak, ofUsers(1000, users)])
})

it('settles near what a vendor takes at once', async () => {
  let refused = 0
  const { reply } = endpoint(undefined, (_request, _index, now) => (now > 4 ? (refused++, 429) : 200))
  const { track, arrived } = rig(reply, { batchSize: 10 }, vendor)
  await track(ofUsers(4000, 400))
  await pass(10_000)
  const early = refused
  await pass(20_000)
  expect(byUser(arrived)).toEqual(byUser(ofUsers(4000, 400)))
  expect(refused - early).toBeLessThan(30)
})

it("keeps each visitor's order through sign-ins, failures, throttling and uneven replies", async () => {
  const visits = fc.array(fc.tuple(fc.nat(11), fc.nat(2)), { minLength: 60, maxLength: 150 })
  const replies = fc.array(fc.tuple(fc.constantFrom(200, 200, 200, 503, 413, 429), fc.nat(200)), {
    maxLength: 40,
  })
  const property = fc.asyncProperty(visits, replies, async (calls, script) => {
    // Each visitor is seen with both ids, or in one run of events with only one of them.
    const events = calls.map(([who, form], index) =>
      form ? `u${who}/a${who}/${index}` : who % 2 ? `u${who}//${index}` : `/a${who}/${index}`,
    )
    const { reply } = endpoint(
      (index) => 50 + (script[index]?.[1] ?? 0),
      ({ events }, index) =>
        script[index]?.[0] === 413 && events.length < 2 ? 200 : (script[index]?.[0] ?? 200),
    )
    const read = ({ status }) => (status === 429 ? { throttled: [0], retry: true, wait: 700 } : undefined)
    const { track, arrived } = rig(reply, { batchSize: 4 }, { ...vendor, read })
    await track(events)
    await pass(600_000)
    const visitor = (event) => /\d+/.exec(event)[0]
    expect(byUser(arrived, visitor)).toEqual(byUser(events, visitor))
  })
  await fc.assert(property, { seed: 14, numRuns: 25 })
})

describe('a throttled user', () => {
  function throttling(own = vendor) {
    const limit = { isOn: true }
    const isHot = (event) => limit.isOn && event.startsWith('u0/')
    const read = ({ status, json }) =>
      status === 429
        ? {
            throttled: JSON.parse(json).flatMap(({ event }, at) => (isHot(event) ? at : [])),
            retry: true,
            wait: 30_000,
          }
        : undefined
    return { limit, ...rig(({ events }) => (events.some(isHot) ? 429 : 200), {}, { ...own, read }) }
  }

  it('waits alone, in order, and for as long as the vendor said', async () => {
    const { limit, analytics, track, arrived, requests } = throttling()
    await track(ofUsers(1000, 2))
    const [counts] = await Promise.all([analytics.flush(), pass(200)])
    expect(counts.acme).toEqual({ delivered: 500, failed: 0, pending: 500 })
    const sent = requests.length
    limit.isOn = false
    await pass(29_000)
    expect(requests).toHaveLength(sent)
    await pass(1000)
    expect(byUser(arrived)).toEqual(byUser(ofUsers(1000, 2)))
  })

  it('is forgotten by a purge', async () => {
    const { limit, analytics, track, arrived } = throttling()
    await track(ofUsers(20, 1))
    await pass()
    analytics.dispatch({ type: 'purge', plugins: ['acme'] })
    limit.isOn = false
    await track(['u0//new'])
    await pass(60_000)
    expect(arrived).toEqual(['u0//new'])
  })

  it('makes all wait where users cannot be told apart', async () => {
    const { limit, track, arrived } = throttling({})
    await track(ofUsers(20, 2))
    await pass(29_000)
    limit.isOn = false
    expect(arrived).toEqual([])
    await pass(1000)
    expect(byUser(arrived)).toEqual(byUser(ofUsers(20, 2)))
  })
})

it.each([{ maxQueued: 200 }, { maxQueuedBytes: 3000 }])(
  'reports a queue that only grows before it passes %j',
  async (bound) => {
    const { track, errors, failures } = rig(never, bound)
    for (let round = 0; round < 8; round++) await Promise.all([track(names(20)), pass(100)])
    expect([errors.map(({ message }) => message), failures]).toEqual([
      [expect.stringContaining('half full')],
      [],
    ])
  },
)
