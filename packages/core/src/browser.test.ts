// @vitest-environment happy-dom
import Original from 'analytics'
import { afterEach, expect, test, vi } from 'vitest'
import { fail, recorder, setUp, statuses } from '../test/fixtures'

afterEach(() => {
  vi.unstubAllGlobals()
  localStorage.clear()
  document.head.innerHTML = ''
  history.replaceState(null, '', '/')
})

test('a held event carries the URL of its call', async () => {
  history.replaceState(null, '', '/landing?utm_campaign=spring&utm_source=mail&an_uid=ignored')
  const a = recorder('a', { initialize: async () => {} })
  const { analytics } = setUp([a])
  analytics.track('x')
  history.replaceState(null, '', '/next')
  await analytics.flush()
  expect(a.got[0]).toMatchObject({ userId: null, context: { page: { path: '/landing' } } })
  expect(analytics.getState('context.campaign')).toEqual({ name: 'spring', source: 'mail' })
})

test('a canonical link decides the page’s properties as in `analytics`, but not its context', async () => {
  history.replaceState(null, '', '/visited?q=1#top')
  document.head.innerHTML = '<title>Shop</title><link rel="canonical" href="http://localhost/canonical">'
  const { payload } = await setUp([]).analytics.page({ extra: 1 })
  expect(payload.properties).toEqual((await Original({}).page({ extra: 1 })).payload.properties)
  expect(payload.properties.url).toBe('http://localhost/canonical?q=1')
  expect(payload.context.page.url).toBe(location.href)
})

test('ids in localStorage are read and written as JSON, and bare text is read too', async () => {
  localStorage.setItem('__anon_id', 'bare')
  localStorage.setItem('__user_id', '"u"')
  localStorage.setItem('__user_traits', '{"plan":"pro"}')
  const { analytics } = setUp([])
  expect(analytics.user()).toEqual({ anonymousId: 'bare', userId: 'u', traits: { plan: 'pro' } })
  await analytics.identify('v', { seats: 2 })
  expect(localStorage.getItem('__user_id')).toBe('"v"')
  expect(localStorage.getItem('__user_traits')).toBe('{"seats":2}')
})

test('a localStorage that throws gives way to memory', async () => {
  vi.stubGlobal('localStorage', { getItem: fail, setItem: fail, removeItem: fail })
  const { analytics, errors } = setUp([])
  await analytics.identify('u')
  expect(analytics.storage.getItem('__user_id')).toBe('u')
  expect(errors).toEqual([])
})

test('offline, events are held for destinations that have no queue of their own', async () => {
  const [plain, durable] = [recorder('plain'), recorder('durable', { worksOffline: true })]
  const { analytics } = setUp([plain, durable])
  window.dispatchEvent(new Event('offline'))
  expect(statuses(await analytics.track('x', { node: document.body }))).toEqual({
    plain: 'held',
    durable: 'accepted',
  })
  window.dispatchEvent(new Event('online'))
  expect(plain.got[0].properties.node).toBe('[object HTMLBodyElement]')
})

test('a sign-out in another tab reaches this one', async () => {
  const { analytics } = setUp([])
  await analytics.identify('u', { plan: 'pro' })
  for (const key of ['__user_id', '__user_traits']) {
    localStorage.removeItem(key)
    window.dispatchEvent(new StorageEvent('storage', { key }))
  }
  expect(analytics.user()).toMatchObject({ userId: null, traits: {} })
})

test('a cleared localStorage ends the visitor, and a long stored number keeps its digits', async () => {
  localStorage.setItem('__user_id', '9007199254740993')
  const { analytics } = setUp([])
  const before = (await analytics.track('x')).payload
  localStorage.clear()
  const after = (await analytics.track('x')).payload
  expect([before.userId, after.userId]).toEqual(['9007199254740993', null])
  expect(after.anonymousId).not.toBe(before.anonymousId)
})

test('a plugin can name a cookie as the place of a value, as in `analytics`', () => {
  const { storage } = setUp([]).analytics
  storage.setItem('_vendor', 'a b', { storage: 'cookie' })
  expect([document.cookie, localStorage.getItem('_vendor')]).toEqual(['_vendor=%22a%20b%22', null])
  expect(storage.getItem('_vendor', { storage: 'cookie' })).toBe('a b')
  storage.removeItem('_vendor', { storage: 'cookie' })
  expect(storage.getItem('_vendor', { storage: 'cookie' })).toBeUndefined()
})

test('a canonical link that is no address does not cost the page view', async () => {
  document.head.innerHTML = '<link rel="canonical" href="http://">'
  const { payload } = await setUp([]).analytics.page()
  expect(payload.properties).toMatchObject({ url: location.href, path: '/' })
})
