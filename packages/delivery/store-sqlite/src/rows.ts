// Records to rows and back. Each value that crosses into libsql costs more than SQLite's own work on it, so rows
// go in many to a statement, and come out packed into one.
import { isUtf8 } from 'node:buffer'
import type { QueueRecord } from '@x/delivery'
import type { Sql } from './handle'

/** A record that was claimed. Its row's id holds within one generation of the file. */
export type Claimed = QueueRecord & { id: number; generation: number }

/** A row as it was read. Text that is not UTF-8 is `''`. */
export interface Row {
  id: number
  ts: number
  bytes: number
  rid: string
  key: string
  body: string
  /** Whether SQLite takes the body for JSON, which it can tell without building the value. */
  isJson: boolean
}

type Layout = [
  id: number,
  ts: number,
  bytes: number,
  isJson: 0 | 1,
  ridBytes: number,
  keyBytes: number,
  bodyBytes: number,
]

/** Text is fetched as bytes, because libsql ends the process when it meets text that is not UTF-8. */
const bytesOf = (column: string): string => `CAST(ifnull(${column}, '') AS BLOB)`
const PACKED = `
  json_group_array(json_array(
    id, CAST(ts AS REAL), CAST(bytes AS REAL), json_valid(CAST(body AS TEXT)), length(rid), length(key), length(body)
  )) AS layouts,
  CAST(group_concat(rid || key || body, '') AS BLOB) AS texts`
const COLUMNS = `id, ts, bytes, ${bytesOf('rid')} AS rid, ${bytesOf('key')} AS key, ${bytesOf('body')} AS body`

export const RID = `${bytesOf('rid')} AS rid`

export function textOf(bytes: ArrayBuffer | null): string {
  return bytes && isUtf8(bytes) ? Buffer.from(bytes).toString() : ''
}

/** Reads the rows that `source`, a `FROM` clause and what follows it, selects. */
export function readRows(sql: Sql, source: string, ...values: (string | number)[]): Row[] {
  const statement = `SELECT ${PACKED} FROM (SELECT ${COLUMNS} ${source})`
  const [packed] = sql<{ layouts: string; texts: ArrayBuffer | null }>(statement, ...values)
  const texts = Buffer.from(packed!.texts ?? new ArrayBuffer(0))
  let offset = 0

  function next(length: number): string {
    const start = offset
    offset += length
    const text = texts.toString('utf8', start, offset)
    return text.includes('\ufffd') && !isUtf8(texts.subarray(start, offset)) ? '' : text
  }

  return (JSON.parse(packed!.layouts) as Layout[]).map(
    ([id, ts, bytes, isJson, ridBytes, keyBytes, bodyBytes]) => ({
      id,
      ts,
      bytes,
      rid: next(ridBytes),
      key: next(keyBytes),
      body: next(bodyBytes),
      isJson: isJson === 1,
    }),
  )
}

/** A statement is prepared for each count of rows up to this. */
const ROWS_IN_AN_INSERT = 50

const inserts: string[] = []

function insertOf(count: number): string {
  const tuples = (): string => Array(count).fill('(?1, ?, ?, ?, ?, ?)').join(', ')
  return (inserts[count] ??= `INSERT INTO x_records_v1 (queue, rid, ts, key, body, bytes) VALUES ${tuples()}`)
}

export function insert(sql: Sql, queue: string, records: QueueRecord[]): void {
  for (let start = 0; start < records.length; start += ROWS_IN_AN_INSERT) {
    const some = records.slice(start, start + ROWS_IN_AN_INSERT)
    const values: (string | number)[] = [queue]
    // The key is JSON, since SQLite's text cannot hold every string.
    for (const { rid, ts, key, body, bytes } of some) values.push(rid, ts, JSON.stringify(key), body, bytes)
    sql(insertOf(some.length), ...values)
  }
}

/** Returns nothing for a damaged row. A body that is not JSON would spoil the whole request that it went in. */
export function fromRow(row: Row, generation: number): Claimed | undefined {
  const { id, rid, ts, body, bytes } = row
  try {
    const key: unknown = JSON.parse(row.key)
    // SQLite gives up on deep nesting, stops at a NUL, and does not check the encoding.
    if (!row.isJson || !body || body.includes('\0')) JSON.parse(body)
    return rid && ts > 0 && typeof key === 'string'
      ? { id, generation, rid, ts, key, body, bytes }
      : undefined
  } catch {
    return undefined
  }
}
