import { expect, test, vi } from 'vitest'
import { plugin, setup } from '../test/setup'

test('makes each call in order, and knows the user', async () => {
  const { analytics, a } = await setup({
    fallback: plugin(`track(e) {
        if (e.event !== 'Go') return e
        analytics.track('User', { id: analytics.userId, anonymousId: analytics.anonymousId, traits: analytics.traits })
        analytics.screen('Cart', 'Shop', { items: 2 })
        analytics.page({ tab: 1 })
        analytics.group('g-1', { size: 3 })
        analytics.alias('u-2')
        analytics.identify('u-2', { plan: 'max' })
        return null
      }`),
  })
  await analytics.identify('u-1', { plan: 'pro' })
  await analytics.track('Go')
  await analytics.flush()
  expect(a.slice(1)).toMatchObject([
    { event: 'User', properties: { id: 'u-1', anonymousId: a[0].anonymousId, traits: { plan: 'pro' } } },
    { name: 'Cart', properties: { category: 'Shop', items: 2 } },
    { type: 'page', properties: { tab: 1 } },
    { groupId: 'g-1', traits: { size: 3 } },
    { type: 'alias', userId: 'u-2', previousId: 'u-1' },
    { type: 'identify', userId: 'u-2', traits: { plan: 'max' } },
  ])
})

test("on a server it is the request's user, who never becomes the instance's", async () => {
  const { analytics, a } = await setup({
    fallback: plugin(
      `track() { analytics.identify(analytics.userId, { was: analytics.traits }); return null }`,
    ),
  })
  await analytics.identify('owner', { secret: 1 })
  await Promise.all([
    analytics.scope({ userId: 'ann', traits: { plan: 'pro' } }).track('Go'),
    analytics.scope({ userId: 'bob' }).track('Go'),
  ])
  await analytics.flush()
  expect(a.slice(1).map(({ userId, traits }) => [userId, traits.was])).toEqual([
    ['ann', { plan: 'pro' }],
    ['bob', {}],
  ])
  expect(analytics.user()).toMatchObject({ userId: 'owner', traits: { secret: 1 } })
})

test.each(['enrichment', 'after'])('an %s plugin that feeds itself is cut off', async (type) => {
  const again = `for (let i = 0; i < 5; i++) analytics.track('Again')`
  const { analytics, a, errors } = await setup({ fallback: plugin(`track() { ${again} }`, type) })
  await analytics.track('Go')
  await vi.waitFor(() => expect(errors.length).toBeGreaterThan(0), 10_000)
  for (let count; count !== a.length; await analytics.flush()) count = a.length
  expect(a.length).toBeLessThan(1000)
  expect(errors[0].message).toMatch(/keeps making events from its own/)
  expect(a.at(-1).options).toEqual({})
})

test('a script that creates an instance is told to use the global one', async () => {
  const { analytics } = await setup({})
  await expect(analytics.plugins.live.load(`\nconst other = new Analytics('key')`)).rejects.toThrow(
    /at line 2: .*cannot create an instance: use the global `analytics`/,
  )
})

test("a signal that a script adds to its empty buffer gets the user's anonymous id", async () => {
  const { analytics, a } = await setup({
    fallback: `signals.add(new NavigationSignal(NavigationAction.Entering, 'Cart'))
      analytics.track('Added', { id: signals.find().anonymousId })`,
  })
  await analytics.flush()
  expect(a[0].properties).toEqual({ id: analytics.user('anonymousId') })
})
