// Tells a checkpoint from another database being copied over the file. Both change its bytes and keep its identity,
// and SQLite notices neither: it would go on mixing its log with the other database's pages.
//
// So the file carries a stamp, a random id and a count that goes up after each checkpoint. The stamp is moved out of
// the log at once, so that it is read from the file itself. Another database has another id, and an older backup a
// lower count. Since it is read only when the file has changed, it costs once for each checkpoint.
import Database from 'libsql'
import type { Handle, Sql } from './handle'

interface Stamp {
  id: number
  count: number
}

/** As numbers, because libsql ends the process when it meets text that is not UTF-8. */
const COLUMNS = 'CAST(id AS REAL) AS id, CAST(count AS REAL) AS count'
const READ = `SELECT ${COLUMNS} FROM x_stamp_v1`
const RAISE = `UPDATE x_stamp_v1 SET count = count + 1 RETURNING ${COLUMNS}`

/** Each stamping waits for the disk, and busy processes would otherwise answer each other's. */
const MIN_INTERVAL = 1000

export const attachStatement = (file: string): string => `ATTACH '${file.replaceAll("'", "''")}' AS file`

/** The first row, as a connection with nothing cached finds it. Nothing, if the file is damaged or lacks the table. */
function readAfresh<Row>(file: string, statement: string): Row | undefined {
  const database = new Database(':memory:')
  let isAttached = false
  try {
    database.exec(attachStatement(file))
    isAttached = true
    return database.prepare(statement).all([])[0] as Row | undefined
  } catch (error) {
    if (/^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(`${(error as { code?: string }).code}`)) return undefined
    throw error
  } finally {
    if (isAttached) database.exec('DETACH file')
    database.close()
  }
}

/** Whether the file is a database that has all its pages. */
export const isWholeDatabase = (file: string): boolean =>
  !!readAfresh(file, "SELECT 1 FROM pragma_quick_check(1, 'file') WHERE quick_check = 'ok'")

export class Stamper {
  readonly #file: string
  readonly #sql: Sql
  /** The latest stamp that this process has read or written. */
  #known: Stamp
  #checked: { version: string | undefined; count: number }
  #isDue = true
  #notBefore = 0

  /** `version`, here and below, is any text that changes when the file does. */
  constructor(file: string, sql: Sql, version: string | undefined) {
    this.#file = file
    this.#sql = sql
    this.#known = sql<Stamp>(READ)[0]!
    this.#checked = { version, count: this.#known.count }
  }

  /** Whether the file is still this database. */
  check(version: string): boolean {
    if (version === this.#checked.version) return true
    const found = readAfresh<Stamp>(this.#file, READ)
    if (found?.id !== this.#known.id || found.count < this.#known.count) return false
    // A new count shows that the change was a stamping, which needs no further one.
    this.#isDue ||= found.count === this.#checked.count
    this.#known = found
    this.#checked = { version, count: found.count }
    return true
  }

  /** Raises the count, if the file has changed since it was last raised. */
  renew(transact: Handle['transact']): void {
    if (!this.#isDue || performance.now() < this.#notBefore) return
    try {
      // Left to take the lock itself, a statement that found it taken would keep an old snapshot open.
      this.#known = transact(() => this.#sql<Stamp>(RAISE)[0] ?? this.#known)
      this.#isDue = false
      this.#notBefore = performance.now() + MIN_INTERVAL
      this.#sql('PRAGMA file.wal_checkpoint(PASSIVE)')
    } catch {
      // Another process has the lock, or the disk is full. The caller's own work is committed, and must not fail.
    }
  }
}
