// One opening of the file. SQLite goes on using a file that has been deleted, so a handle can tell that it was.
import { existsSync, mkdirSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'libsql'
import { SCHEMA } from './schema'

/** Runs one statement and returns its rows. */
export type Sql = <Row = never>(statement: string, ...values: (string | number | Buffer | null)[]) => Row[]

/** `lost`: the path no longer leads to this database. `logLost`: it does, but not to its write-ahead log. */
export type FileStatus = 'intact' | 'lost' | 'logLost'

export interface Handle {
  sql: Sql
  /** Runs `work` in one transaction, with the lock that writers share. */
  transact<Result>(work: () => Result): Result
  status(): FileStatus
  /** Deletes what is left of this database at the path. SQLite would apply its log to the next file there. */
  removeLeftovers(): void
  close(): void
}

/** The write-ahead log and its index. */
const LOG_SUFFIXES = ['-wal', '-shm']
/** A database is a whole number of pages, and each page size is a multiple of this. */
const SMALLEST_PAGE = 512n
/** Each checkpoint waits for the disk. A queue rewrites the same pages, so a longer log gives it little more to copy. */
const PAGES_IN_A_LOG = 4000

function inspect(path: string): { identity: string; size: bigint } | undefined {
  try {
    const { dev, ino, size } = statSync(path, { bigint: true })
    return { identity: `${dev}:${ino}`, size }
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(`${(error as NodeJS.ErrnoException).code}`)) return undefined
    throw error
  }
}

function createFile(file: string): void {
  mkdirSync(dirname(file), { recursive: true })
  // A log without its database is that of a deleted one, which another process may still have open.
  const logs = LOG_SUFFIXES.map((suffix) => file + suffix).filter((log) => existsSync(log))
  if (!existsSync(file)) for (const log of logs) rmSync(log, { force: true })
  try {
    // Events hold personal data, and SQLite would let every user read them.
    writeFileSync(file, '', { flag: 'wx', mode: 0o600 })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
}

function attach(file: string): Database.Database {
  // libsql keeps its main file open until each statement has been garbage collected. An attached one can be let go.
  const database = new Database(':memory:')
  try {
    database.exec(`
      ATTACH '${file.replaceAll("'", "''")}' AS file;
      PRAGMA file.journal_mode = WAL;
      PRAGMA file.synchronous = NORMAL;
      PRAGMA file.secure_delete = ON;
      PRAGMA wal_autocheckpoint = ${PAGES_IN_A_LOG};
      BEGIN IMMEDIATE; ${SCHEMA} COMMIT;`)
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

/** Notes which files the path leads to now. No other file can take their identity while they are open. */
function watch(file: string): Pick<Handle, 'status' | 'removeLeftovers'> {
  const opened = inspect(file)?.identity
  // SQLite keeps the log beside the target of a link.
  const target = realpathSync(file)
  const logs = LOG_SUFFIXES.map((suffix) => ({
    path: target + suffix,
    identity: inspect(target + suffix)?.identity,
  }))
  const isInPlace = ({ path, identity }: (typeof logs)[number]): boolean =>
    inspect(path)?.identity === identity

  return {
    status() {
      const found = inspect(file)
      if (!found || found.identity !== opened) return 'lost'
      const isOverwritten = found.size === 0n || found.size % SMALLEST_PAGE !== 0n
      if (isOverwritten) return 'lost'
      return logs.every(isInPlace) ? 'intact' : 'logLost'
    },
    removeLeftovers() {
      for (const { path } of logs.filter(isInPlace)) rmSync(path, { force: true })
      const found = inspect(target)
      if (found?.identity === opened && found?.size === 0n) rmSync(target, { force: true })
    },
  }
}

/** Opens the file, and creates it, its folder and its tables where they are missing. */
export function openHandle(file: string, wantsFsync: () => boolean): Handle {
  createFile(file)
  const database = attach(file)
  let hasFsync = false
  const statements = new Map<string, { statement: Database.Statement<unknown[]>; hasRows: boolean }>()

  const sql: Sql = <Row>(text: string, ...values: unknown[]) => {
    try {
      let prepared = statements.get(text)
      if (!prepared) {
        const statement = database.prepare(text)
        statements.set(text, (prepared = { statement, hasRows: statement.columns().length > 0 }))
      }
      if (prepared.hasRows) return prepared.statement.all(values) as Row[]
      prepared.statement.run(values)
      return []
    } catch (error) {
      // A statement that has failed is not reset.
      statements.delete(text)
      throw error
    }
  }

  return {
    ...watch(file),
    sql,
    transact(work) {
      if (!hasFsync && wantsFsync()) {
        database.exec('PRAGMA file.synchronous = FULL')
        hasFsync = true
      }
      database.exec('BEGIN IMMEDIATE')
      try {
        const result = work()
        database.exec('COMMIT')
        return result
      } finally {
        if (database.inTransaction) database.exec('ROLLBACK')
      }
    },
    close() {
      statements.clear()
      try {
        database.exec('DETACH file')
      } finally {
        database.close()
      }
    },
  }
}

/** Whether the error only means that another connection has the lock. */
export const isBusy = (error: unknown): boolean =>
  /^SQLITE_(BUSY|LOCKED)/.test(`${(error as { code?: string }).code}`)
