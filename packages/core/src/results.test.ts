// What hooks return and throw, in the forms that `analytics` allows.
import { afterEach, expect, test, vi } from 'vitest'
import { deferred, recorder, setUp, statuses } from '../test/fixtures'

afterEach(() => vi.restoreAllMocks())

test('a list as `abort` drops the event for those destinations only', async () => {
  const step = { name: 'step', trackStart: () => ({ abort: ['a'] }) }
  const { analytics } = setUp([step, recorder('a'), recorder('b')])
  expect(statuses(await analytics.track('x'))).toEqual({ a: 'dropped', b: 'accepted' })
})

test('a hook that returns its own arguments, with the `abort` function among them, aborts nothing', async () => {
  const { analytics } = setUp([recorder('a', { track: (args) => args })])
  expect(statuses(await analytics.track('x'))).toEqual({ a: 'accepted' })
})

test('an event that had to wait is handed over at its own depth, not that of the hook that released it', async () => {
  let isOpen = false
  const opener = {
    name: 'opener',
    gate: ({ payload }) => isOpen || !payload,
    deeper({ payload: { level }, instance }) {
      if (level < 8) return instance.dispatch({ type: 'deeper', level: level + 1 })
      isOpen = true
      instance.recheckGates()
    },
  }
  const follow = ({ instance }) => void instance.page()
  const b = recorder('b')
  const { analytics, errors } = setUp([opener, recorder('a', { track: follow }), b])
  await analytics.track('x')
  analytics.dispatch({ type: 'deeper', level: 0 })
  expect([b.events(), errors]).toEqual([['x', 'page'], []])
})

test('an abort for named destinations does not stop an event that has none', async () => {
  const later = vi.fn()
  const plugins = [
    { name: 'step', identifyStart: ({ abort }) => abort('not for it', ['a']) },
    { name: 'later', identifyStart: later },
  ]
  const { analytics } = setUp(plugins)
  const { payload } = await analytics.identify('u', { plan: 'pro' })
  expect([payload.abort, later.mock.calls.length]).toEqual([undefined, 1])
  expect(analytics.user('traits')).toEqual({ plan: 'pro' })
})

test.each([
  [{ message: 'boom' }, 'boom'],
  ['boom', 'boom'],
  [503, '503'],
])('a hook that throws or rejects with %j gives the reason %j', async (thrown, reason) => {
  const throwing = () => {
    throw thrown
  }
  const plugins = [recorder('a', { track: throwing }), recorder('b', { track: () => Promise.reject(thrown) })]
  const { destinations } = await setUp(plugins).analytics.track('x')
  expect([destinations.a.reason, destinations.b.reason]).toEqual([reason, reason])
})

test('a destination that returns `{ abort: true }` stops no other, and is told once where that belongs', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const refusing = recorder('refusing', { track: ({ abort }) => abort('not for me') })
  const b = recorder('b')
  const { analytics } = setUp([recorder('a', { track: () => ({ abort: true }) }), refusing, b])
  await Promise.all([analytics.track('one'), analytics.track('two')])
  expect(b.events()).toEqual(['one', 'two'])
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/a: an abort in track .* Move it to trackStart/)]])
})

test('hooks and listeners of lifecycle events can read `meta`', async () => {
  const metas = []
  const note = ({ payload }) => void metas.push(payload.meta)
  const ready = deferred()
  const { analytics } = setUp([{ name: 'p', initialize: note, ready: note, resetStart: note, reset: note }])
  analytics.on('ready', note)
  analytics.on('ready', ready.resolve)
  await ready.promise
  await analytics.reset()
  expect(metas).toEqual(Array(5).fill({ rid: expect.any(String), ts: expect.any(Number) }))
})

test('what a plugin dispatches in `bootstrap` reaches each listener once, also those that the app adds afterwards', async () => {
  const [early, late] = [vi.fn(), vi.fn()]
  function bootstrap({ instance }) {
    instance.on('hello', early)
    instance.dispatch({ type: 'hello', n: 1 })
  }
  setUp([{ name: 'p', bootstrap }]).analytics.on('hello', late)
  await new Promise(setImmediate)
  expect(early).toHaveBeenCalledTimes(1)
  expect(late.mock.calls.map(([{ payload }]) => payload)).toEqual([{ type: 'hello', n: 1 }])
})
