import { expect, it } from 'vitest'
import { runKills } from './kill-run'

it('loses no accepted event when some of three workers on Redis are killed', async () => {
  const result = await runKills({ store: 'redis', workers: 3, kills: 5 })
  expect(result).toMatchObject({ lost: 0, renamed: 0 })
  expect(result.accepted).toBeGreaterThan(0)
})
