// Batches of 100, from the first request until the last row is in Postgres.
import { join } from 'node:path'
import { openRig } from '../../../e2e/src/collector/rig'
import { apart } from '../apart'
import { interleave, printRates } from '../measure'
import { batchJson, sendLoad } from './load'

const SIZE = 100
const BATCHES = 400
const EVENTS = SIZE * BATCHES
const CONNECTIONS = 8

export async function batches(): Promise<void> {
  const rig = await openRig()
  const [ours, bare] = [1, 2].map(() => apart(new URL('writers.ts', import.meta.url)))

  async function rateOf(secondsTaken: () => Promise<number>): Promise<number> {
    await rig.query('TRUNCATE events; CHECKPOINT')
    const seconds = await secondsTaken()
    const [found] = await rig.query<{ rows: number }>('SELECT count(*)::int AS rows FROM events')
    if (found!.rows !== EVENTS) throw new Error(`The table has ${found!.rows} of ${EVENTS} events`)
    return EVENTS / seconds
  }

  try {
    const url = await ours!.call<string>('startCollector', rig.database.url, join(rig.folder, 'queue.db'))
    async function collect(): Promise<number> {
      const bodies = Array.from({ length: BATCHES }, () => batchJson(SIZE))
      const began = performance.now()
      const body = (): string => bodies.pop()!
      await sendLoad({ url, path: '/v1/batch', body, requests: BATCHES, connections: CONNECTIONS })
      await ours!.call('flushCollector')
      return (performance.now() - began) / 1000
    }
    const rates = await interleave({
      '@x/collector': () => rateOf(collect),
      'A loop of bulk inserts': () =>
        rateOf(() => bare!.call('insertInLoop', rig.database.url, BATCHES, SIZE)),
    })
    printRates(`Batches of ${SIZE}, through SQLite into Postgres`, rates, '@x/collector')
  } finally {
    await Promise.all([ours!.close(), bare!.close()])
    await rig.close()
  }
}
