// One process of a kill run. It tracks until its input ends, and logs the id of each event that was accepted.
import { appendFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import Analytics from '@x/core'
import { memoryStore, type Store } from '@x/delivery'
import { webhook } from '@x/webhook'

export interface WorkerSettings {
  id: number
  store: 'sqlite' | 'redis' | 'memory'
  /** The SQLite file or the Redis URL. */
  location: string
  collector: string
  log: string
}

const { id, store: kind, location, collector, log } = JSON.parse(process.env.WORKER!) as WorkerSettings
const lease = 1000

async function openStore(): Promise<Store> {
  if (kind === 'sqlite') return (await import('@x/store-sqlite')).sqliteStore({ path: location, lease })
  if (kind === 'redis') return (await import('@x/store-redis')).redisStore({ url: location, lease })
  return memoryStore()
}

const store = await openStore()
const analytics = Analytics({
  plugins: [
    webhook({ url: collector, store, batchSize: 100, flushInterval: 50, retryDelay: 10, maxRetryDelay: 100 }),
  ],
})

let isTracking = true
process.stdin.resume().on('end', () => (isTracking = false))

for (let count = 0; isTracking; await sleep(5)) {
  const receipts = await Promise.all(
    Array.from({ length: 10 }, () => analytics.track('Tick', { tick: `${id}.${count++}` })),
  )
  const accepted = receipts.filter(({ destinations }) => destinations.webhook!.status === 'accepted')
  appendFileSync(log, accepted.map(({ payload }) => `${payload.meta.rid}\n`).join(''))
  if (count === 10) console.log('tracking')
}

// The queue is shared, so this also waits for the leases of the dead to lapse.
const deadline = Date.now() + 60_000
while ((await analytics.flush()).webhook!.pending && Date.now() < deadline) await sleep(50)
await analytics.close()
