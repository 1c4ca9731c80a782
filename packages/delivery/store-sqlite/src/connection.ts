import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import Database from 'libsql'
import { SCHEMA } from './schema'

/** Runs one statement and returns its rows. */
export type Sql = <Row = never>(statement: string, ...values: (string | number)[]) => Row[]

/** A file that is opened on first use. Its calls run in order, and wait for a lock without blocking the process. */
export interface Connection {
  read<Result>(work: (sql: Sql) => Result): Promise<Result>
  /** Runs `work` in one transaction. */
  write<Result>(work: (sql: Sql) => Result): Promise<Result>
  close(): Promise<void>
}

/** How long a call waits for another process's lock. */
const LOCK_TIMEOUT = 3000

const isBusy = (error: unknown): boolean =>
  /^SQLITE_(BUSY|LOCKED)/.test(`${(error as { code?: string }).code}`)

function open(file: string, fsync: boolean): Database.Database {
  mkdirSync(dirname(file), { recursive: true })
  try {
    // Events hold personal data, and SQLite would let every user read them.
    writeFileSync(file, '', { flag: 'wx', mode: 0o600 })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
  // libsql keeps its main file open until each statement has been garbage collected. An attached one can be let go.
  const database = new Database(':memory:')
  try {
    database.exec(`
      ATTACH '${file.replaceAll("'", "''")}' AS file;
      PRAGMA file.journal_mode = WAL;
      PRAGMA file.synchronous = ${fsync ? 'FULL' : 'NORMAL'};
      PRAGMA file.secure_delete = ON;
      BEGIN IMMEDIATE; ${SCHEMA} COMMIT;`)
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

export function connect(file: string, fsync: boolean): Connection {
  const statements = new Map<string, { statement: Database.Statement<unknown[]>; hasRows: boolean }>()
  let database: Database.Database | undefined
  let isClosed = false
  let last: Promise<unknown> = Promise.resolve()

  const sql: Sql = <Row>(text: string, ...values: unknown[]) => {
    let prepared = statements.get(text)
    if (!prepared) {
      const statement = database!.prepare(text)
      statements.set(text, (prepared = { statement, hasRows: statement.columns().length > 0 }))
    }
    if (prepared.hasRows) return prepared.statement.all(values) as Row[]
    prepared.statement.run(values)
    return []
  }

  function transact<Result>(work: (sql: Sql) => Result): Result {
    database!.exec('BEGIN IMMEDIATE')
    try {
      const result = work(sql)
      database!.exec('COMMIT')
      return result
    } finally {
      if (database!.inTransaction) database!.exec('ROLLBACK')
    }
  }

  async function whenFree<Result>(work: () => Result, deadline: number): Promise<Result> {
    for (;;) {
      if (isClosed) throw new Error('store-sqlite: the queue is closed')
      try {
        database ??= open(file, fsync)
        return work()
      } catch (cause) {
        // A statement that has failed is not reset.
        statements.clear()
        if (!isBusy(cause) || performance.now() > deadline) {
          throw new Error(`store-sqlite: ${(cause as Error).message} (${file})`, { cause })
        }
      }
      await sleep(1 + Math.random() * 4)
    }
  }

  function inTurn<Result>(work: () => Result): Promise<Result> {
    const deadline = performance.now() + LOCK_TIMEOUT
    const result = last.then(() => whenFree(work, deadline))
    last = result.catch(() => {})
    return result
  }

  return {
    read: (work) => inTurn(() => work(sql)),
    write: (work) => inTurn(() => transact(work)),
    async close() {
      await last
      isClosed = true
      statements.clear()
      try {
        database?.exec('DETACH file')
      } finally {
        database?.close()
        database = undefined
      }
    },
  }
}
