import type { Ledger } from './ledger'
import type { Settings } from './options'
import { ridsOf } from './records'
import { memoryQueue } from './stores/memory'
import type { Queue, QueueOptions, QueueRecord } from './types/store'

/** The store's queue, with a queue in memory for what it fails to take. Only `add` rejects. */
export type Backlog = {
  [Method in keyof Queue]: (
    ...args: Parameters<Queue[Method]>
  ) => Method extends 'add' ? ReturnType<Queue['add']> : Promise<Awaited<ReturnType<Queue[Method]>>>
}

export function openBacklog(name: string, settings: Settings, ledger: Ledger): Backlog {
  const { store, maxQueued, maxQueuedBytes } = settings
  const { stats, storeFailed } = ledger
  const options: QueueOptions = { maxQueued, maxQueuedBytes, onDrop: ledger.drop, onError: storeFailed }
  const spare = memoryQueue(options)
  const unstored = new WeakSet<QueueRecord>()
  let queue: Queue | undefined
  let uncommitted: QueueRecord[] = []
  let committing: Promise<void> | undefined
  let corrections = 0
  let clears = 0

  /** Opened on first use, so that a store which throws there is tried again. */
  const stored = (): Queue => (queue ??= store.open(name, options))

  /** Runs a call on the store, after the records that were added before it. */
  async function attempt<Value>(call: (queue: Queue) => Value): Promise<Awaited<Value> | undefined> {
    try {
      if (uncommitted.length) commit()
      return await call(stored())
    } catch (error) {
      storeFailed(error)
    }
  }

  function fallBack(records: QueueRecord[], error: unknown): Error {
    for (const record of records) unstored.add(record)
    spare.add(records)
    return storeFailed(error)
  }

  let settleGroup: (written: Promise<void>) => void

  async function write(records: QueueRecord[]): Promise<void> {
    const before = clears
    try {
      await stored().add(records)
    } catch (error) {
      if (clears === before) throw fallBack(records, error)
      ledger.drop(ridsOf(records), 'purged')
    }
  }

  function commit(): void {
    const records = uncommitted
    uncommitted = []
    if (records.length) settleGroup(write(records))
  }

  return {
    add(records) {
      if (!store.durable) {
        // Nobody waits for a store that promises nothing, and a failure has been reported.
        return void write(records).catch(() => {})
      }
      if (!uncommitted.length) {
        // The events of one turn share a commit. A timer would be too late for a page that is closing.
        committing = new Promise((resolve) => (settleGroup = resolve))
        queueMicrotask(commit)
      }
      uncommitted.push(...records)
      return committing
    },
    async claim(count) {
      const first = spare.claim(count)
      return first.length < count
        ? first.concat((await attempt((queue) => queue.claim(count - first.length))) ?? [])
        : first
    },
    async ack(records) {
      spare.ack(records)
      const rest = records.filter((record) => !unstored.has(record))
      if (rest.length) await attempt((queue) => queue.ack(rest))
    },
    async size() {
      // Others may share the store, so the count is corrected: as of this call, since more may happen meanwhile.
      const counted = stats.queued - corrections
      const inMemory = spare.size()
      const inStore = await attempt((queue) => queue.size())
      if (inStore === undefined) return Math.max(stats.queued, inMemory)
      const correction = inMemory + inStore - counted
      stats.queued += correction - corrections
      corrections = correction
      return inMemory + inStore
    },
    async clear() {
      spare.clear()
      const cleared = attempt((queue) => queue.clear())
      clears++
      await cleared
    },
    async close() {
      await attempt((queue) => queue.close())
      spare.close()
    },
  }
}
