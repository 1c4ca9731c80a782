import type { Item } from './types/destination'
import type { QueueRecord } from './types/store'

export const ridsOf = (records: QueueRecord[]): string[] => records.map(({ rid }) => rid)

/** Vendors count UTF-8 bytes. Most events are ASCII, which needs no encoding to be measured. */
export const byteLength = (text: string): number =>
  /[\u0080-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length

export function toRecord(rid: string, { data, key = '' }: Item): QueueRecord {
  const body = JSON.stringify(data)
  return { rid, ts: Date.now(), key, body, bytes: byteLength(body) + byteLength(key) }
}

/** Groups records by key into lists within both limits, keeping their order within each key. */
export function group(records: QueueRecord[], maxCount: number, maxBytes: number): QueueRecord[][] {
  const groups: QueueRecord[][] = []
  const open = new Map<string, { list: QueueRecord[]; bytes: number }>()
  for (const record of records) {
    // The extra byte is the comma between two items.
    const bytes = record.bytes + 1
    let last = open.get(record.key)
    if (!last || last.list.length >= maxCount || last.bytes + bytes > maxBytes) {
      open.set(record.key, (last = { list: [], bytes: 0 }))
      groups.push(last.list)
    }
    last.list.push(record)
    last.bytes += bytes
  }
  return groups
}

/** The records that pass the test, and the rest. */
export function partition(
  records: QueueRecord[],
  test: (record: QueueRecord) => unknown,
): [QueueRecord[], QueueRecord[]] {
  const parts: [QueueRecord[], QueueRecord[]] = [[], []]
  for (const record of records) parts[test(record) ? 0 : 1].push(record)
  return parts
}
