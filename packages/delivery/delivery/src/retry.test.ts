import fc from 'fast-check'
import { inspect } from 'node:util'
import { expect, it, vi } from 'vitest'
import { names, never, pass, rig, useFakeClock } from '../test/rig'

useFakeClock()

const waitFor = (header) => new Response('', { status: 429, headers: { 'retry-after': header } })

it.each([302, 408, 429, 500, 503])('sends the same body again after a %i', async (status) => {
  const { track, requests, arrived, stats } = rig((_, index) => (index ? 200 : status), { flushAt: 2 })
  await track(names(2))
  await pass(500)
  expect(arrived).toEqual(names(2))
  expect(requests[1].init.body).toBe(requests[0].init.body)
  expect(stats()).toMatchObject({ retried: 2, delivered: 2, dropped: 0 })
})

it('doubles the wait up to maxRetryDelay, less a random part', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0.5)
  const { track, requests } = rig(() => 503, { flushAt: 1, retryDelay: 400, maxRetryDelay: 2000 })
  await track(['a'])
  await pass(5100)
  expect(requests.slice(1).map(({ at }, index) => at - requests[index].at)).toEqual([
    300, 600, 1200, 1500, 1500,
  ])
})

it.each([
  ['seconds', () => '60'],
  ['a date', () => new Date(Date.now() + 61_000).toUTCString()],
])('honours Retry-After as %s, through a flush too', async (_, header) => {
  const { analytics, track, requests, arrived } = rig((_, index) => (index ? 200 : waitFor(header())), {
    flushAt: 1,
  })
  await track(['a'])
  await pass(59_000)
  expect(await analytics.flush({ timeout: 500 })).toEqual({ acme: { delivered: 0, failed: 0, pending: 1 } })
  expect(requests).toHaveLength(1)
  await pass(2000)
  expect(arrived).toEqual(['a'])
})

it('reports what a 60 s wait kept it from sending when it is closed after 10 s', async () => {
  const { analytics, track, requests, failures } = rig(() => waitFor('60'), { flushAt: 1 })
  await track(['a', 'b'])
  await pass(10_000)
  expect(await analytics.close()).toEqual({ acme: { delivered: 0, failed: 0, pending: 2 } })
  await pass(120_000)
  expect([requests.length, failures]).toEqual([1, ['closed a', 'closed b']])
})

it('gives up on a stalled request, even if fetch ignores the signal', async () => {
  const { track, requests, arrived } = rig((_, index) => (index ? 200 : never()), {
    flushAt: 1,
    requestTimeout: 700,
  })
  await track(['a'])
  await pass(1200)
  expect([requests[0].init.signal.aborted, arrived]).toEqual([true, ['a']])
})

it('makes few requests and one warning when all are blocked, and recovers', async () => {
  let isBlocked = true
  const answer = () => (isBlocked ? Promise.reject(new TypeError('Failed to fetch')) : 200)
  const { track, requests, arrived, errors, stats } = rig(answer, { flushAt: 1, concurrency: 1 })
  for (const name of names(300)) await Promise.all([track([name]), pass(1000)])
  expect(requests.length).toBeLessThan(18)
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('Failed to fetch')])
  expect(stats()).toMatchObject({ circuit: 'open', queued: 300 })
  isBlocked = false
  await pass(60_000)
  expect([arrived, stats().circuit]).toEqual([names(300), 'closed'])
})

it.each([400, 413])('splits a batch refused with %i until only the offender is dropped', async (status) => {
  const { track, requests, arrived, failures } = rig(({ events }) => (events.includes('e37') ? status : 200))
  await track(names(64))
  await pass()
  expect(arrived).toEqual(names(64).filter((name) => name !== 'e37'))
  expect([failures, requests.length]).toEqual([['refused e37'], 13])
})

it('follows a verdict by index', async () => {
  const verdicts = [{ failed: [0], retry: true }, { retry: [1], wait: 30_000 }, {}]
  const { track, batches, delivered, failures } = rig(
    undefined,
    { flushAt: 4 },
    { read: () => verdicts.shift() },
  )
  await track(names(4))
  await pass(29_999)
  expect([delivered, failures]).toEqual([['e1', 'e3'], ['refused e0']])
  await pass(1)
  expect(batches()).toEqual([names(4), ['e1', 'e2', 'e3'], ['e2']])
})

it('goes by the status when the reply cannot be read', async () => {
  const read = ({ text }) => JSON.parse(text)
  const { track, delivered } = rig((_, index) => (index ? 200 : 502), { flushAt: 1 }, { read })
  await track(['a'])
  await pass(500)
  expect(delivered).toEqual(['a'])
})

it('delivers round an event that crashes the endpoint, and keeps that one', async () => {
  const { track, arrived, stats } = rig(({ events }) => (events.includes('e3') ? 500 : 200), { flushAt: 8 })
  await track(names(40))
  await pass(600_000)
  expect(arrived.toSorted()).toEqual(
    names(40)
      .toSorted()
      .filter((name) => name !== 'e3'),
  )
  expect(stats()).toMatchObject({ queued: 1, dropped: 0 })
})

it('delivers everything on a flush after hours of 500s', async () => {
  let status = 500
  const { analytics, track, arrived } = rig(() => status)
  await track(names(500))
  await pass(3 * 3_600_000)
  status = 200
  await Promise.all([analytics.flush(), pass(1000)])
  expect(arrived.toSorted()).toEqual(names(500).toSorted())
})

it('keeps secrets out of errors and of its public config', async () => {
  const secret = 's3cr&t'
  const url = `https://acme.test/events?key=${encodeURIComponent(secret)}`
  const answer = (_, index) =>
    index < 5
      ? Promise.reject(new Error('failed', { cause: new Error(url) }))
      : new Response(`bad ${secret}`, { status: 401 })
  const { analytics, track, errors } = rig(answer, { flushAt: 1 }, { url, secrets: [secret] })
  await track(['a'])
  await pass(60_000)
  expect(errors.map(({ message }) => message.includes('***'))).toEqual([true, true])
  expect(inspect([errors, analytics.getState()], { depth: 9 })).not.toContain('s3cr')
})

it('ends each event as delivered or reported, exactly once, whatever the replies', async () => {
  const replies = fc.array(fc.constantFrom(200, 400, 401, 429, 500, 'reset', 'stall'), { maxLength: 30 })
  const options = fc.record({
    flushAt: fc.integer({ min: 1, max: 30 }),
    concurrency: fc.integer({ min: 1, max: 4 }),
    maxQueued: fc.integer({ min: 10, max: 80 }),
  })
  const property = fc.asyncProperty(replies, options, async (script, chosen) => {
    const answer = (_, index) => {
      const reply = script[index] ?? 200
      return reply === 'stall' ? never() : reply === 'reset' ? Promise.reject(new Error('reset')) : reply
    }
    const { track, arrived, delivered, failures, stats } = rig(answer, chosen)
    for (const name of names(60)) await Promise.all([track([name]), pass(20)])
    await pass(3_600_000)
    expect([...delivered, ...failures.map((each) => each.split(' ')[1])].toSorted()).toEqual(
      names(60).toSorted(),
    )
    expect(delivered.toSorted()).toEqual(arrived.toSorted())
    expect(stats()).toMatchObject({ queued: 0, delivered: delivered.length, dropped: failures.length })
  })
  await fc.assert(property, { seed: 7, numRuns: 40 })
})
