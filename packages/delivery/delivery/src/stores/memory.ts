import type { QueueOptions, QueueRecord, Store } from '../types/store'

/** A queue whose calls finish at once. */
export interface MemoryQueue {
  add(records: QueueRecord[]): void
  claim(count: number): QueueRecord[]
  ack(records: QueueRecord[]): void
  size(): number
  clear(): void
  close(): void
}

export function memoryQueue({ maxQueued, maxQueuedBytes, onDrop }: QueueOptions): MemoryQueue {
  // Two stacks make a queue: `shift` would copy a long array for each record.
  let incoming: QueueRecord[] = []
  let outgoing: QueueRecord[] = []
  const claimed = new Set<QueueRecord>()
  let bytes = 0

  const size = (): number => incoming.length + outgoing.length + claimed.size

  function next(): QueueRecord | undefined {
    if (!outgoing.length) [incoming, outgoing] = [outgoing, incoming.reverse()]
    return outgoing.pop()
  }

  function claim(count: number): QueueRecord[] {
    const records: QueueRecord[] = []
    for (let record; records.length < count && (record = next()); claimed.add(record)) records.push(record)
    return records
  }

  function ack(records: QueueRecord[]): void {
    for (const record of records) if (claimed.delete(record)) bytes -= record.bytes
  }

  function empty(reason: 'purged' | 'closed'): void {
    claim(Infinity)
    const records = [...claimed]
    ack(records)
    if (records.length)
      onDrop(
        records.map(({ rid }) => rid),
        reason,
      )
  }

  return {
    add(records) {
      for (const record of records) {
        incoming.push(record)
        bytes += record.bytes
      }
      const evicted: string[] = []
      for (let oldest; (size() > maxQueued || bytes > maxQueuedBytes) && (oldest = next());) {
        bytes -= oldest.bytes
        evicted.push(oldest.rid)
      }
      if (evicted.length) onDrop(evicted, 'overflow')
    },
    claim,
    ack,
    size,
    clear: () => empty('purged'),
    close: () => empty('closed'),
  }
}

/** Keeps events in memory: they end with the page or process. The default outside a browser. */
export const memoryStore = (): Store => ({ durable: false, open: (_name, options) => memoryQueue(options) })
