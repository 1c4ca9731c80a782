// Inserting batches of rows.
import { randomUUID } from 'node:crypto'
import type { Verdict } from '@x/delivery'
import type { Database } from './database'
import { describeFailure, isBadValue, judgeFailure } from './failures'
import { qualify, type TableName } from './names'
import { COLUMNS } from './row'
import { ensureSchema } from './schema'
import { toStorableJson } from './text'

export interface Writer {
  /** Resolves once the table is there. */
  prepare(): Promise<void>
  /** Inserts the rows of a JSON array, and says what became of them. It never rejects. */
  insert(json: string, signal: AbortSignal): Promise<Verdict>
  close(): Promise<void>
}

/** The queue holds rows as JSON, so the batch is the one parameter, and only Postgres parses it. */
function insertInto(table: string): string {
  const names = Object.keys(COLUMNS).map((column) => `"${column}"`)
  const definitions = Object.entries(COLUMNS).map(([column, type]) => `"${column}" ${type}`)
  return `
    INSERT INTO ${table} (${names.join(', ')})
    SELECT * FROM jsonb_to_recordset($1::text::jsonb) AS batch (${definitions.join(', ')})
    ON CONFLICT (message_id) DO NOTHING`
}

/** Inserts a row with nothing of any event in it, and takes it back. */
const tryPlainRow = (table: string): string => `DO $$ BEGIN
    INSERT INTO ${table} (message_id, type, "timestamp", received_at) VALUES ('${randomUUID()}', 'track', now(), now());
    RAISE SQLSTATE 'UNDO0';
  EXCEPTION WHEN SQLSTATE 'UNDO0' THEN NULL;
  END $$`

/** Resolves to Postgres's reason if it refuses a value. Any other failure rejects. */
const refusalOf = (statement: Promise<unknown>): Promise<string | undefined> =>
  statement.then(
    () => undefined,
    (error) => (isBadValue(error) ? describeFailure(error) : Promise.reject(error)),
  )

/** Opens the database when it is first needed, and again if it is needed after `close`. */
export function createWriter(open: () => Database, name: TableName): Writer {
  const statement = insertInto(qualify(name))
  let database: Database | undefined
  let prepared: Promise<Database> | undefined

  function connect(): Promise<Database> {
    const current = (database ??= open())
    prepared ??= ensureSchema(current.query, name).then(
      () => current,
      (error) => {
        prepared = undefined
        throw error
      },
    )
    return prepared
  }

  async function write({ query }: Database, json: string, signal: AbortSignal): Promise<Verdict> {
    function insert(): Promise<string | undefined> {
      // The events may have been purged while the connection was being made.
      signal.throwIfAborted()
      return refusalOf(query(statement, [toStorableJson(json)]))
    }
    try {
      let message = await insert()
      if (message && (JSON.parse(json) as unknown[]).length === 1) {
        // The event is about to be dropped, but the fault may be the table's, as when a sequence has run out.
        if ((await refusalOf(query(tryPlainRow(qualify(name))))) === message)
          return { misconfigured: true, message }
        // The table may have been mended between the two.
        message = await insert()
      }
      return message ? { split: true, message } : {}
    } catch (error) {
      // The table may have been dropped, or the address may lead to another database by now.
      prepared = undefined
      throw error
    }
  }

  return {
    prepare: async () => void (await connect()),
    insert(json, signal) {
      // A client that hangs must not keep each later attempt waiting for the same statement.
      signal.addEventListener('abort', () => (prepared = undefined))
      return connect()
        .then((current) => write(current, json, signal))
        .catch(judgeFailure)
    },
    async close() {
      const closing = database
      database = prepared = undefined
      await closing?.close()
    },
  }
}
