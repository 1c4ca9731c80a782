// One opening of the file. SQLite goes on using a file that has been deleted, so a handle can tell that it was.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'
import Database from 'libsql'
import { SCHEMA } from './schema'
import { attachStatement, isWholeDatabase, Stamper } from './stamp'

/** Runs one statement and returns its rows. */
export type Sql = <Row = never>(statement: string, ...values: (string | number | Buffer | null)[]) => Row[]

/**
 * - `lost`: the path no longer leads to this database.
 * - `copiedOver`: it leads to the same file, which now holds another database.
 * - `logLost`: it leads to this database, but not to its write-ahead log.
 */
export type FileStatus = 'intact' | 'lost' | 'copiedOver' | 'logLost'

export interface Handle {
  sql: Sql
  /** Runs `work` in one transaction, with the lock that writers share. */
  transact<Result>(work: () => Result): Result
  status(): FileStatus
  /** To be called after a transaction on an intact file, so that `status` can tell it from its older backups. */
  renewStamp(): void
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

function inspect(path: string): { identity: string; size: bigint; version: string } | undefined {
  try {
    const { dev, ino, size, ctimeNs } = statSync(path, { bigint: true })
    return { identity: `${dev}:${ino}`, size, version: `${ctimeNs}:${size}` }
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
      ${attachStatement(file)};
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

/**
 * Gives a database that was copied over ours a file of its own, since closing ours writes its log into the old one.
 * One that is damaged, or is still being copied, stays beside the path.
 */
function separateCopy(target: string): void {
  const copy = `${target}.copied`
  copyFileSync(target, copy)
  if (isWholeDatabase(copy)) renameSync(copy, target)
  else rmSync(target)
}

/** Notes which files the path leads to now. No other file can take their identity while they are open. */
function watch(file: string, stamper: Stamper): Pick<Handle, 'status' | 'removeLeftovers'> {
  const opened = inspect(file)?.identity
  // SQLite keeps the log beside the target of a link.
  const target = realpathSync(file)
  const logs = LOG_SUFFIXES.map((suffix) => ({
    path: target + suffix,
    identity: inspect(target + suffix)?.identity,
  }))
  const isInPlace = ({ path, identity }: (typeof logs)[number]): boolean =>
    inspect(path)?.identity === identity
  let isCopiedOver = false

  return {
    status() {
      const found = inspect(file)
      if (!found || found.identity !== opened) return 'lost'
      const isOverwritten = found.size === 0n || found.size % SMALLEST_PAGE !== 0n
      if (isOverwritten) return 'lost'
      if (isCopiedOver) return 'copiedOver'
      if (!logs.every(isInPlace)) return 'logLost'
      isCopiedOver = !stamper.check(found.version)
      return isCopiedOver ? 'copiedOver' : 'intact'
    },
    removeLeftovers() {
      for (const { path } of logs.filter(isInPlace)) rmSync(path, { force: true })
      const found = inspect(target)
      if (!found || found.identity !== opened) return
      if (found.size === 0n) rmSync(target, { force: true })
      else if (isCopiedOver) separateCopy(target)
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

  function transact<Result>(work: () => Result): Result {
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
  }

  const stamper = new Stamper(file, sql, inspect(file)?.version)

  return {
    ...watch(file, stamper),
    sql,
    renewStamp: () => stamper.renew(transact),
    transact,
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
