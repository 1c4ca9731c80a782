import { expect, it } from 'vitest'
import { clockJumps, deletedFile, wrongKey } from './passing-faults'

const quick = { flushInterval: 20, retryDelay: 10, maxRetryDelay: 50 }

it('keeps a backlog while the key is wrong, and says so once', async () => {
  const counts = await wrongKey(500, 300, quick)
  expect(counts).toMatchObject({ lost: 0, duplicates: 0, errors: 1 })
  expect(counts.refusals).toBeGreaterThan(0)
})

it('goes on sending when the clock jumps either way', async () => {
  expect(await clockJumps(1, 20, quick)).toMatchObject({ sent: 160, lost: 0, duplicates: 0 })
})

it('loses nothing when the SQLite file is deleted in use', async () => {
  const counts = await deletedFile(3, 50, quick)
  expect(counts).toMatchObject({ sent: 150, lost: 0, duplicates: 0 })
  expect(counts.errors).toBeGreaterThan(0)
})
