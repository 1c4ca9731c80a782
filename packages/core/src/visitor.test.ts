// Ids, changes of user, and following storage.
import { expect, test } from 'vitest'
import { deferred, memoryStorage, recorder, setUp, statuses } from '../test/fixtures'

class ObjectId {
  buffer = new Uint8Array(12)
  toString = () => '65a1f0c2e4b0a1b2c3d4e5f6'
}

const FAITHFUL = [
  [9007199254740993n, '9007199254740993'],
  [0, '0'],
  [new ObjectId(), '65a1f0c2e4b0a1b2c3d4e5f6'],
]
const UNFAITHFUL = [[NaN], [Infinity], [2 ** 53 + 2], [true], [Symbol('id')], [['a']], [new Date(0)]]

test.each(FAITHFUL)('the id %s is its text wherever an id is taken', async (id, text) => {
  const storage = memoryStorage()
  const { analytics, errors } = setUp([], { storage })
  const payloadOf = async (receipt) => (await receipt).payload
  const found = [
    (await payloadOf(analytics.track('x', { userId: id }))).userId,
    (await payloadOf(analytics.identify(id, { plan: 'pro' }))).userId,
    (await payloadOf(analytics.identify({ userId: id }))).userId,
    (await payloadOf(analytics.group(id))).groupId,
    (await payloadOf(analytics.alias(id))).userId,
    (await payloadOf(analytics.alias('new', id))).previousId,
    (await payloadOf(analytics.scope({ userId: id }).page())).userId,
    (await payloadOf(analytics.scope({ anonymousId: id }).page())).anonymousId,
    (await payloadOf(analytics.replay({ type: 'page', userId: id }))).userId,
    setUp([], { initialUser: { userId: id } }).analytics.user('userId'),
    storage.items.__user_id,
    (analytics.setAnonymousId(id), storage.items.__anon_id),
  ]
  expect([found, errors]).toEqual([Array(12).fill(text), []])
  expect(analytics.user('traits.plan')).toBe('pro')
})

