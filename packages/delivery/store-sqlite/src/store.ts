import { resolve } from 'node:path'
import { checkKeys, checkOption, MAX_DELAY } from '@x/core/kit'
import type { Store } from '@x/delivery'
import { connect } from './connection'
import { openQueue } from './queue'

/** The options of `sqliteStore()`. */
export interface SqliteStoreOptions {
  /** The database file, on a local disk. It and its folder are created when needed. */
  path: string
  /** How long after a process dies another may send what it had claimed. Default 10,000. */
  lease?: number
  /** Waits for the disk at each commit, so that events outlive a power cut as well as a crash. Default `false`. */
  fsync?: boolean
}

const NAME = 'store-sqlite'
const SHORTEST_LEASE = 100

/** What libsql would take for a database in memory or on a server. */
const NOT_A_PATH = /^(:memory:|file:|\w\w+:\/\/)/

/** Keeps events in a SQLite file, which the processes of one machine may share. */
export function sqliteStore(options: SqliteStoreOptions): Store {
  const { path, lease = 10_000, fsync = false } = options ?? {}
  checkKeys(NAME, options, ['path', 'lease', 'fsync'], 'warn')
  const isPath = typeof path === 'string' && path.trim() && !NOT_A_PATH.test(path)
  checkOption(NAME, 'path', isPath, 'the path of a file, such as "data/events.db"')
  const isLease = Number.isFinite(lease) && lease >= SHORTEST_LEASE && lease <= MAX_DELAY
  checkOption(NAME, 'lease', isLease, `milliseconds, from ${SHORTEST_LEASE} to 24 days`)
  checkOption(NAME, 'fsync', typeof fsync === 'boolean', 'true or false')
  // Resolved now, because the working directory may change before the first event.
  const file = resolve(path)
  return {
    durable: true,
    open(name, queueOptions) {
      const connection = connect(file, { fsync, onError: (error) => queueOptions.onError(error) })
      return openQueue(connection, name, lease, queueOptions)
    },
  }
}
