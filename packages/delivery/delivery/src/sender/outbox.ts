// The records that have been claimed, in batches, and the order in which those go.
import { inPage } from '../environment'
import type { Settings } from '../options'
import { joinPacks, packOf, partition, type BatchLimits, type Pack } from '../records'
import type { Vendor } from '../types/destination'
import type { QueueRecord } from '../types/store'

/** A page's batches are small enough for three to share the keepalive quota. */
const PAGE_BATCH_BYTES = 20_000

/** Records that go in one request, with the number of times that they have been tried. */
export interface PendingBatch {
  records: QueueRecord[]
  retries: number
  /** When its latest request ended with no reply, by `performance.now()`. */
  unheardAt?: number
}

export type OutboxVendor = Pick<Vendor, 'limits' | 'userOf'>

/** `onReady` says that a batch has become ready by itself. */
export type CreateOutbox = (vendor: OutboxVendor, settings: Settings, onReady: () => void) => Outbox

/** Sends in the order of the queue. On a server, `UserOutbox` builds on it to send users side by side. */
export class Outbox {
  protected readonly limits: BatchLimits
  protected readonly settings: Settings
  protected ready: PendingBatch[] = []
  /** Suspected of making the endpoint fail. They go again behind the next fresh records. */
  #suspects: PendingBatch[] = []
  readonly #inFlight = new Set<PendingBatch>()

  constructor({ limits }: OutboxVendor, settings: Settings) {
    const batchBytes = Math.min(limits.batchBytes, inPage() ? PAGE_BATCH_BYTES : Infinity)
    this.limits = { batchSize: settings.batchSize, batchBytes }
    this.settings = settings
  }

  get inFlight(): number {
    return this.#inFlight.size
  }

  /** How many requests may be in flight now. */
  get concurrency(): number {
    return this.settings.concurrency
  }

  /** How many more records it wants, once it has no batch to give. */
  get claimSize(): number {
    return this.settings.batchSize * this.concurrency
  }

  /** How many unclaimed records are worth a request before they are due. */
  get flushAt(): number {
    return this.settings.flushAt
  }

  /** Every record that it holds, in flight or not. */
  records(): QueueRecord[] {
    return [...this.#inFlight, ...this.ready, ...this.#suspects].flatMap(({ records }) => records)
  }

  add(records: QueueRecord[]): void {
    this.enqueue(records.map(packOf))
  }

  /** The first batch that may go. It is in flight until `finish`. */
  next(mayGo: (batch: PendingBatch) => boolean): PendingBatch | undefined {
    const index = this.ready.findIndex(mayGo)
    const [batch] = index < 0 ? [] : this.ready.splice(index, 1)
    if (batch) this.#inFlight.add(batch)
    return batch
  }

  finish(batch: PendingBatch): void {
    this.#inFlight.delete(batch)
  }

  /** These go before all others. */
  retry(batches: PendingBatch[]): void {
    this.ready.unshift(...batches)
  }

  setAside(batches: PendingBatch[]): void {
    this.#suspects.push(...batches)
  }

  /** Removes and returns the records that pass the test and are not in flight. */
  remove(test: (record: QueueRecord) => boolean): QueueRecord[] {
    const removed: QueueRecord[][] = []
    const without = (batches: PendingBatch[]): PendingBatch[] =>
      batches.flatMap((batch) => {
        const [gone, records] = partition(batch.records, test)
        removed.push(gone)
        return records.length ? [{ ...batch, records }] : []
      })
    this.ready = without(this.ready)
    this.#suspects = without(this.#suspects)
    return removed.flat()
  }

  /** Is shown each new record with the item's data, which spares it from parsing the record later. */
  preview?(record: QueueRecord, data: object): void
  /** Has only the users of these records wait. It is missing where users are not told apart. */
  throttle?(records: QueueRecord[], wait: number): void
  /** Whether all of the `queued` records belong to users who are throttled for longer than `time`. */
  isThrottledFor?(time: number, queued: number): boolean
  /** A request that took `duration` was answered, and `queued` records are left. */
  onAnswer?(duration: number, queued: number): void
  /** The vendor pushes back. */
  onPushback?(): void

  protected enqueue(packs: Pack[]): void {
    const fresh = joinPacks(packs, this.limits).map(({ records }) => ({ records, retries: 0 }))
    this.ready = this.ready.concat(fresh, this.#suspects.splice(0))
  }
}
