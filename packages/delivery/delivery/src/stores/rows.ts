// The rows of the IndexedDB store, and reading them a part at a time.
import type { QueueRecord } from '../types/store'
import type { Transact } from './database'

export const FORMAT = 1

/** A record as it is saved. `id` is also its key; `owner` names the lock of the page that will send it. */
export type Row = QueueRecord & { v: number; id: IDBValidKey; owner: string; damaged?: true }

export const isNewer = ({ v }: Row): boolean => v > FORMAT

export function isSound({ v, rid, ts, key, body, bytes }: Row): boolean {
  try {
    JSON.parse(body)
    return v === FORMAT && [rid, key, body].every((text) => typeof text === 'string') && ts >= 0 && bytes >= 0
  } catch {
    return false
  }
}

/** The oldest `count` rows after the key `after`, whatever their state or format. */
export async function readRows(transact: Transact, count: number, after?: IDBValidKey): Promise<Row[]> {
  const range = after === undefined ? null : IDBKeyRange.lowerBound(after, true)
  let keys: IDBRequest<IDBValidKey[]> | undefined
  let values: IDBRequest<Row[]> | undefined
  await transact('readonly', (table) => {
    keys = table.getAllKeys(range, count)
    values = table.getAll(range, count)
  })
  const rows = values?.result ?? []
  return (keys?.result ?? []).map((id, index) => ({ ...rows[index]!, id }))
}

/** Commits without waiting for this page to hear back, which it may not live to do. */
export const writeRows = (
  transact: Transact,
  rows: Row[],
  change: (table: IDBObjectStore, row: Row) => void,
): Promise<unknown> =>
  transact('readwrite', (table) => {
    for (const row of rows) change(table, row)
    table.transaction.commit?.()
  })

/** Deletes every row that is not of a newer format, and resolves to all that were there. */
export async function eraseRows(transact: Transact): Promise<Row[]> {
  const rows: Row[] = []
  await transact('readwrite', (table) => {
    const keys = table.getAllKeys()
    const values = table.getAll()
    values.onsuccess = () => {
      keys.result.forEach((id, index) => rows.push({ ...values.result[index], id }))
      if (!rows.some(isNewer)) table.clear()
      else for (const row of rows) if (!isNewer(row)) table.delete(row.id)
    }
  })
  return rows
}
