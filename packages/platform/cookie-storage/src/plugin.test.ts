import Analytics from '@x/core'
import { expect, it, vi } from 'vitest'
import { cookieStorage } from './index'

// How it behaves in a browser is tested in Chromium, in apps/e2e/src/cookies.

it.each([
  { domain: 'https://example.com' },
  { domain: 'example.com; Secure' },
  { maxAge: 365 },
  { sameSite: 'lax' },
  { secure: false, sameSite: 'None' },
  { keys: ['a=b'] },
])('refuses %o at creation', (options) => {
  expect(() => cookieStorage(options)).toThrow(`cookie-storage: "${Object.keys(options)[0]}" must be`)
})

it('works from memory during server rendering, with nothing shared between two of them', async () => {
  const cookies = cookieStorage()
  const analytics = Analytics({ storage: cookies, plugins: [cookies.plugin] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload))
  await analytics.identify('u', { plan: 'pro' })
  expect(analytics.user()).toMatchObject({ userId: 'u', traits: { plan: 'pro' } })
  expect(cookieStorage().getItem('__user_id')).toBeUndefined()
  expect(errors).toEqual([])
})

it('says so when it is a plugin but not the storage', async () => {
  const analytics = Analytics({ plugins: [cookieStorage({ name: 'cookies' }).plugin] })
  const { payload } = await new Promise((resolve) => analytics.on('error', resolve))
  expect(payload.error.message).toContain('cookies: pass it as the storage too')
})

it('refuses an option that it does not know', () => {
  expect(() => cookieStorage({ samesite: 1 })).toThrow('"samesite" must be one of')
})

it('warns that unsent events cannot be cookies', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  cookieStorage({ keys: ['__unsent_events'] })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('stays out of cookies')]])
  warn.mockRestore()
})

it('leaves the owner of the traits alone if a later release has stored it', () => {
  const cookies = cookieStorage()
  cookies.setItem('__user_traits_owner', { v: 2 })
  cookies.setItem('__user_traits', { plan: 'pro' })
  expect(cookies.getItem('__user_traits_owner')).toEqual({ v: 2 })
})
