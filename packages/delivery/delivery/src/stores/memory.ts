import { ridsOf } from '../records'
import type { QueueOptions, QueueRecord, Store } from '../types/store'

/** A queue whose calls finish at once. */
export interface MemoryQueue<Row> {
  add(rows: Row[]): void
  claim(count: number): Row[]
  /** Returns whether they were claimed from this queue. */
  ack(rows: Row[]): boolean
  isClaimed(row: Row): boolean
  /** Puts rows at the front, unclaimed. They were claimed or taken from this queue, or are older than all in it. */
  putBack(rows: Row[]): void
  /** Removes and returns unclaimed rows: the oldest `count`, or all. */
  take(count?: number): Row[]
  /** Removes and returns every row, claimed or not. */
  empty(): Row[]
  size(): number
  clear(): void
  close(): void
}

export function memoryQueue<Row extends QueueRecord>(
  options: QueueOptions,
  onEvict?: (rows: Row[]) => void,
): MemoryQueue<Row> {
  const { onDrop } = options
  // Two stacks make a queue: `shift` would copy a long array for each record.
  let incoming: Row[] = []
  let outgoing: Row[] = []
  const claimed = new Set<Row>()
  let bytes = 0

  const size = (): number => incoming.length + outgoing.length + claimed.size

  function claim(count: number): Row[] {
    const rows: Row[] = []
    while (rows.length < count && size() > claimed.size) {
      if (!outgoing.length) [incoming, outgoing] = [outgoing, incoming.reverse()]
      const row = outgoing.pop()!
      claimed.add(row)
      rows.push(row)
    }
    return rows
  }

  function ack(rows: Row[]): boolean {
    const before = claimed.size
    for (const row of rows) if (claimed.delete(row)) bytes -= row.bytes
    return claimed.size < before
  }

  function take(count = Infinity): Row[] {
    const rows = claim(count)
    ack(rows)
    return rows
  }

  function empty(): Row[] {
    const rows = [...claimed, ...take()]
    ack(rows)
    return rows
  }

  function add(rows: Row[]): void {
    for (const row of rows) {
      incoming.push(row)
      bytes += row.bytes
    }
    evict()
  }

  function putBack(rows: Row[]): void {
    ack(rows)
    for (const row of [...rows].reverse()) {
      outgoing.push(row)
      bytes += row.bytes
    }
    evict()
  }

  function evict(): void {
    const { maxQueued, maxQueuedBytes } = options
    const evicted: Row[] = []
    while ((size() > maxQueued || bytes > maxQueuedBytes) && size() > claimed.size) evicted.push(...take(1))
    if (!evicted.length) return
    onEvict?.(evicted)
    onDrop(ridsOf(evicted), 'overflow')
  }

  return {
    add,
    claim,
    ack,
    isClaimed: (row) => claimed.has(row),
    putBack,
    take,
    empty,
    size,
    clear: () => onDrop(ridsOf(empty()), 'purged'),
    close: () => onDrop(ridsOf(empty()), 'closed'),
  }
}

/** Keeps events in memory: they end with the page or process. The default outside a browser. */
export const memoryStore = (): Store => ({ durable: false, open: (_name, options) => memoryQueue(options) })
