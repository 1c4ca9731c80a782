// A database and a folder for a run, and the means to count what has arrived.
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startPostgres, type PostgresServer } from '../postgres'
import { startCollector, type CollectorProcess } from './server'

interface Client {
  connect(): Promise<void>
  query(text: string): Promise<{ rows: unknown[] }>
  end(): Promise<void>
}

const pg = createRequire(new URL('../../../../packages/destinations/postgres/', import.meta.url))('pg') as {
  Client: new (url: string) => Client
}

export interface Rig {
  database: PostgresServer
  folder: string
  /** Starts a collector on the database. `close` ends it. */
  start(variables?: Record<string, string>): Promise<CollectorProcess>
  query<Row>(text: string): Promise<Row[]>
  /** Waits until all of `ids` are in the table, or no row has come for a long time. */
  count(ids: Set<string>): Promise<{ rows: number; lost: number; repeated: number }>
  close(): Promise<void>
}

/** Longer than a dead collector's lease, and than the longest wait between retries. */
const PATIENCE = 75_000
const POLL_INTERVAL = 500

export async function openRig(): Promise<Rig> {
  const database = await startPostgres()
  const folder = mkdtempSync(join(tmpdir(), 'collector-'))
  const started: CollectorProcess[] = []

  async function query<Row>(text: string): Promise<Row[]> {
    const client = new pg.Client(database.url)
    await client.connect()
    const { rows } = await client.query(text).finally(() => client.end())
    return rows as Row[]
  }

  return {
    database,
    folder,
    query,
    async start(variables) {
      const collector = await startCollector({ DATABASE_URL: database.url, DATA_DIR: folder, ...variables })
      started.push(collector)
      return collector
    },
    async count(ids) {
      for (let rows = 0, grewAt = performance.now(); ; await sleep(POLL_INTERVAL)) {
        const found = await query<{ message_id: string }>('SELECT message_id FROM events')
        const distinct = new Set(found.map((row) => row.message_id))
        const lost = [...ids].filter((id) => !distinct.has(id)).length
        if (found.length > rows) grewAt = performance.now()
        rows = found.length
        if (!lost || performance.now() - grewAt > PATIENCE)
          return { rows, lost, repeated: rows - distinct.size }
      }
    },
    async close() {
      await Promise.all(started.map((collector) => collector.stop()))
      await database.stop()
      rmSync(folder, { recursive: true })
    },
  }
}
