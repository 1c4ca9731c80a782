import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { deferred, fail, never, recorder, setUp, sleep, statuses } from '../test/fixtures'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('a blocked vendor holds only its own events; ready fires, and a late one still gets them', async () => {
  let loaded = false
  const [slow, b] = [recorder('slow', { loaded: () => loaded }), recorder('b')]
  const { analytics, errors } = setUp([slow, b])
  const ready = vi.fn()
  analytics.ready(({ payload }) => ready(payload))
  expect(statuses(await analytics.track('one'))).toEqual({ slow: 'held', b: 'accepted' })
  await vi.advanceTimersByTimeAsync(10_000)
  expect(errors).toMatchObject([{ plugin: 'slow', hook: 'loaded' }])
  analytics.track('two')
  loaded = true
  await vi.advanceTimersByTimeAsync(1000)
  expect(slow.got).toEqual(b.got)
  expect(ready).toHaveBeenCalledExactlyOnceWith({
    type: 'ready',
    plugins: ['b'],
    failed: ['slow'],
    disabled: [],
  })
  expect(vi.getTimerCount()).toBe(0)
})

test('at most `maxHeld` events are held for a destination: the oldest fail, with one report', async () => {
  const load = deferred()
  const a = recorder('a', { initialize: () => load.promise })
  const { analytics, errors } = setUp([a], { maxHeld: 1000 })
  const failed = []
  analytics.on('trackAborted:a', ({ payload }) => failed.push(payload.meta.rid))
  const receipts = await Promise.all(Array.from({ length: 1002 }, (_, n) => analytics.track('x', { n })))
  load.resolve()
  await vi.advanceTimersByTimeAsync(0)
  expect(a.got.map(({ properties }) => properties.n)).toEqual(Array.from({ length: 1000 }, (_, n) => n + 2))
  expect(failed).toEqual(receipts.slice(0, 2).map(({ payload }) => payload.meta.rid))
  expect(errors).toMatchObject([{ plugin: 'a', error: { message: expect.stringContaining('maxHeld') } }])
})

test('events wait for a transform that is initializing, but only those behind it', async () => {
  let secret
  const mask = {
    name: 'mask',
    initialize: () => sleep(20_000).then(() => (secret = 'email')),
    'track:a': ({ payload }) => void delete payload.properties[secret],
  }
  const [a, b] = [recorder('a'), recorder('b')]
  const sent = setUp([mask, a, b]).analytics.track('x', { email: 'e' })
  expect(b.got).toHaveLength(1)
  await vi.advanceTimersByTimeAsync(500)
  expect((await sent).destinations.a).toMatchObject({ status: 'held', by: 'mask' })
  await vi.advanceTimersByTimeAsync(20_000)
  expect(a.got.map(({ properties }) => properties)).toEqual([{}])
})

test.each([
  ['`maxHeld`', { maxHeld: 1000 }, [1000, 2000, 1]],
  ['on a server, all 3,000', {}, [3000, 0, 0]],
])('%s events wait for a transform, and any overflow is reported once', async (_, config, expected) => {
  const a = recorder('a')
  const slow = { name: 't', initialize: () => sleep(10), trackStart() {} }
  const { analytics, errors } = setUp([slow, a], config)
  const receipts = Promise.all(Array.from({ length: 3000 }, () => analytics.track('x')))
  await vi.advanceTimersByTimeAsync(10)
  const failed = (await receipts).filter(({ destinations }) => destinations.a.status === 'failed')
  expect([a.got.length, failed.length, errors.length]).toEqual(expected)
})

test.each([
  ['rejects', async () => fail(), undefined, 'failed'],
  ['rejects', async () => fail(), 'continue', 'accepted'],
  ['hangs', never, 'continue', 'accepted'],
])('behind a transform whose initialize %s, onError decides (%#)', async (_, initialize, onError, status) => {
  const trackStart = vi.fn()
  const { analytics } = setUp([{ name: 't', initialize, onError, trackStart }, recorder('a')], {
    loadTimeout: 100,
  })
  const sent = analytics.track('x')
  await vi.advanceTimersByTimeAsync(100)
  expect(statuses(await sent)).toEqual({ a: status })
  expect(trackStart).not.toHaveBeenCalled()
})

test('a destination whose initialize throws fails its events, and can be tried again with enable', async () => {
  const a = recorder('a', { initialize: vi.fn().mockImplementationOnce(fail) })
  const { analytics } = setUp([a, recorder('b')])
  expect(statuses(await analytics.track('one'))).toEqual({ a: 'failed', b: 'accepted' })
  await analytics.plugins.enable('a')
  await analytics.track('two')
  expect(a.events()).toEqual(['two'])
})

