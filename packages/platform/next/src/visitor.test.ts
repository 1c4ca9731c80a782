import Analytics from '@x/core'
import { expect, it, vi } from 'vitest'
import { serverAnalytics } from './index'

const headers = vi.hoisted(() => new Headers({ cookie: '__anon_id=a1; __user_id=forged' }))
vi.mock('next/headers', () => ({ headers: async () => headers }))
vi.mock('next/server', () => ({ after() {}, connection: async () => {} }))
vi.mock('next/navigation', () => ({ unstable_rethrow() {} }))

it('does not hang when the userId function tracks, as the callbacks of an auth library may', async () => {
  const events = []
  const track = ({ payload }) => void events.push([payload.event, payload.userId, payload.anonymousId])
  const analytics = serverAnalytics('auth', () => Analytics({ plugins: [{ name: 'vendor', track }] }), {
    async userId() {
      await analytics.track('Token Refreshed')
      return 'u1'
    },
  })
  await Promise.all([analytics.track('Paid'), analytics.track('Mailed')])
  expect(events).toEqual([
    ['Token Refreshed', null, 'a1'],
    ['Paid', 'u1', 'a1'],
    ['Mailed', 'u1', 'a1'],
  ])
})
