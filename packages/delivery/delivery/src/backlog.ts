import type { Ledger } from './ledger'
import type { Settings } from './options'
import { memoryQueue } from './stores/memory'
import type { Queue, QueueOptions, QueueRecord } from './types/store'

/** The store's queue, with a queue in memory for what it fails to take. It never rejects. */
export interface Backlog extends Queue {
  claim(count: number): Promise<QueueRecord[]>
  size(): Promise<number>
}

export function openBacklog(name: string, settings: Settings, { stats, settle, warn }: Ledger): Backlog {
  const { store, maxQueued, maxQueuedBytes } = settings
  const onError = (error: unknown): Error =>
    warn(`the store failed, so events wait in memory: ${error}`, 'store')
  const options: QueueOptions = { maxQueued, maxQueuedBytes, onDrop: settle, onError }
  const spare = memoryQueue(options)
  let queue: Queue | undefined
  const uncommitted: QueueRecord[] = []
  let committed: Promise<void | false>
  let isClosed = false

  /** Opened on first use, so that a store which throws there is tried again. */
  const stored = (): Queue => (queue ??= store.open(name, options))

  async function write(records: QueueRecord[]): Promise<void | false> {
    try {
      return await stored().add(records)
    } catch (error) {
      spare.add(records)
      onError(error)
      return false
    }
  }

  /** Runs a call on the store, after the group that is being gathered. */
  async function attempt<Value>(call: (queue: Queue) => Value | Promise<Value>): Promise<Value | void> {
    try {
      if (uncommitted.length) await null
      if (!isClosed) return await call(stored())
    } catch (error) {
      onError(error)
    }
  }

  return {
    add(records) {
      if (!store.durable) return void write(records)
      // The events of one turn share a commit. A timer would be too late for a page that is closing.
      if (!uncommitted.length) committed = Promise.resolve().then(() => write(uncommitted.splice(0)))
      uncommitted.push(...records)
      return committed
    },
    async claim(count) {
      const records = spare.claim(count)
      return records.length ? records : ((await attempt((queue) => queue.claim(count))) ?? [])
    },
    ack: (records) => (spare.ack(records) ? undefined : attempt((queue) => queue.ack(records))),
    async size() {
      const counted = stats.queued
      const size = await attempt(async (queue) => spare.size() + (await queue.size()))
      // Others may share the store. The correction is as of the call, since more may have happened meanwhile.
      stats.queued += (size ?? counted) - counted
      return size ?? counted
    },
    async clear() {
      // Twice, because a write that is under way may yet fail.
      spare.clear()
      await attempt((queue) => queue.clear())
      spare.clear()
    },
    async close() {
      await attempt((queue) => queue.close())
      isClosed = true
      spare.close()
    },
  }
}
