import { describe, expect, it, vi } from 'vitest'
import { names, pass, rig, useFakeClock } from '../test/rig'

useFakeClock()

const HOUR = 3_600_000
const page = (status) => new Response('<!DOCTYPE html><title>Sign in</title>', { status })
const redirect = (status, location) => new Response(null, { status, headers: { location } })
const messages = (errors) => errors.map(({ message }) => message)

describe('a reply that faults the key or the address', () => {
  it.each([401, 402, 403, 404, 405, 410, 415])(
    'holds the queue after a %i, with one error',
    async (wrong) => {
      let status = wrong
      const { track, requests, arrived, failures, errors, stats } = rig(() => status)
      await track(names(250))
      await pass(60_000)
      expect(stats()).toMatchObject({ queued: 250, circuit: 'open' })
      expect(requests.length).toBeLessThan(10)
      status = 200
      await pass(60_000)
      expect([arrived.toSorted(), failures]).toEqual([names(250).toSorted(), []])
      expect(messages(errors)).toEqual([expect.stringMatching(`key or address.*HTTP ${wrong}`)])
    },
  )

  it('is told again when it recurs, and gives way to maxAge', async () => {
    const { track, errors, failures } = rig((_, index) => (index === 1 ? 200 : 401), {
      flushAt: 1,
      maxAge: HOUR,
    })
    await track(['a', 'b'])
    await pass(2 * HOUR)
    expect(failures).toEqual(['expired b'])
    expect(messages(errors).filter((message) => message.includes('HTTP 401'))).toHaveLength(2)
  })

  it('does not let one event that draws a 403 block the others for ever', async () => {
    const { track, arrived, stats } = rig(({ events }) => (events.includes('e3') ? 403 : 200), { flushAt: 8 })
    await track(names(40))
    await pass(HOUR)
    expect([arrived.length, stats()]).toMatchObject([39, { queued: 1, dropped: 0 }])
  })
})

describe("a reply that is not the vendor's", () => {
  it.each([200, 400])('keeps the events when it is a web page with a %i', async (status) => {
    let isCaptive = true
    const read = ({ text }) => (JSON.parse(text || '{}'), {})
    const { track, delivered, failures, errors } = rig(() => (isCaptive ? page(status) : 200), {}, { read })
    await track(names(20))
    await pass(60_000)
    expect([delivered, failures, errors.length]).toEqual([[], [], 1])
    isCaptive = false
    await pass(60_000)
    expect(delivered).toEqual(names(20))
  })

  it('takes a plain OK for a success, whatever its content type', async () => {
    const { track, delivered } = rig(() => new Response('OK', { headers: { 'content-type': 'text/html' } }))
    await track(names(20))
    await pass()
    expect(delivered).toEqual(names(20))
  })
})

describe('a reply that faults either one event or our access', () => {
  const read = ({ status }) => (status === 403 ? { suspect: true } : undefined)

  it.each([200, 400])('drops only that event if an empty batch gets a %i', async (forEmpty) => {
    const answer = ({ events }) => (events.includes('e37') ? 403 : events.length ? 200 : forEmpty)
    const { track, arrived, failures } = rig(answer, {}, { read })
    await track(names(100))
    await pass()
    expect([arrived, failures]).toEqual([names(100).filter((name) => name !== 'e37'), ['refused e37']])
  })

  it.each([1, 2, 3, 4, 5])('drops nothing if access is back after %i requests', async (count) => {
    const { track, arrived } = rig((_, index) => (index < count ? 403 : 200), { flushAt: 1 }, { read })
    await track(['a', 'b'])
    await pass(60_000)
    expect(arrived).toEqual(['a', 'b'])
  })
})

describe('a redirect', () => {
  const request = ({ json }) => ({ headers: { 'x-key': 'hunter2' }, body: json })

  it.each([307, 308])('is followed with the body and the headers after a %i', async (status) => {
    const answer = ({ url }) => (url.endsWith('/') ? 200 : redirect(status, '/events/'))
    const { track, requests, delivered } = rig(answer, { flushAt: 1 }, { request })
    await track(['a'])
    await pass()
    expect([delivered, requests[1]]).toMatchObject([
      ['a'],
      {
        url: 'https://acme.test/events/',
        events: ['a'],
        init: { method: 'POST', headers: { 'x-key': 'hunter2' } },
      },
    ])
  })

  it('leaves the headers behind on the way to another origin', async () => {
    const answer = ({ url }) => (url.includes('acme') ? redirect(307, 'https://other.test/e') : 200)
    const { track, requests, delivered } = rig(answer, { flushAt: 1 }, { request })
    await track(['a'])
    await pass()
    expect([delivered, requests[1].init.headers]).toEqual([['a'], { 'content-type': 'application/json' }])
  })

  it.each([
    ['a secret in the body', redirect(308, 'https://other.test/e'), 'hunter2'],
    ['a secret in the address', redirect(308, 'https://other.test/e?key=hunter2'), 'a'],
    ['plain http', redirect(308, 'http://acme.test/events'), 'a'],
    ['a change to GET', redirect(301, '/events/'), 'a'],
    ['a loop', redirect(308, '/events'), 'a'],
  ])('is reported and not followed if it means %s', async (_, reply, event) => {
    const { track, requests, errors, stats } = rig(() => reply, { flushAt: 1 }, { secrets: ['hunter2'] })
    await track([event])
    await pass(1000)
    expect(new Set(requests.map(({ url }) => url))).toEqual(new Set(['https://acme.test/events']))
    expect([stats().queued, messages(errors)]).toEqual([1, [expect.stringContaining('redirect')]])
  })
})

describe.each([
  ['back', -30 * 24 * HOUR],
  ['forward', 30 * 24 * HOUR],
])('when the clock goes %s', (_, change) => {
  const jump = () => vi.setSystemTime(Date.now() + change)

  it('sends the next event after a good retry', async () => {
    const { track, arrived } = rig((_, index) => (index ? 200 : 503), { flushAt: 1 })
    await track(['a'])
    await pass(500)
    jump()
    await track(['b'])
    await pass()
    expect(arrived).toEqual(['a', 'b'])
  })

  it('waits as long as Retry-After said, and no longer', async () => {
    const busy = new Response('', { status: 429, headers: { 'retry-after': '60' } })
    const { analytics, track, arrived } = rig((_, index) => (index ? 200 : busy), { flushAt: 1 })
    await track(['a'])
    await pass()
    jump()
    await Promise.all([analytics.flush({ timeout: 1000 }), pass(59_000)])
    expect(arrived).toEqual([])
    await pass(1000)
    expect(arrived).toEqual(['a'])
  })

  it('ends each event at its own maxAge', async () => {
    const { track, failures } = rig(() => 503, { flushAt: 1, maxAge: HOUR })
    await track(['before'])
    await pass(HOUR / 2)
    jump()
    await track(['after'])
    await pass(HOUR / 2 - 1000)
    expect(failures).toEqual([])
    await pass(HOUR / 4)
    expect(failures).toEqual(['expired before'])
    await pass(HOUR / 2)
    expect(failures).toEqual(['expired before', 'expired after'])
  })

  it("reads a date in Retry-After by the server's clock", async () => {
    const at = (time) => new Date(Date.now() + change + time).toUTCString()
    const busy = new Response('', { status: 503, headers: { date: at(0), 'retry-after': at(30_000) } })
    const { track, requests } = rig((_, index) => (index ? 200 : busy), { flushAt: 1 })
    await track(['a'])
    await pass(HOUR)
    expect(requests[1].at - requests[0].at).toBe(30_000)
  })
})
