import Analytics from '@x/core'
import { expect, it } from 'vitest'
import { googleAnalytics } from '../index'

it('does no harm during server rendering, and says where events should go', async () => {
  const analytics = Analytics({ plugins: [googleAnalytics({ measurementId: 'G-A' })] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error))
  const { destinations } = await analytics.page()
  await analytics.reset()
  analytics.dispatch({ type: 'purge', plugins: ['google-analytics'] })
  await analytics.close()
  expect(destinations['google-analytics']).toMatchObject({
    status: 'dropped',
    reason: expect.stringContaining('/server'),
  })
  expect([errors, Object.keys(globalThis).filter((key) => /^(ga-|dataLayer)/.test(key))]).toEqual([[], []])
})
