import type { QueueRecord } from '@x/delivery'

/** A stream entry: its id, and its fields' names and values in turn. */
export type Entry = [id: string, fields: string[]]

/** A record that was claimed, with its entry's id. */
export type Claimed = QueueRecord & { id: string }

/** In the order that the `add` script takes them. The key is JSON, since UTF-8 cannot hold every string. */
export const toFields = (record: QueueRecord): (string | number)[] => [
  record.rid,
  record.ts,
  JSON.stringify(record.key),
  record.body,
  record.bytes,
]

/** Returns nothing for a damaged entry. A body that is not JSON would spoil the whole request that it went in. */
export function fromEntry([id, [, rid, , ts, , quotedKey, , body, , bytes]]: Entry): Claimed | undefined {
  if (!rid || !quotedKey || !body || !/^\d+ \d+$/.test(`${ts} ${bytes}`)) return undefined
  try {
    JSON.parse(body)
    const key: unknown = JSON.parse(quotedKey)
    return typeof key === 'string' ? { id, rid, ts: Number(ts), key, body, bytes: Number(bytes) } : undefined
  } catch {
    return undefined
  }
}
