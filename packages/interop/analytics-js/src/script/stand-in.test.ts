import Analytics from '@x/core'
import { segment } from '@x/segment'
import { settings } from '@x/settings'
import { expect, it, vi } from 'vitest'
import { SETTINGS_HOOKS } from './lazy-settings'
import { SEGMENT_HOOKS, standIn } from './stand-in'

it.each([
  ['the Segment destination', segment({ writeKey: 'k' }), SEGMENT_HOOKS],
  ['the settings', settings({ writeKey: 'k' }), [...SETTINGS_HOOKS, 'gate']],
])('forwards each hook of %s', (_, plugin, forwarded) => {
  const hooks = Object.entries(plugin).filter(([, value]) => typeof value === 'function')
  expect([...forwarded, 'bootstrap', 'initialize']).toEqual(expect.arrayContaining(hooks.map(([key]) => key)))
})

it('holds events until the destination comes, which then sends them', async () => {
  let arrive
  const fetch = vi.fn(async () => Response.json({ success: true }))
  const analytics = Analytics({
    plugins: [standIn('segment', SEGMENT_HOOKS, new Promise((resolve) => (arrive = resolve)))],
  })
  expect((await analytics.track('Early')).destinations.segment.status).toBe('held')
  arrive(segment({ writeKey: 'k', fetch }))
  expect(await analytics.close()).toEqual({ segment: { delivered: 1, failed: 0, pending: 0 } })
})
