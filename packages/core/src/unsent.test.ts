// @vitest-environment happy-dom
// Events that wait when a page goes.
import { afterEach, expect, test, vi } from 'vitest'
import { deferred, memoryStorage, never, recorder, setUp } from '../test/fixtures'

const KEY = '__unsent_events'
const listeners = vi.spyOn(window, 'addEventListener')
afterEach(() => vi.useRealTimers())

const settled = () => new Promise(setImmediate)
const json = (storage) => ({
  ...storage,
  setItem: (key, value) => storage.setItem(key, JSON.parse(JSON.stringify(value))),
})

/** One page. `fire` reaches its instance alone, as a window's events do. */
function open(storage, plugins, config) {
  listeners.mockClear()
  const page = setUp(plugins, { storage: json(storage), ...config })
  const own = Object.fromEntries(listeners.mock.calls)
  return { ...page, fire: (type) => own[type]() }
}

const count = { name: 'count', trackStart: ({ payload: { properties } }) => void (properties.n += 1) }
const step = (members) => ({ name: 'step', trackStart() {}, ...members })

test.each([
  ['in an async step', () => [step({ trackStart: never }), recorder('a')]],
  ['waiting for a transform to load', () => [step({ initialize: never }), recorder('a')]],
  ['waiting for its destination to load', () => [step(), recorder('a', { loaded: () => false })]],
])('an event %s passes each step once on the next page, with its id, time and user', async (_, plugins) => {
  const storage = memoryStorage({ __user_id: 'u' })
  const first = open(storage, [count, ...plugins()])
  let sent
  first.analytics.on('trackStart', ({ payload }) => (sent = payload))
  first.analytics.track('Clicked', { n: 0 })
  first.fire('pagehide')

  storage.items.__user_id = 'someone else'
  const a = recorder('a')
  open(storage, [count, step({ initialize: ({ instance }) => void instance.page() }), a])
  await settled()
  expect(a.events()).toEqual(['Clicked', 'page'])
  expect(a.got[0]).toEqual({ ...sent, type: 'track', properties: { n: 1 } })
  expect(storage.items).not.toHaveProperty(KEY)
})

test('only the destinations that have not had the event get it', async () => {
  const storage = memoryStorage()
  const first = open(storage, [recorder('a'), recorder('b', { initialize: never })])
  first.analytics.track('x')
  first.fire('pagehide')
  const [a, b] = [recorder('a'), recorder('b')]
  open(storage, [a, b])
  await settled()
  expect([a.events(), b.events()]).toEqual([[], ['x']])
})

test('storage follows what is called and what is finished while the page is going', async () => {
  const storage = memoryStorage()
  const pause = deferred()
  const trackStart = ({ payload }) => (payload.event === 'finished' ? pause.promise : never())
  const { analytics, fire } = open(storage, [step({ trackStart }), recorder('a')])
  analytics.track('finished')
  fire('pagehide')
  analytics.track('late')
  pause.resolve()
  await settled()
  expect(storage.items[KEY].events.map(({ payload }) => payload.event)).toEqual(['late'])
})

function leftBehind(storage, others = []) {
  const pause = deferred()
  const a = recorder('a', { config: { account: 'one' } })
  const page = open(storage, [...others, step({ trackStart: () => pause.promise }), a])
  page.analytics.track('x')
  page.fire('pagehide')
  return { ...page, a, pause }
}

test.each([
  ['lacks one of its steps', [], 'one', undefined],
  ['has that step switched off', [step({ enabled: false })], 'one', undefined],
  ['sends to another account', [step()], 'two', undefined],
  ['is another app', [step()], 'one', 'admin'],
])('an instance that %s leaves the event', async (_, steps, account, app) => {
  const storage = memoryStorage()
  leftBehind(storage)
  const a = recorder('a', { config: { account } })
  open(storage, [...steps, a], { app })
  await settled()
  expect([a.got, storage.items[KEY].events.length]).toEqual([[], 1])
})

test('the event goes on once its step is added', async () => {
  const storage = memoryStorage()
  leftBehind(storage)
  const a = recorder('a', { config: { account: 'one' } })
  const { analytics } = open(storage, [a])
  await settled()
  await analytics.add(step())
  await settled()
  expect(a.events()).toEqual(['x'])
})

test('an event that no page takes within 7 days is erased and reported', async () => {
  const storage = memoryStorage()
  leftBehind(storage)
  vi.setSystemTime(Date.now() + 8 * 86_400_000)
  const { errors } = open(storage, [recorder('b')])
  await settled()
  expect([storage.items[KEY], errors.length]).toEqual([undefined, 1])
})

test.each([
  ['no other page has taken it', false, [1, 0]],
  ['a later page has sent it', true, [0, 1]],
])('an event is sent once when its page comes back from the cache and %s', async (_, isTaken, expected) => {
  const storage = memoryStorage()
  const first = leftBehind(storage)
  const next = recorder('a', { config: { account: 'one' } })
  if (isTaken) open(storage, [step(), next])
  await settled()
  first.fire('pageshow')
  first.pause.resolve()
  await settled()
  expect([first.a.got.length, next.got.length, storage.items[KEY]]).toEqual([...expected, undefined])
})

