import Analytics from '@x/core'
import { expect, it, vi } from 'vitest'
import { names, never, pass, useFakeClock } from '../test/rig'
import { createDestination } from './index'

useFakeClock()

function setUp(send) {
  const close = vi.fn()
  const limits = { batchSize: 100, batchBytes: 1000, itemBytes: 1000 }
  const map = ({ payload }) => [{ data: [payload.event] }]
  const analytics = Analytics({
    plugins: [createDestination({ name: 'db', url: 'db://shop', limits, map, send, close })],
  })
  analytics.on('error', () => {})
  for (const name of names(8)) void analytics.track(name)
  return { analytics, close }
}

it('sends batches through a function, follows its verdicts, and closes it', async () => {
  const rows = []
  const { analytics, close } = setUp(async ({ json }) => {
    if (json.includes('e5')) return { split: true }
    rows.push(...JSON.parse(json).flat())
  })
  expect(await analytics.close()).toEqual({ db: { delivered: 7, failed: 1, pending: 0 } })
  expect([rows, close.mock.calls.length]).toEqual([names(8).filter((name) => name !== 'e5'), 1])
})

it('tries again after the function throws or stalls', async () => {
  const send = vi.fn().mockRejectedValueOnce(new Error('down')).mockImplementationOnce(never)
  const { analytics } = setUp(send)
  const [counts] = await Promise.all([analytics.close({ timeout: 20_000 }), pass(20_000)])
  expect([counts.db.delivered, send.mock.calls[1][1].aborted]).toEqual([8, true])
})
