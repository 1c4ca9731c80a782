import type { QueueOptions, QueueRecord } from '@x/delivery'
import type { Sql } from './handle'
import { fromRow, readRows, RID, textOf, type Claimed } from './rows'

// Each function here is one step of a transaction on one queue's rows.

const IN_LIST = 'id IN (SELECT value FROM json_each(?))'
const OLDEST_FREE = 'FROM x_records_v1 WHERE queue = ? AND holder IS NULL ORDER BY id LIMIT ?'

type Named = { id: number; rid: ArrayBuffer | null }

const ridOf = ({ rid }: Named): string => textOf(rid)

export function totals(sql: Sql, queue: string): { count: number; bytes: number } {
  const [row] = sql<{ count: number; bytes: number }>(
    'SELECT count, bytes FROM x_totals_v1 WHERE queue = ?',
    queue,
  )
  return row ?? { count: 0, bytes: 0 }
}

export function remove(sql: Sql, ids: number[]): void {
  if (ids.length) sql(`DELETE FROM x_records_v1 WHERE ${IN_LIST}`, JSON.stringify(ids))
}

/** Deletes a record that was claimed before it moved to another file, and so under another id. */
export function removeMoved(sql: Sql, queue: string, holder: string, { rid, body }: QueueRecord): void {
  const sameRecord =
    'SELECT id FROM x_records_v1 WHERE queue = ? AND holder = ? AND rid = ? AND body = ? LIMIT 1'
  sql(`DELETE FROM x_records_v1 WHERE id = (${sameRecord})`, queue, holder, rid, body)
}

/** Deletes the oldest unclaimed records until the queue is within its bounds. Returns their message ids. */
export function evict(sql: Sql, queue: string, { maxQueued, maxQueuedBytes }: QueueOptions): string[] {
  let evicted: string[] = []
  for (;;) {
    const { count, bytes } = totals(sql, queue)
    if (count <= maxQueued && bytes <= maxQueuedBytes) return evicted
    const rows = sql<Named>(`SELECT id, ${RID} ${OLDEST_FREE}`, queue, Math.max(1, count - maxQueued))
    if (!rows.length) return evicted
    remove(
      sql,
      rows.map(({ id }) => id),
    )
    evicted = evicted.concat(rows.map(ridOf))
  }
}

/** Claims those of the records that nobody holds. */
export function hold(sql: Sql, holder: string, ids: number[]): void {
  sql(`UPDATE x_records_v1 SET holder = ? WHERE ${IN_LIST} AND holder IS NULL`, holder, JSON.stringify(ids))
}

/** Claims up to `count` readable records, and sets aside the damaged ones that it passes. */
export function take(
  sql: Sql,
  queue: string,
  holder: string,
  count: number,
  generation: number,
): { records: Claimed[]; damaged: string[] } {
  const records: Claimed[] = []
  const damaged: string[] = []
  for (let wanted = Math.min(count, 2 ** 31); wanted > 0;) {
    const rows = readRows(sql, OLDEST_FREE, queue, wanted)
    hold(
      sql,
      holder,
      rows.map(({ id }) => id),
    )
    wanted = 0
    for (const row of rows) {
      const record = fromRow(row, generation)
      if (record) records.push(record)
      else {
        sql(
          'INSERT INTO x_damaged_v1 SELECT queue, rid, ts, key, body FROM x_records_v1 WHERE id = ?',
          row.id,
        )
        remove(sql, [row.id])
        damaged.push(row.rid)
        wanted++
      }
    }
  }
  return { records, damaged }
}

/** Erases the queue. Returns the message ids of the records that were waiting. */
export function erase(sql: Sql, queue: string): string[] {
  sql('DELETE FROM x_damaged_v1 WHERE queue = ?', queue)
  return sql<Named>(`DELETE FROM x_records_v1 WHERE queue = ? RETURNING id, ${RID}`, queue).map(ridOf)
}
