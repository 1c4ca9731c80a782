import { consent } from '@x/consent'
import Analytics from '@x/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { pretendPage } from '../../../delivery/delivery/test/vendor-rig'
import { mixpanel } from './index'

const EMAIL = { email: 'ada@example.com' }

/** An instance on the storage `items`. `profileOf` gives what Mixpanel has set on a profile. */
function open({ inPage = true, items = new Map(), plugins = [] } = {}) {
  const updates = []
  const fetch = async (url, { body }) => {
    if (url.includes('engage')) updates.push(...JSON.parse(body))
    return Response.json({ status: 1 })
  }
  const create = () => mixpanel({ token: 't', fetch })
  const storage = {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
  const analytics = Analytics({ storage, plugins: [...plugins, inPage ? pretendPage(create) : create()] })
  async function profileOf(id) {
    await analytics.flush()
    return Object.assign(
      {},
      ...updates.filter(({ $distinct_id }) => $distinct_id === id).map(({ $set }) => $set),
    )
  }
  return { analytics, items, profileOf }
}

afterEach(() => vi.unstubAllGlobals())

describe.each([
  ['in a page', true],
  ['on a server', false],
])('%s, traits from before the sign-in', (_, inPage) => {
  it('reach the user’s profile, under newer ones, and no later user’s', async () => {
    const { analytics, profileOf } = open({ inPage })
    await analytics.identify({ ...EMAIL, plan: 'free' })
    await analytics.identify('ada', { plan: 'pro' })
    await analytics.identify('bob')
    expect([await profileOf('ada'), await profileOf('bob')]).toEqual([
      { $email: EMAIL.email, plan: 'pro' },
      {},
    ])
  })

  it.each([{}, { keepAnonymousId: true }])('are forgotten by reset(%j)', async (options) => {
    const { analytics, profileOf } = open({ inPage })
    await analytics.identify(EMAIL)
    await analytics.reset(options)
    await analytics.identify('bob')
    expect(await profileOf('bob')).toEqual({})
  })

  it('hold only what this destination was given', async () => {
    const hide = { name: 'hide', 'identify:mixpanel': ({ payload }) => void delete payload.traits.email }
    const { analytics, profileOf } = open({ inPage, plugins: [hide] })
    await analytics.identify({ ...EMAIL, plan: 'free' })
    await analytics.identify('ada')
    expect(await profileOf('ada')).toEqual({ plan: 'free' })
  })
})

it('keeps them for a sign-in on a later page, and then erases them', async () => {
  const first = open()
  await first.analytics.identify(EMAIL)
  const { analytics, items, profileOf } = open({ items: first.items })
  await analytics.identify('ada')
  expect(await profileOf('ada')).toEqual({ $email: EMAIL.email })
  expect(JSON.stringify(items.get('__mixpanel'))).not.toContain(EMAIL.email)
})

it('keeps none of a visitor who was reset while their identify waited for consent', async () => {
  vi.stubGlobal('window', new EventTarget())
  const { analytics, profileOf } = open({ plugins: [consent()] })
  await analytics.identify(EMAIL)
  await analytics.reset({ keepAnonymousId: true })
  analytics.plugins.consent.set({ analytics: true })
  await analytics.flush()
  await analytics.identify('bob')
  expect(await profileOf('bob')).toEqual({})
  await analytics.close()
})

it('erases them on a purge', async () => {
  const { analytics, items } = open()
  await analytics.identify(EMAIL)
  expect(items.has('__mixpanel')).toBe(true)
  analytics.dispatch({ type: 'purge', plugins: ['mixpanel'] })
  expect(items.has('__mixpanel')).toBe(false)
})

it('keeps a server’s visitors apart, and sets their traits with any first event as a user', async () => {
  const { analytics, profileOf } = open({ inPage: false })
  await analytics.scope({ anonymousId: 'a' }).identify(EMAIL)
  await analytics.scope({ anonymousId: 'b' }).identify('bob')
  await analytics.scope({ anonymousId: 'a', userId: 'ada' }).track('Signed Up')
  expect([await profileOf('ada'), await profileOf('bob')]).toEqual([{ $email: EMAIL.email }, {}])
})

it('reports traits that are too large to keep, and keeps the earlier ones', async () => {
  const { analytics, profileOf } = open({ inPage: false })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  await analytics.identify(EMAIL)
  await analytics.identify({ biography: 'x'.repeat(8000) })
  await analytics.identify('ada')
  expect([await profileOf('ada'), errors]).toEqual([
    { $email: EMAIL.email },
    [expect.stringContaining('not kept')],
  ])
})

it('stores nothing of a user once another has signed in', async () => {
  const { analytics, items } = open()
  await analytics.identify(EMAIL)
  await analytics.identify('ada')
  await analytics.identify('bob')
  expect(items.has('__mixpanel')).toBe(false)
})
