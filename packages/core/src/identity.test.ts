import { expect, test } from 'vitest'
import { fail, memoryStorage, recorder, setUp } from '../test/fixtures'

const known = { __anon_id: 'anon', __user_id: 'u', __user_traits: { plan: 'pro' } }

test('reset can keep the anonymous id', async () => {
  const storage = memoryStorage(known)
  const { analytics } = setUp([], { storage })
  await analytics.reset({ keepAnonymousId: true })
  expect(analytics.user()).toEqual({ userId: null, anonymousId: 'anon', traits: {} })
  expect(storage.items).toEqual({ __anon_id: 'anon' })
})

test('after a reset nothing is stored, until the next call makes a new anonymous id', async () => {
  const storage = memoryStorage(known)
  const { analytics } = setUp([], { storage })
  await analytics.reset()
  expect(storage.items).toEqual({})
  const { payload } = await analytics.track('x')
  expect(payload.anonymousId).toHaveLength(36)
  expect(storage.items).toEqual({ __anon_id: payload.anonymousId })
})

test('what a Start hook removes or aborts is not stored', async () => {
  const storage = memoryStorage({ __anon_id: 'anon' })
  const identifyStart = ({ payload, abort }) =>
    payload.userId === 'no' ? abort() : void delete payload.traits.email
  const { analytics } = setUp([{ name: 'guard', identifyStart }], { storage })
  await analytics.identify('no', { plan: 'pro' })
  expect(storage.items).toEqual({ __anon_id: 'anon' })
  await analytics.identify('u', { plan: 'pro', email: 'e' })
  expect(storage.items).toEqual(known)
})

test.each([
  ['aborts', ({ abort }) => abort()],
  ['aborts later', async ({ abort }) => abort()],
  ['throws', fail],
])('nothing is written when a setItemStart hook %s', async (_, setItemStart) => {
  const storage = memoryStorage()
  const { analytics } = setUp([{ name: 'guard', setItemStart }], { storage })
  await analytics.identify('u', { plan: 'pro' })
  await analytics.flush()
  expect(storage.items).toEqual({})
})

test('a storage that throws is reported, and the identity lives on in memory', async () => {
  const a = recorder('a')
  const { analytics, errors } = setUp([a], { storage: { getItem() {}, setItem: fail, removeItem: fail } })
  await analytics.identify('u')
  await analytics.track('x')
  expect(a.got[1]).toMatchObject({ userId: 'u', anonymousId: a.got[0].anonymousId })
  expect(errors[0].plugin).toBe('storage')
})

test('an initial user does not inherit another user’s stored traits', () => {
  const { analytics } = setUp([], { storage: memoryStorage(known), initialUser: { userId: 'other' } })
  expect(analytics.user()).toEqual({ userId: 'other', anonymousId: 'anon', traits: {} })
})

test('an async resetStart hook does not wipe the next user', async () => {
  const storage = memoryStorage(known)
  const { analytics } = setUp([{ name: 'slow', resetStart: async () => {} }], { storage })
  await Promise.all([analytics.reset(), analytics.identify('next')])
  expect(analytics.user()).toMatchObject({ userId: 'next', traits: {} })
  expect(storage.items).toEqual({ __anon_id: expect.not.stringMatching('anon'), __user_id: 'next' })
})

test.each([
  ['aborts', ({ abort }) => abort(), 'u'],
  ['aborts later', async ({ abort }) => abort(), 'u'],
  ['throws', fail, undefined],
])('when a resetStart hook %s, memory and storage agree on the user', async (_, resetStart, userId) => {
  const storage = memoryStorage(known)
  const { analytics } = setUp([{ name: 'hook', resetStart }], { storage })
  await analytics.reset()
  expect([analytics.user('id') ?? undefined, storage.items.__user_id]).toEqual([userId, userId])
})

test('a slow write does not undo a later reset', async () => {
  const storage = memoryStorage()
  const { analytics } = setUp([{ name: 'slow', setItemStart: async () => {} }], { storage })
  await Promise.all([analytics.identify('u'), analytics.reset()])
  await new Promise(setImmediate)
  expect(storage.items).toEqual({})
})

test.each([
  ['at once', ({ instance }) => void instance.reset()],
  ['after an await', async ({ instance }) => void (await null, instance.reset())],
])(
  'a hook that answers each reset with another %s is cut off, and the visitor is forgotten',
  async (_, again) => {
    let resets = 0
    const storage = memoryStorage()
    const resetEnd = (args) => (++resets < 100 ? again(args) : undefined)
    const { analytics, errors } = setUp([{ name: 'loop', resetEnd }], { storage })
    await analytics.identify('u-1')
    await analytics.reset()
    await new Promise(setImmediate)
    expect(resets).toBe(9)
    expect(errors[0].error.message).toBe('A hook feeds itself')
    expect(analytics.user('userId')).toBeNull()
    expect(storage.items).not.toHaveProperty('__user_id')
  },
)

test('a call is about no one, and that is reported, if the `scope` hook is async', async () => {
  const { analytics, errors } = setUp([{ name: 'requests', scope: async () => ({ userId: 'request' }) }], {
    initialUser: { userId: 'shared' },
  })
  expect((await analytics.track('x')).payload.userId).toBeNull()
  expect(errors).toMatchObject([{ plugin: 'requests', error: { message: 'scope must not be async' } }])
})

test('a reset forgets the visitor while another hook is being cut off', async () => {
  const storage = memoryStorage()
  const trackStart = ({ instance }) => void instance.track('again')
  const { analytics, errors } = setUp([{ name: 'loop', trackStart }], { storage })
  await analytics.identify('u-1')
  analytics.track('x')
  analytics.reset()
  expect(errors).toHaveLength(1)
  expect(storage.items).toEqual({})
})
