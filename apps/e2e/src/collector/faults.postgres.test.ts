// Short versions of `pnpm bench collector kills fleet outage`.
import { expect, it } from 'vitest'
import { killCollectors } from './kills'
import { databaseOutage } from './outage'

it.each([
  ['one collector on SQLite', 1],
  ['three collectors on Redis', 3],
])(
  'stores each acknowledged event once through SIGKILLs and a database restart: %s',
  async (_, collectors) => {
    const tally = await killCollectors({ events: 6000, kills: 2, collectors })
    expect(tally).toMatchObject({ acknowledged: 6000, kills: 2, rows: 6000, lost: 0, repeated: 0 })
  },
)

it('refuses clients while the database is down and the queue is full, and loses nothing acknowledged', async () => {
  const tally = await databaseOutage(2000)
  expect(tally).toMatchObject({ sent: 20_000, lost: 0, repeated: 0, statusAfterwards: 200 })
  expect(tally.acknowledged + tally.refused).toBe(tally.sent)
  expect(tally.acknowledged).toBeGreaterThan(1000)
  expect(tally.acknowledged).toBeLessThanOrEqual(2000)
})
