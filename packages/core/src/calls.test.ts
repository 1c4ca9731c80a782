import { expect, test, vi } from 'vitest'
import { memoryStorage, recorder, setUp } from '../test/fixtures'

test('each of the six calls gives its fields, its options and a UUID', async () => {
  const a = recorder('a')
  const { analytics } = setUp([a], { initialUser: { anonymousId: 'anon' } })
  const options = { context: { locale: 'de' }, custom: 1 }
  await analytics.track('Bought', { n: 1 }, options)
  await analytics.page({ title: 'Home' }, options)
  await analytics.screen('Cart', { n: 2 }, options)
  await analytics.alias('new', undefined, options)
  await analytics.identify(7, { plan: 'pro' }, options)
  await analytics.group('g', { seats: 3 }, options)
  const common = { options, anonymousId: 'anon', context: { locale: 'de' }, meta: expect.any(Object) }
  expect(a.got).toEqual([
    { ...common, type: 'track', userId: null, event: 'Bought', properties: { n: 1 } },
    { ...common, type: 'page', userId: null, properties: { title: 'Home' } },
    { ...common, type: 'screen', userId: null, name: 'Cart', properties: { n: 2 } },
    { ...common, type: 'alias', userId: 'new', previousId: 'anon' },
    { ...common, type: 'identify', userId: '7', traits: { plan: 'pro' } },
    { ...common, type: 'group', userId: '7', groupId: 'g', traits: { seats: 3 } },
  ])
  expect(new Set(a.got.map(({ meta }) => meta.rid)).size).toBe(6)
  expect(a.got[0].meta.rid).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/)
})

test('a destination has the event before the call returns, if no hook is async', () => {
  const a = recorder('a')
  setUp([{ name: 't', trackStart() {} }, a]).analytics.track('now')
  expect(a.events()).toEqual(['now'])
})

test('only a missing event name rejects; another missing id is dropped with its reason', async () => {
  const { analytics, errors } = setUp([recorder('a')])
  await expect(analytics.track('')).rejects.toThrow(/^EventMissing$/)
  expect((await analytics.group()).destinations.a).toEqual({
    status: 'dropped',
    by: 'core',
    reason: 'group needs a groupId',
  })
  expect(errors).toHaveLength(1)
})

test('a callback gets the receipt, and its throw is reported', async () => {
  const { analytics, errors } = setUp([recorder('a')])
  const callback = vi.fn(() => JSON.parse('{'))
  const receipt = await analytics.track('x', callback)
  expect(callback).toHaveBeenCalledExactlyOnceWith(receipt)
  expect(errors[0].error).toBeInstanceOf(SyntaxError)
})

test('data and identity are taken at the call', async () => {
  const a = recorder('a')
  const { analytics } = setUp([{ name: 'slow', trackStart: async () => {} }, a])
  const properties = { cart: { size: 1 } }
  analytics.identify('u')
  const sent = analytics.track('x', properties)
  properties.cart.size = 2
  analytics.reset()
  await sent
  expect(a.got[1]).toMatchObject({ userId: 'u', properties: { cart: { size: 1 } } })
})

test('options.plugins chooses destinations, and `all: false` leaves transforms on', async () => {
  const [a, b] = [recorder('a'), recorder('b')]
  const mask = { name: 'mask', trackStart: ({ payload }) => void delete payload.properties.email }
  const { analytics } = setUp([mask, a, b])
  const receipt = await analytics.track('x', { email: 'e' }, { plugins: { all: false, a: true } })
  await analytics.track('y', { email: 'e' }, { plugins: { mask: false, a: false } })
  expect(receipt.destinations.b).toMatchObject({ status: 'dropped', reason: 'Left out by options.plugins' })
  expect(a.got.map(({ properties }) => properties)).toEqual([{}])
  expect(b.got.map(({ properties }) => properties)).toEqual([{ email: 'e' }])
})

test('two requests on one server never see each other or the instance’s user', async () => {
  const a = recorder('a')
  const storage = memoryStorage()
  const { analytics } = setUp([{ name: 'slow', identifyStart: async () => {} }, a], { storage })
  const first = analytics.scope({ anonymousId: 'one', context: { ip: '1' } })
  const second = analytics.scope({ userId: 'bo', traits: { plan: 'free' } })
  await Promise.all([
    first.identify('al', { plan: 'pro' }),
    second.track('b'),
    first.track('a'),
    analytics.track('own'),
  ])
  expect(a.got.map(({ userId }) => userId)).toEqual(['al', 'bo', 'al', null])
  expect(a.got[1]).toMatchObject({ anonymousId: null, context: { traits: { plan: 'free' } } })
  expect(a.got[2]).toMatchObject({ anonymousId: 'one', context: { ip: '1' } })
  expect(analytics.user()).toMatchObject({ userId: null, traits: {} })
  expect(Object.keys(storage.items)).toEqual(['__anon_id'])
  expect(analytics.getState('track').history.map(({ event }) => event)).toEqual(['own'])
})

test('a plugin can supply the scope of the running code', async () => {
  const a = recorder('a')
  let request = { anonymousId: 'visitor' }
  const { analytics } = setUp([{ name: 'requests', scope: () => request }, a])
  await analytics.identify('al')
  expect(analytics.user('userId')).toBe('al')
  await analytics.reset({ keepAnonymousId: true })
  expect(request).toEqual({ userId: null, anonymousId: 'visitor', traits: {} })
  request = undefined
  expect(analytics.user('anonymousId')).not.toBe('visitor')
})

test('history is bounded', () => {
  const { analytics } = setUp([])
  for (let n = 0; n < 250; n++) analytics.track('x', { n })
  const kept = analytics.getState('track').history.map(({ properties }) => properties.n)
  expect(kept).toEqual(Array.from({ length: 100 }, (_, n) => n + 150))
  expect(analytics.getState('track.last.properties.n')).toBe(249)
})

test('a chain of callbacks is not mistaken for a hook that feeds itself', async () => {
  const a = recorder('a')
  const { analytics } = setUp([a])
  await new Promise((resolve) => {
    const next = () => (a.got.length < 20 ? analytics.track('x', next) : resolve())
    next()
  })
  expect(a.got).toHaveLength(20)
})

test('a call that a hook makes stays in the scope of its event', async () => {
  const a = recorder('a')
  const trackEnd = async ({ payload, instance }) => {
    await Promise.resolve()
    if (payload.event === 'x') await instance.track('derived', { of: instance.user('id') })
  }
  const { analytics } = setUp([{ name: 'derive', trackEnd }, a])
  await analytics.scope({ userId: 'u', context: { doNotTrack: true } }).track('x')
  expect(a.got[1]).toMatchObject({ userId: 'u', properties: { of: 'u' }, context: { doNotTrack: true } })
})

test('if the scope cannot be had, the call is about no one', async () => {
  const plugins = [{ name: 'requests', scope: () => JSON.parse('{') }]
  const { analytics, errors } = setUp(plugins, { initialUser: { userId: 'own' } })
  expect((await analytics.track('x')).payload.userId).toBe(null)
  expect(errors).toHaveLength(1)
})