test('nothing is stored where a hook refuses the write, and the event goes on if the page comes back', async () => {
  const storage = memoryStorage()
  const { a, fire, pause } = leftBehind(storage, [{ name: 'guard', setItemStart: ({ abort }) => abort() }])
  expect(storage.items).toEqual({})
  fire('pageshow')
  pause.resolve()
  await settled()
  expect(a.events()).toEqual(['x'])
})

test('a purge erases what is stored for that destination', async () => {
  const storage = memoryStorage()
  leftBehind(storage)
  const { analytics } = open(storage, [])
  analytics.dispatch({ type: 'purge', plugins: ['other'] })
  expect(storage.items).toHaveProperty(KEY)
  analytics.dispatch({ type: 'purge', plugins: ['a'] })
  expect(storage.items).not.toHaveProperty(KEY)
})

test('a sign-in that was still in its steps is remembered on the next page', async () => {
  const storage = memoryStorage()
  const first = open(storage, [step({ identifyStart: never }), recorder('a')])
  first.analytics.identify('u', { plan: 'pro' })
  first.fire('pagehide')
  open(storage, [step(), recorder('a')])
  await settled()
  expect(storage.items).toMatchObject({ __user_id: 'u', __user_traits: { plan: 'pro' } })
})

test('a newer format is neither read nor overwritten', () => {
  const storage = memoryStorage({ [KEY]: { v: 2, events: 'other' } })
  const { fire } = leftBehind(storage)
  fire('pageshow')
  expect(storage.items[KEY]).toEqual({ v: 2, events: 'other' })
})

test('a frozen page stores what waits, but not again if a later page has taken it', () => {
  const storage = memoryStorage()
  const { analytics, fire } = open(storage, [step({ trackStart: never }), recorder('a')])
  analytics.track('x')
  fire('freeze')
  expect(storage.items[KEY].events).toHaveLength(1)
  delete storage.items[KEY]
  fire('pagehide')
  expect(storage.items).not.toHaveProperty(KEY)
})

test.each([
  ['just before the page goes', new TypeError('Failed to fetch'), 1000, 1],
  ['long before the page goes', new TypeError('Failed to fetch'), 11_000, 0],
  ['in a way that leaving does not cause', new Error('The server answered 500'), 0, 0],
])(
  'an event whose step’s request fails %s is kept only if leaving may be why',
  async (_, error, before, kept) => {
    vi.useFakeTimers()
    const storage = memoryStorage()
    const { analytics, fire } = open(storage, [
      step({ trackStart: () => Promise.reject(error) }),
      recorder('a'),
    ])
    await analytics.track('x')
    await vi.advanceTimersByTimeAsync(before)
    fire('pagehide')
    expect(storage.items[KEY]?.events.length ?? 0).toBe(kept)
  },
)

test.each([
  ['another user has signed in', (items) => void (items.__user_id = 'b'), {}, 'b'],
  ['the page names another user', () => {}, { initialUser: { userId: 'b' } }, 'b'],
  ['the user has signed out', (items) => void delete items.__user_id, {}, null],
])('a kept identify does not sign its user in again after %s', async (_, change, config, userId) => {
  const storage = memoryStorage()
  const first = open(storage, [recorder('a', { loaded: () => false })])
  first.analytics.identify('a', { email: 'a@example.com' })
  first.fire('pagehide')

  delete storage.items.__user_traits
  change(storage.items)
  const a = recorder('a')
  const { analytics } = open(storage, [a], config)
  await analytics.track('x')
  expect(a.got.map((payload) => payload.userId)).toEqual(['a', userId])
  expect(analytics.user('traits')).toEqual({})
})

test('a purge spares a destination whose name only starts with the purged one', async () => {
  const storage = memoryStorage()
  const names = ['google', 'google ads']
  const first = open(
    storage,
    names.map((name) => recorder(name, { initialize: never })),
  )
  first.analytics.track('x')
  first.fire('pagehide')
  open(storage, []).analytics.dispatch({ type: 'purge', plugins: ['google'] })
  const destinations = names.map((name) => recorder(name))
  open(storage, destinations)
  await settled()
  expect(destinations.map(({ events }) => events())).toEqual([[], ['x']])
})

test('an event whose write a hook has delayed is stored once, and erased when it is sent after all', async () => {
  const storage = memoryStorage()
  const pause = deferred()
  const slowWrites = { name: 'slow', setItemStart: async () => {} }
  const { analytics, fire } = open(storage, [
    slowWrites,
    step({ trackStart: () => pause.promise }),
    recorder('a'),
  ])
  analytics.track('x')
  fire('freeze')
  await settled()
  analytics.track('y')
  await settled()
  expect(storage.items[KEY].events.map(({ payload }) => payload.event)).toEqual(['x', 'y'])
  fire('resume')
  pause.resolve()
  await settled()
  expect(storage.items).not.toHaveProperty(KEY)
})

test('an event that is in a step when its destination is purged is not stored later', () => {
  const storage = memoryStorage()
  const { analytics, fire } = open(storage, [step({ trackStart: never }), recorder('a')])
  analytics.track('x')
  analytics.dispatch({ type: 'purge', plugins: ['a'] })
  fire('pagehide')
  expect(storage.items).not.toHaveProperty(KEY)
})
