// Making records, and packing them into requests.
import type { Item } from './types/destination'
import type { QueueRecord } from './types/store'

export const ridsOf = (records: QueueRecord[]): string[] => records.map(({ rid }) => rid)
export const bytesOf = (records: QueueRecord[]): number => records.reduce((sum, { bytes }) => sum + bytes, 0)

/** Vendors count UTF-8 bytes. Most events are ASCII, which needs no encoding to be measured. */
export const byteLength = (text: string): number =>
  /[\u0080-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length

export function toRecord(rid: string, ts: number, { data, key = '' }: Item): QueueRecord {
  const body = JSON.stringify(data)
  return { rid, ts, key, body, bytes: byteLength(body) + byteLength(key) }
}

/** What one request may hold. */
export interface BatchLimits {
  batchSize: number
  batchBytes: number
}

/** Records for one request. `bytes` has a comma for each. */
export interface Pack {
  records: QueueRecord[]
  bytes: number
}

export const packOf = (record: QueueRecord): Pack => ({ records: [record], bytes: record.bytes + 1 })

/** Adds `more` to `pack` if the two fit in one request, and says whether they did. */
export function tryJoin(pack: Pack, more: Pack, { batchSize, batchBytes }: BatchLimits): boolean {
  if (pack.records.length + more.records.length > batchSize || pack.bytes + more.bytes > batchBytes)
    return false
  for (const record of more.records) pack.records.push(record)
  pack.bytes += more.bytes
  return true
}

/** Joins packs of the same key, keeping their order within each key. Inherited records stay apart from a page's own. */
export function joinPacks(packs: Pack[], limits: BatchLimits): Pack[] {
  const joined: Pack[] = []
  const lastOfKey = new Map<string, Pack>()
  for (const pack of packs) {
    const { key, inherited } = pack.records[0]!
    const last = lastOfKey.get(key)
    if (last && last.records[0]!.inherited === inherited && tryJoin(last, pack, limits)) continue
    lastOfKey.set(key, pack)
    joined.push(pack)
  }
  return joined
}

/** The items that pass the test, and the rest. */
export function partition<Each>(items: Each[], test: (item: Each) => unknown): [Each[], Each[]] {
  const parts: [Each[], Each[]] = [[], []]
  for (const item of items) parts[test(item) ? 0 : 1].push(item)
  return parts
}