test('an initialize that awaits a call does not deadlock', async () => {
  const a = recorder('a')
  setUp([{ name: 't', initialize: ({ instance }) => instance.track('hello'), trackStart() {} }, a])
  await vi.advanceTimersByTimeAsync(600)
  expect(a.events()).toEqual(['hello'])
})

test('a gate holds back initialization and events, then lets them through or drops them', async () => {
  const choice = {}
  const gate = ({ target, abort }) => (choice[target] === false ? abort('refused') : choice[target] === true)
  const [a, b] = ['a', 'b'].map((name) => recorder(name, { initialize: vi.fn() }))
  const { analytics } = setUp([a, b, { name: 'guard', gate }])
  const aborted = vi.fn()
  analytics.on('trackAborted:b', ({ payload }) => aborted(payload.event, payload.abort.reason))
  expect((await analytics.track('one')).destinations.a).toEqual({ status: 'held', by: 'guard' })
  expect(await analytics.flush()).toMatchObject({ a: { pending: 1 } })
  expect(a.initialize).not.toHaveBeenCalled()
  Object.assign(choice, { a: true, b: false })
  analytics.dispatch('chosen')
  expect([a.events(), b.events()]).toEqual([['one'], []])
  expect(b.initialize).not.toHaveBeenCalled()
  expect(aborted).toHaveBeenCalledExactlyOnceWith('one', 'refused')
})

test('a gate that opens without a dispatch is noticed by the next event', async () => {
  let open = false
  const a = recorder('a', { initialize: vi.fn() })
  const { analytics } = setUp([{ name: 'guard', gate: ({ abort }) => open || abort() }, a])
  await analytics.track('one')
  open = true
  expect(statuses(await analytics.track('two'))).toEqual({ a: 'accepted' })
  expect(a.initialize).toHaveBeenCalledOnce()
})

test('a gate that throws fails closed', async () => {
  const a = recorder('a')
  expect(statuses(await setUp([{ name: 'guard', gate: fail }, a]).analytics.track('x'))).toEqual({
    a: 'failed',
  })
})

test('a blocked vendor that also has a Start hook holds up no other destination', async () => {
  const blocked = recorder('blocked', { trackStart() {}, loaded: () => false })
  expect(statuses(await setUp([blocked, recorder('b')]).analytics.track('x'))).toEqual({
    blocked: 'held',
    b: 'accepted',
  })
})

test('an async gate fails closed', async () => {
  const { analytics, errors } = setUp([{ name: 'guard', gate: async () => true }, recorder('a')])
  expect(statuses(await analytics.track('x'))).toEqual({ a: 'failed' })
  expect(errors[0].error.message).toBe('gate must not be async')
})

test('a call from bootstrap waits for a later plugin’s gate, and removing the gate releases it', async () => {
  let shut = false
  const a = recorder('a')
  const early = { name: 'early', bootstrap: ({ instance }) => void instance.track('x') }
  const { analytics } = setUp([
    early,
    { name: 'guard', bootstrap: () => (shut = true), gate: () => !shut },
    a,
  ])
  expect(a.got).toEqual([])
  await analytics.remove('guard')
  expect(a.events()).toEqual(['x'])
})

test('add does not wait for another plugin that is loading', async () => {
  const { analytics } = setUp([recorder('blocked', { loaded: () => false })])
  await analytics.add(recorder('b'))
  expect(analytics.getState('plugins').b.loaded).toBe(true)
})

test('a plugin is initialized once, though a gate that is asked about another makes a call', async () => {
  const initialize = vi.fn()
  let hasCalled = false
  function gate({ target, instance }) {
    if (target !== 'b' || hasCalled) return
    hasCalled = true
    instance.track('asked')
  }
  setUp([recorder('a', { initialize }), recorder('b'), { name: 'gate', gate }])
  await vi.advanceTimersByTimeAsync(0)
  expect([hasCalled, initialize.mock.calls.length]).toEqual([true, 1])
})

test('`recheckGates` lets through what a gate has held, and makes no event of its own', async () => {
  let isOpen = false
  const a = recorder('a')
  const { analytics } = setUp([{ name: 'gate', gate: ({ payload }) => isOpen || !payload }, a])
  await analytics.track('x')
  await vi.advanceTimersByTimeAsync(0)
  const heard = []
  analytics.on('*', ({ payload }) => heard.push(payload.type))
  isOpen = true
  expect(a.events()).toEqual([])
  analytics.recheckGates()
  expect([a.events(), heard]).toEqual([['x'], ['track:a']])
})
