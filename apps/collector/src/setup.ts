// Opens the queue and the database that the environment names.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { PGlite } from '@electric-sql/pglite'
import type { CollectorOptions } from '@x/collector'
import { toError } from '@x/core/kit'
import type { DeliveryOptions, Store } from '@x/delivery'
import { redisStore } from '@x/store-redis'
import { sqliteStore } from '@x/store-sqlite'
import type { Environment } from './environment'
import { openPglite } from './pglite'

/** What `plugins.ts` is given. */
export interface Setup extends Pick<CollectorOptions, 'sources' | 'proxy'> {
  /** Options for `postgres()`. */
  database: { url?: string; client?: PGlite }
  /** Options for each destination. */
  queue: Pick<DeliveryOptions, 'store' | 'maxQueued' | 'maxQueuedBytes' | 'flushInterval'>
}

/** A queue's bound in bytes allows this much for each event, and always holds many of the largest requests. */
const BYTES_PER_EVENT = 2000
const LEAST_QUEUE_BYTES = 50_000_000
const FLUSH_INTERVAL = 250
/** How long the events that a dead collector was sending wait for another. */
const LEASE = 10_000

/** A store connects when it is first used, which would be too late to tell of a wrong address. */
async function checkStore(store: Store, variable: string): Promise<void> {
  const ignore = (): void => {}
  const bounds = { maxQueued: Infinity, maxQueuedBytes: Infinity }
  const queue = store.open('start-up-check', { ...bounds, onDrop: ignore, onError: ignore })
  try {
    await queue.size()
    await queue.close()
  } catch (thrown) {
    throw new Error(`The queue cannot be opened. Check ${variable}: ${toError(thrown).message}`, {
      cause: thrown,
    })
  }
}

export async function openSetup(environment: Environment): Promise<Setup> {
  const { sources, proxy, dataDir, databaseUrl, redisUrl, maxQueued } = environment
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 })
  } catch (thrown) {
    throw new Error(`DATA_DIR cannot be made: ${toError(thrown).message}`, { cause: thrown })
  }
  const store = redisUrl
    ? redisStore({ url: redisUrl, lease: LEASE })
    : sqliteStore({ path: join(dataDir, 'queue.db'), lease: LEASE })
  await checkStore(store, redisUrl ? 'REDIS_URL' : 'DATA_DIR')
  const maxQueuedBytes = Math.max(maxQueued * BYTES_PER_EVENT, LEAST_QUEUE_BYTES)
  return {
    sources,
    proxy,
    database: databaseUrl ? { url: databaseUrl } : { client: await openPglite(dataDir) },
    queue: { store, maxQueued, maxQueuedBytes, flushInterval: FLUSH_INTERVAL },
  }
}
