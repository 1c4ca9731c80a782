import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, it, vi } from 'vitest'
import { open, vendor } from '../test/site'
import { consent } from './index'

const choosing = (categoryPreferences) => ({
  anonymousId: 'v',
  context: { consent: { categoryPreferences } },
})
const statuses = async (calls) => {
  const { destinations } = await calls.track('E')
  return Object.keys(destinations)
    .sort()
    .map((name) => destinations[name].status)
}

it.each([
  ['opt-in', 'dropped'],
  ['opt-out', 'accepted'],
])('decides each request by itself, and under %s an undecided one is %s', async (mode, undecided) => {
  const [a, ads] = ['a', 'ads'].map(vendor)
  const { analytics, items } = open([a, ads, consent({ mode, destinations: { ads: 'marketing' } })])
  expect(await statuses(analytics.scope({ anonymousId: 'v' }))).toEqual([undecided, undecided])
  expect(await statuses(analytics.scope(choosing({ analytics: true, marketing: false })))).toEqual([
    'accepted',
    'dropped',
  ])
  expect(await statuses(analytics.scope(choosing({ analytics: 'false', marketing: true })))).toEqual([
    'dropped',
    'accepted',
  ])
  expect(ads.events.at(-1).context.consent.categoryPreferences).toMatchObject({
    analytics: false,
    marketing: true,
  })
  expect([...a.log, ...ads.log].join()).not.toMatch(/purge|consentChanged/)
  expect(items.has('__consent')).toBe(false)
})

it('honours a refusal although a transform removes the context', async () => {
  const strip = { name: 'strip', trackStart: ({ payload }) => void delete payload.context }
  const { analytics } = open([strip, consent({ mode: 'opt-out' }), vendor('a')])
  expect(await statuses(analytics.scope(choosing({ analytics: false })))).toEqual(['dropped'])
})

it("applies set() outside a request to the instance's own user alone", async () => {
  const { analytics } = open([consent({ destinations: { ads: 'marketing' } }), vendor('a'), vendor('ads')])
  analytics.plugins.consent.set({ analytics: true })
  expect(await statuses(analytics)).toEqual(['accepted', 'dropped'])
  expect(await statuses(analytics.scope({ userId: 'visitor' }))).toEqual(['dropped', 'dropped'])
})

it('applies set() inside a request to that request alone', async () => {
  const requests = new AsyncLocalStorage()
  const { analytics } = open([consent(), { name: 'requests', scope: () => requests.getStore() }, vendor('a')])
  const granting = () => (analytics.plugins.consent.set({ analytics: true }), statuses(analytics))
  expect(await requests.run({ anonymousId: 'one' }, granting)).toEqual(['accepted'])
  expect(await requests.run({ anonymousId: 'two' }, () => statuses(analytics))).toEqual(['dropped'])
  expect(analytics.plugins.consent.get()).toBeUndefined()
})

it('leaves a consent manager, which needs a page, uncalled', async () => {
  const manager = vi.fn()
  await open([consent({ manager })]).analytics.track('E')
  expect(manager).not.toHaveBeenCalled()
})
