// The store's queue, with a queue in memory for what it fails to take. No method rejects.
import { within } from '@x/core/kit'
import { Alarm } from './environment'
import type { Ledger } from './ledger'
import type { Settings } from './options'
import { partition } from './records'
import { memoryQueue, type MemoryQueue } from './stores/memory'
import type { DeliveryHealth } from './types/destination'
import type { Queue, QueueOptions, QueueRecord } from './types/store'

/** A receipt waits this share of `hookTimeout` for the store. Past all of it, it would say `failed` of an event that is sent. */
const RECEIPT_SHARE = 0.8
const MAX_RECEIPT_WAIT = 4000

/** How often a store is looked at while records wait to be written back, or while its size decides on refusals. */
const TEND_INTERVAL = 1000

const WRITE_BACK_SIZE = 1000

/** What became of a write: stored, kept in memory instead, refused, or not known yet. */
export type Written = 'stored' | 'memory' | 'refused' | 'slow'

/** What the backlog needs of whoever sends its records. */
export interface Consumer {
  /** Records that others left can be claimed. */
  onFound(records: QueueRecord[]): void
  /** Recalled records can be claimed again. */
  onReturned(): void
  /** Gives up the claimed records that pass the test and are not in a request. */
  recall(test: (record: QueueRecord) => boolean): QueueRecord[]
}

/** Whether a new event is refused, rather than an accepted one lost. */
export type KeepsAccepted = () => boolean

export class Backlog {
  consumer: Consumer | undefined
  readonly #open: () => Queue
  readonly #isDurable: boolean
  readonly #ledger: Ledger
  readonly #keepsAccepted: KeepsAccepted
  readonly #spare: MemoryQueue<QueueRecord>
  readonly #tending = new Alarm(() => void this.#tend())
  /** The writes under way. Each resolves to the number of records that it has left to the spare queue. */
  readonly #writes = new Set<Promise<number>>()
  #queue: Queue | undefined
  #status: DeliveryHealth['store'] | 'closed' = 'ok'
  /** The records of this turn, which share a commit. */
  #group: { records: QueueRecord[]; written: Promise<Written> } | undefined
  /** A purge did not reach the store, so it comes before whatever is asked next. */
  #owesClear = false

  constructor(name: string, settings: Settings, ledger: Ledger, keepsAccepted: KeepsAccepted) {
    const options: QueueOptions = {
      get maxQueued() {
        return keepsAccepted() ? Infinity : settings.maxQueued
      },
      get maxQueuedBytes() {
        return keepsAccepted() ? Infinity : settings.maxQueuedBytes
      },
      onDrop: (rids, reason) => ledger.settleIds(rids, reason),
      onError: (error, isLoss) => {
        if (isLoss) ledger.forget('store')
        this.#fail(error)
      },
      onFound: (records) => this.consumer?.onFound(records),
    }
    this.#open = () => settings.store.open(name, options)
    this.#isDurable = settings.store.durable
    this.#ledger = ledger
    this.#keepsAccepted = keepsAccepted
    this.#spare = memoryQueue(options)
  }

  get hasFailed(): boolean {
    return this.#status === 'failed'
  }

