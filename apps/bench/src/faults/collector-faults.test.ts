import { expect, it } from 'vitest'
import { flakyCollector, longOutage } from './collector-faults'

const quick = { retryDelay: 2, maxRetryDelay: 50, requestTimeout: 1000 }

it('loses nothing to a collector that fails 30 % of requests', async () => {
  const outcome = await flakyCollector(3000, { ...quick, flushAt: 100 })
  expect(outcome).toMatchObject({ events: 3000, reported: 0, lost: 0 })
  expect(outcome.faults).toBeGreaterThanOrEqual(6)
})

it('keeps to its bound through an outage, and reports the rest', async () => {
  expect(await longOutage(20_000, { ...quick, maxQueued: 5000 })).toMatchObject({
    events: 5000,
    reported: 15_000,
    lost: 0,
  })
})
