import { ridsOf } from '../records'
import type { QueueOptions, QueueRecord, Store } from '../types/store'

/** A queue whose calls finish at once. */
export interface MemoryQueue<Row> {
  add(rows: Row[]): void
  claim(count: number): Row[]
  ack(rows: Row[]): void
  size(): number
  clear(): void
  close(): void
}

export function memoryQueue<Row extends QueueRecord>(
  { maxQueued, maxQueuedBytes, onDrop }: QueueOptions,
  onEvict?: (rows: Row[]) => void,
): MemoryQueue<Row> {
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

  function ack(rows: Row[]): void {
    for (const row of rows) if (claimed.delete(row)) bytes -= row.bytes
  }

  function empty(reason: 'purged' | 'closed'): void {
    claim(Infinity)
    const rows = [...claimed]
    ack(rows)
    if (rows.length) onDrop(ridsOf(rows), reason)
  }

  function add(rows: Row[]): void {
    for (const row of rows) {
      incoming.push(row)
      bytes += row.bytes
    }
    const evicted: Row[] = []
    while ((size() > maxQueued || bytes > maxQueuedBytes) && size() > claimed.size) {
      const oldest = claim(1)
      ack(oldest)
      evicted.push(...oldest)
    }
    if (!evicted.length) return
    onEvict?.(evicted)
    onDrop(ridsOf(evicted), 'overflow')
  }

  return { add, claim, ack, size, clear: () => empty('purged'), close: () => empty('closed') }
}

/** Keeps events in memory: they end with the page or process. The default outside a browser. */
export const memoryStore = (): Store => ({ durable: false, open: (_name, options) => memoryQueue(options) })