  /** Returns a promise only if the store is durable. */
  add(records: QueueRecord[]): Promise<Written> | undefined {
    if (!this.#isDurable) return void this.#write(records, () => this.#spare.add(records))
    // A timer would be too late for a page that is closing.
    this.#group ??= { records: [], written: Promise.resolve().then(() => this.#commit()) }
    this.#group.records.push(...records)
    return this.#group.written
  }

  async claim(count: number, ownOnly: boolean): Promise<{ records: QueueRecord[]; hasMore: boolean }> {
    const spare = this.#spare.claim(count)
    if (spare.length) return { records: spare, hasMore: true }
    const records = (await this.#attempt((queue) => queue.claim(count, { ownOnly }))) ?? []
    return { records, hasMore: records.length >= count }
  }

  ack(records: QueueRecord[]): void {
    const [spare, stored] = partition(records, this.#spare.isClaimed)
    this.#spare.ack(spare)
    if (stored.length) void this.#attempt((queue) => queue.ack(stored))
  }

  /** How many records are pending. It corrects the ledger, since others may share the store. */
  async size(): Promise<number> {
    const counted = this.#ledger.stats.queued
    return (await this.#recount()) ?? counted
  }

  async clear(): Promise<void> {
    // Twice, because a write that is under way may yet fail.
    this.#spare.clear()
    const isCleared = await this.#attempt(async (queue) => {
      await queue.clear()
      return true
    })
    this.#owesClear = !isCleared
    this.#spare.clear()
    if (!isCleared) this.#tending.set(TEND_INTERVAL)
  }

  /** What is only in memory gets a last chance to be stored. */
  async close(): Promise<void> {
    if (this.#group) await null
    await Promise.all(this.#writes)
    if (this.#isDurable && this.#spare.size()) {
      this.#spare.putBack(this.#spare.empty())
      await this.#writeBack()
      // A write-back that began earlier may still have its last records.
      await Promise.all(this.#writes)
    } else if (this.#owesClear) await this.#recount()
    this.#owesClear = false
    await this.#attempt((queue) => queue.close())
    this.#status = 'closed'
    this.#tending.clear()
    this.#spare.close()
  }

  #commit(): Promise<Written> {
    const { records } = this.#group!
    this.#group = undefined
    let ifFailed: Written = this.#keepsAccepted() ? 'refused' : 'memory'
    if (ifFailed === 'refused') this.#tending.set(TEND_INTERVAL)
    const written = this.#write(records, () =>
      ifFailed === 'refused' ? this.#ledger.withdraw(records) : this.#spare.add(records),
    ).then((result) => (result === 'failed' ? ifFailed : result))
    const hookTimeout = Number(this.#ledger.instance?.getState('context').hookTimeout ?? Infinity)
    const wait = Math.min(RECEIPT_SHARE * hookTimeout, MAX_RECEIPT_WAIT)
    return within(written, wait, { background: true }).catch((): Written => {
      // The receipt is about to say `held`, so it is too late to refuse.
      ifFailed = 'memory'
      return 'slow'
    })
  }

  async #write(records: QueueRecord[], onFailure: () => void): Promise<'stored' | 'memory' | 'failed'> {
    let end: ((spilled: number) => void) | undefined
    const write = this.#isDurable && new Promise<number>((resolve) => (end = resolve))
    if (write) this.#writes.add(write)
    try {
      if ((await this.#call((queue) => queue.add(records))) === false) return 'memory'
      this.#recover()
      this.#ledger.forget('store')
      return 'stored'
    } catch (error) {
      const before = this.#spare.size()
      onFailure()
      end?.(this.#spare.size() - before)
      this.#fail(error, this.#keepsAccepted() ? ', so events are refused' : ', so events wait in memory')
      return 'failed'
    } finally {
      end?.(0)
      if (write) this.#writes.delete(write)
    }
  }

  /** Moves the unclaimed spare records to the store, in parts that it can take in time, until one fails. */
  async #writeBack(): Promise<void> {
    for (;;) {
      const records = this.#spare.take(WRITE_BACK_SIZE)
      if (!records.length || (await this.#write(records, () => this.#spare.putBack(records))) === 'failed')
        return
    }
  }

  /** Resolves to nothing if the store does not answer. */
  #recount(): Promise<number | undefined> {
    const correct = this.#ledger.beginRecount()
    return this.#attempt(async (queue) => {
      const counts = await Promise.all([this.#spare.size(), queue.size(), ...this.#writes])
      const size = counts.reduce((sum, count) => sum + count)
      correct(size)
      if (!this.#spare.size()) this.#recover()
      return size
    })
  }

  /** Writes back what is only in memory, once the store answers. */
  async #tend(): Promise<void> {
    const spare = this.#spare
    if ((await this.#recount()) !== undefined && spare.size()) {
      spare.putBack(this.consumer?.recall(spare.isClaimed) ?? [])
      await this.#writeBack()
      this.consumer?.onReturned()
    }
    this.#tendIfNeeded()
  }

  #tendIfNeeded(): void {
    const isNeeded = this.#spare.size() || this.#owesClear || this.#keepsAccepted()
    if (isNeeded && this.#isDurable && this.#status !== 'closed') this.#tending.set(TEND_INTERVAL)
  }

  #fail(error: unknown, effect: string = ''): void {
    if (this.#status === 'ok') this.#status = 'failed'
    this.#ledger.warn(`the store failed${effect}: ${error}`, 'store')
    this.#tendIfNeeded()
  }

  #recover(): void {
    if (this.#status === 'failed') this.#status = 'ok'
  }

  /** The queue is opened on first use, so that a store which throws there is tried again. */
  #call<Value>(call: (queue: Queue) => Value | Promise<Value>): Value | Promise<Value> {
    const queue = (this.#queue ??= this.#open())
    if (!this.#owesClear) return call(queue)
    return Promise.resolve(queue.clear()).then(() => {
      this.#owesClear = false
      return call(queue)
    })
  }

  /** Runs a call on the store, after the group that is being gathered. A failure is reported. */
  async #attempt<Value>(call: (queue: Queue) => Value | Promise<Value>): Promise<Value | undefined> {
    try {
      if (this.#group) await null
      if (this.#status !== 'closed') return await this.#call(call)
    } catch (error) {
      this.#fail(error)
    }
  }
}