test.each(UNFAITHFUL)(
  'the id %s is refused and reported, and never replaced by the current user’s',
  async (id) => {
    const a = recorder('a')
    const { analytics, errors } = setUp([a], { initialUser: { userId: 'known', anonymousId: 'anon' } })
    const receipts = await Promise.all([
      analytics.identify(id, { email: 'other@example.com' }),
      analytics.identify({ userId: id }),
      analytics.group(id),
      analytics.alias(id),
      analytics.alias('new', id),
      analytics.scope({ userId: id }).track('x'),
      analytics.replay({ type: 'page', anonymousId: id }),
    ])
    analytics.setAnonymousId(id)
    expect(receipts.map(statuses)).toEqual(Array(7).fill({ a: 'dropped' }))
    expect(errors.map(({ error }) => error.message)).toEqual(
      Array(8).fill(expect.stringMatching(/Id" must be text/)),
    )
    expect([a.got, analytics.user()]).toEqual([[], { userId: 'known', anonymousId: 'anon', traits: {} }])
  },
)

test('another user starts with no traits, in memory, in storage and in a scope', async () => {
  const storage = memoryStorage()
  const { analytics } = setUp([], { storage })
  await analytics.identify('a', { email: 'a@example.com' })
  await analytics.identify('b')
  expect([analytics.user('traits'), storage.items.__user_traits]).toEqual([{}, undefined])
  const scope = analytics.scope({
    userId: 'a',
    traits: { email: 'a@example.com' },
    context: { session: { id: 1 } },
  })
  expect((await scope.identify('b')).payload.context).toEqual({ traits: {} })
})

test('a visitor who signs in keeps the traits given before', async () => {
  const { analytics } = setUp([])
  await analytics.identify({ email: 'a@example.com' })
  await analytics.identify('a', { plan: 'pro' })
  expect(analytics.user('traits')).toEqual({ email: 'a@example.com', plan: 'pro' })
})

test('a slow identify does not give its traits to the user after it', async () => {
  const slow = deferred()
  const identifyStart = ({ payload }) => (payload.userId === 'a' ? slow.promise : undefined)
  const storage = memoryStorage({ __anon_id: 'anon' })
  const { analytics } = setUp([{ name: 'slow', identifyStart }], { storage })
  const first = analytics.identify('a', { email: 'a@example.com' })
  await analytics.identify('b', { plan: 'free' })
  slow.resolve()
  await first
  expect(storage.items).toEqual({ __anon_id: 'anon', __user_id: 'b', __user_traits: { plan: 'free' } })
})

test('writing another user’s id to the storage drops the traits too', async () => {
  const storage = memoryStorage({ __anon_id: 'anon', __user_id: 'a', __user_traits: { plan: 'pro' } })
  const { analytics } = setUp([], { storage })
  analytics.storage.setItem('__user_id', 7n)
  expect([analytics.user('traits'), storage.items]).toEqual([{}, { __anon_id: 'anon', __user_id: '7' }])
})

test('two instances made in one tick on a first visit are one visitor, and follow each other', async () => {
  const storage = memoryStorage()
  const [one, two] = [setUp([], { storage }).analytics, setUp([], { storage }).analytics]
  const receipts = await Promise.all([one.track('x'), two.track('y')])
  expect(receipts.map(({ payload }) => payload.anonymousId)).toEqual(Array(2).fill(storage.items.__anon_id))
  await one.identify('u', { plan: 'pro' })
  expect(two.user()).toEqual(one.user())
  await two.reset()
  expect((await one.track('x')).payload.userId).toBeNull()
  expect(two.user()).toEqual(one.user())
})

test.each([
  ['directly', (storage) => void delete storage.items.__user_id],
  ['through the instance', (_, analytics) => analytics.storage.removeItem('__user_id')],
])('a user id that is removed %s is gone from the next call', async (_, remove) => {
  const storage = memoryStorage()
  const { analytics } = setUp([], { storage })
  await analytics.identify('u')
  remove(storage, analytics)
  expect((await analytics.track('x')).payload.userId).toBeNull()
})

test('a user whom storage was not allowed to take stays the user', async () => {
  const storage = memoryStorage({ __user_id: 'old' })
  const { analytics } = setUp([{ name: 'guard', setItemStart: ({ abort }) => abort() }], { storage })
  await analytics.identify('new')
  expect((await analytics.track('x')).payload.userId).toBe('new')
})

test('an event or a user that prints as one word is still read as data', async () => {
  const a = recorder('a')
  const { analytics } = setUp([a])
  const printable = (fields) => Object.assign(Object.create({ toString: () => 'Ada' }), fields)
  await analytics.track(printable({ event: 'Paid', total: 1 }))
  await analytics.identify(printable({ userId: 'u', plan: 'pro' }))
  expect(a.got).toMatchObject([
    { event: 'Paid', properties: { total: 1 } },
    { userId: 'u', traits: { plan: 'pro' } },
  ])
})

test('removing the stored user id leaves no traits for the next user', async () => {
  const storage = memoryStorage()
  const { analytics } = setUp([], { storage })
  await analytics.identify('a', { email: 'a@example.com' })
  analytics.storage.removeItem('__user_id')
  await analytics.identify('b')
  expect(analytics.user('traits')).toEqual({})
  expect(storage.items).not.toHaveProperty('__user_traits')
})

test('when a hook refuses to store the next user, the previous one does not come back on a reload', async () => {
  const storage = memoryStorage({ __anon_id: 'anon', __user_id: 'a' })
  const readOnly = { name: 'read-only', setItemStart: ({ abort }) => abort() }
  const { analytics } = setUp([readOnly], { storage })
  await analytics.identify('b')
  expect(analytics.user('userId')).toBe('b')
  expect(storage.items).toEqual({ __anon_id: 'anon' })
})

test("a change of user in a scope drops the traits in the scope's context", async () => {
  const a = recorder('a')
  const scope = setUp([a]).analytics.scope({ userId: 'a', context: { traits: { email: 'a@example.com' } } })
  await scope.identify('b')
  await scope.track('x')
  expect(JSON.stringify(a.got)).not.toContain('a@example.com')
})

test('a slow anonymous identify does not give its traits to the second user who signs in', async () => {
  const slow = deferred()
  const identifyStart = ({ payload }) => (payload.userId ? undefined : slow.promise)
  const { analytics } = setUp([{ name: 'slow', identifyStart }])
  const first = analytics.identify({ email: 'a@example.com' })
  await Promise.all([analytics.identify('a'), analytics.identify('b')])
  slow.resolve()
  await first
  expect(analytics.user('traits')).toEqual({})
})

test('a reset while the user is being stored leaves none of that user’s traits', async () => {
  const storage = memoryStorage({ __anon_id: 'anon' })
  const setItemEnd = ({ payload, instance }) => void (payload.key === '__user_id' && instance.reset())
  await setUp([{ name: 'strict', setItemEnd }], { storage }).analytics.identify('u', { plan: 'pro' })
  expect(storage.items).toEqual({})
})

test.each([
  ['removed', (items) => void delete items.__user_id],
  ['replaced', (items) => void (items.__user_id = 'c')],
])(
  'when only the stored user id is %s from outside, the traits do not pass to the next user',
  async (_, change) => {
    const storage = memoryStorage()
    const { analytics } = setUp([], { storage })
    await analytics.identify('a', { email: 'a@example.com' })
    change(storage.items)
    await analytics.track('x')
    expect([analytics.user().traits, setUp([], { storage }).analytics.user().traits]).toEqual([{}, {}])
    await analytics.identify('d', { plan: 'pro' })
    expect(storage.items.__user_traits).toEqual({ plan: 'pro' })
  },
)

test('a user whom another instance signs in comes with their own traits', async () => {
  const storage = memoryStorage()
  const [one, two] = [setUp([], { storage }).analytics, setUp([], { storage }).analytics]
  await one.identify('a', { email: 'a@example.com' })
  await two.identify('b', { email: 'b@example.com' })
  expect(one.user()).toMatchObject({ userId: 'b', traits: { email: 'b@example.com' } })
})
