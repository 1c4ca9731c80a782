import { resolve } from 'node:path'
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

function refuse(option: string, expected: string): never {
  throw new TypeError(`store-sqlite: "${option}" must be ${expected}`)
}

/** Keeps events in a SQLite file, which the processes of one machine may share. */
export function sqliteStore(options: SqliteStoreOptions): Store {
  const { path, lease = 10_000, fsync = false } = options ?? {}
  if (typeof path !== 'string' || !path.trim() || /^(:memory:|file:|\w\w+:\/\/)/.test(path)) {
    refuse('path', 'the path of a file, such as "data/events.db"')
  }
  if (!(Number.isFinite(lease) && lease >= 100 && lease < 2 ** 31))
    refuse('lease', 'milliseconds, from 100 to 24 days')
  if (typeof fsync !== 'boolean') refuse('fsync', 'true or false')
  // Resolved now, because the working directory may change before the first event.
  const file = resolve(path)
  return {
    durable: true,
    open: (name, queueOptions) => openQueue(connect(file, fsync), name, lease, queueOptions),
  }
}
