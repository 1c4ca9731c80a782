import type { QueueRecord } from '@x/delivery'

/** A record, with its row's id. */
export type StoredRecord = QueueRecord & { id: number }

type Bytes = ArrayBuffer | null

export interface Row {
  id: number
  rid: Bytes
  ts: number
  key: Bytes
  body: Bytes
  bytes: number
}

/** Text is fetched as bytes, because libsql ends the process when it meets text that is not UTF-8. */
export const RID = 'CAST(rid AS BLOB) AS rid'
export const COLUMNS = `id, ${RID}, CAST(ts AS REAL) AS ts, CAST(key AS BLOB) AS key,
  CAST(body AS BLOB) AS body, CAST(bytes AS REAL) AS bytes`

const decoder = new TextDecoder('utf-8', { fatal: true })

function textOf(bytes: Bytes): string {
  try {
    return bytes ? decoder.decode(bytes) : ''
  } catch {
    return ''
  }
}

export const ridOf = ({ rid }: Pick<Row, 'rid'>): string => textOf(rid)

/** The values for `rid, ts, key, body, bytes`. The key is JSON, since SQLite's text cannot hold every string. */
export const toValues = ({ rid, ts, key, body, bytes }: QueueRecord): (string | number)[] => [
  rid,
  ts,
  JSON.stringify(key),
  body,
  bytes,
]

/** Returns nothing for a damaged row. A body that is not JSON would spoil the whole request that it went in. */
export function fromRow(row: Row): StoredRecord | undefined {
  try {
    const record = {
      ...row,
      rid: ridOf(row),
      key: JSON.parse(textOf(row.key)) as string,
      body: textOf(row.body),
    }
    JSON.parse(record.body)
    return record.rid && record.ts > 0 && typeof record.key === 'string' ? record : undefined
  } catch {
    return undefined
  }
}
