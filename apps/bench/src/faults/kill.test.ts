import { expect, it } from 'vitest'
import { runKills } from './kill-run'

it('loses no accepted event when processes on one SQLite file are killed', { timeout: 90_000 }, async () => {
  const result = await runKills({ store: 'sqlite', workers: 2, kills: 4 })
  expect(result).toMatchObject({ lost: 0, renamed: 0 })
  expect(result.accepted).toBeGreaterThan(0)
})

it('does notice the loss when the store is memory', { timeout: 90_000 }, async () => {
  expect((await runKills({ store: 'memory', workers: 1, kills: 5 })).lost).toBeGreaterThan(0)
})
