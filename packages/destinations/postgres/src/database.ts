// The two ways to reach a database: a pool of our own, and a client that the app owns.
import { MAX_DELAY } from '@x/core/kit'
import type { Pool, PoolClient } from 'pg'

/** What `postgres()` needs of a client. A `pg` pool and PGlite both have it. */
export interface PostgresClient {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>
}

export interface Database {
  /** Runs one statement and resolves to its rows, once it is committed. */
  query(text: string, values?: unknown[]): Promise<unknown[]>
  close(): Promise<void>
}

/** The app opened the client, so the app closes it. */
export const borrowClient = (client: PostgresClient): Database => ({
  query: async (text, values) => (await client.query(text, values)).rows,
  close: async () => {},
})

const ignore = (): void => {}

/** `pg` is loaded only here, since it needs globals that Jest's jsdom lacks, and an app's own client needs none of it. */
async function createPool(url: string, timeout: number): Promise<Pool> {
  const { default: pg } = await import('pg')
  const pool = new pg.Pool({
    connectionString: url,
    fallback_application_name: '@x/postgres',
    allowExitOnIdle: true,
    connectionTimeoutMillis: timeout,
    query_timeout: timeout,
  })
  // A lost connection also fails the statement that needs it. With no listener it would end the process.
  return pool.on('error', ignore).on('connect', (connection) => connection.on('error', ignore))
}

/** Connects when it is first used. Idle connections keep no process alive. */
export function openPool(url: string, requestTimeout: number): Database {
  // Postgres has the same limit as `setTimeout`.
  const timeout = Math.min(requestTimeout, MAX_DELAY)
  const opening = createPool(url, timeout)
  const busy = new Set<PoolClient>()

  // Without these, each attempt that met a locked table would stay on the server, until it had no connection left.
  // They are set for the transaction, since a pooler such as PgBouncer shares sessions.
  const begin = `BEGIN;
    SET LOCAL statement_timeout = ${timeout};
    SET LOCAL idle_in_transaction_session_timeout = ${timeout}`

  function release(connection: PoolClient, fate: 'reuse' | 'discard'): void {
    if (busy.delete(connection)) connection.release(fate === 'discard')
  }

  return {
    async query(text, values) {
      const pool = await opening
      const connection = await pool.connect()
      busy.add(connection)
      try {
        await connection.query(begin)
        const { rows } = await connection.query(text, values)
        await connection.query('COMMIT')
        release(connection, 'reuse')
        return rows
      } catch (error) {
        // After a failover this server may be a replica, and only a new connection finds the primary.
        release(connection, 'discard')
        throw error
      }
    },
    async close() {
      for (const connection of busy) release(connection, 'discard')
      await opening.then((pool) => pool.end(), ignore)
    },
  }
}
