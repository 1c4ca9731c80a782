import { expect, it } from 'vitest'
import { redisFailover } from './passing-faults'

it('loses nothing to a planned and an unplanned failover of Redis', async () => {
  const counts = await redisFailover(1, { flushInterval: 20 })
  expect(counts.lost).toBe(0)
  expect(counts.held).toBeGreaterThan(0)
})
