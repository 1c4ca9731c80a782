// Counts what waits and what became of it, and tells the bus.
import type { AnalyticsInstance } from '@x/core'
import { report, truncate } from '@x/core/kit'
import type { Settings } from './options'
import { bytesOf, ridsOf } from './records'
import type { DeliveryStats, DropReason } from './types/destination'
import type { QueueRecord } from './types/store'

const LONGEST_MESSAGE = 300

/** Stands in for the size of records that others have stored, until there are some to go by. */
const USUAL_BYTES = 500

/** The load at which a growing queue is reported, and the load under which it may be reported again. */
const ALARMING_LOAD = 0.5
const CALM_LOAD = 0.25

export class Ledger {
  instance: AnalyticsInstance | undefined
  readonly stats: DeliveryStats = {
    queued: 0,
    delivered: 0,
    retried: 0,
    dropped: 0,
    reasons: {},
    circuit: 'closed',
  }
  readonly #name: string
  readonly #settings: Settings
  readonly #secrets: (string | undefined)[]
  readonly #warned = new Set<string>()
  /** Exact for this destination's own records, and an estimate for those that others have stored. */
  #bytes = 0
  /** What `queued` would be if nobody else used the store. */
  #balance = 0
  /** The epoch time at which `performance.now()` was 0, by the wall clock when the queue was last empty. */
  #epoch = 0

  constructor(name: string, settings: Settings, secrets: (string | undefined)[] = []) {
    this.#name = name
    this.#settings = settings
    this.#secrets = secrets
  }

  /** Epoch milliseconds for the age of records. It follows a change of the wall clock only while none waits. */
  now(): number {
    const elapsed = performance.now()
    if (this.stats.queued <= 0) this.#epoch = Date.now() - elapsed
    return Math.round(this.#epoch + elapsed)
  }

  /** The share of the nearer bound that is in use, or would be with these records. */
  load(records: QueueRecord[] = []): number {
    const { maxQueued, maxQueuedBytes } = this.#settings
    const byCount = (this.stats.queued + records.length) / maxQueued
    return Math.max(byCount, (this.#bytes + bytesOf(records)) / maxQueuedBytes)
  }

  add(records: QueueRecord[]): void {
    this.#change(records.length, bytesOf(records))
  }

  /** Takes back records that were refused after all. The core counts those as failed. */
  withdraw(records: QueueRecord[]): void {
    this.#change(-records.length, -bytesOf(records))
  }

  /** Call it when asking the store for its size, and its result with the answer. More may happen in between. */
  beginRecount(): (size: number) => void {
    const balance = this.#balance
    return (size) => {
      // Records are about to be counted, and their age needs a clock that is set.
      this.now()
      const correction = size + this.#balance - balance - this.stats.queued
      this.#change(correction)
      this.#balance -= correction
    }
  }

  /** Ends these events: as delivered, or with a `reason`, as dropped. */
  settle(records: QueueRecord[], reason?: DropReason, detail?: string): void {
    this.settleIds(ridsOf(records), reason, detail, bytesOf(records))
  }

  /** The same for records of which only the ids are known. */
  settleIds(rids: string[], reason?: DropReason, detail?: string, bytes?: number): void {
    const { length } = rids
    if (!length) return
    const { stats, instance } = this
    const destination = this.#name
    this.#change(-length, bytes && -bytes)
    if (this.load() < CALM_LOAD) this.forget('growth')
    stats[reason ? 'dropped' : 'delivered'] += length
    if (!reason) return instance?.dispatch({ type: 'delivered', destination, rids })
    stats.reasons[reason] = (stats.reasons[reason] ?? 0) + length
    // An overflow repeats for each event, and a stack trace would cost more than the event.
    const isNews = detail || (reason !== 'purged' && !this.#warned.has(reason))
    const error = isNews ? this.warn(`events were dropped: ${detail ?? reason}`, reason) : undefined
    instance?.dispatch({ type: 'deliveryFailed', destination, rids, reason, error })
  }

  /** Call it when events come while earlier ones cannot go. */
  checkGrowth(): void {
    if (this.#warned.has('growth') || this.load() < ALARMING_LOAD) return
    const advice = 'Check the endpoint, or raise "maxQueued" and "maxQueuedBytes"'
    this.warn(`the queue is half full and growing: ${this.stats.queued} events wait. ${advice}`, 'growth')
  }

  /** Makes an error without the vendor's secrets, and dispatches it unless its `topic` has been told already. */
  warn(message: string, topic: string): Error {
    for (const secret of this.#secrets)
      if (secret) message = message.replaceAll(secret, '***').replaceAll(encodeURIComponent(secret), '***')
    const error = new Error(`${this.#name}: ${truncate(message, LONGEST_MESSAGE)}`)
    const isNew = !this.#warned.has(topic)
    this.#warned.add(topic)
    if (isNew && this.instance) report(this.instance, this.#name, error)
    return error
  }

  /** The trouble is over, so its next occurrence is told again. */
  forget(topic: string): void {
    this.#warned.delete(topic)
  }

  #change(count: number, bytes?: number): void {
    const { stats } = this
    const meanBytes = stats.queued > 0 ? this.#bytes / stats.queued : USUAL_BYTES
    stats.queued += count
    this.#balance += count
    this.#bytes = stats.queued > 0 ? Math.max(0, this.#bytes + (bytes ?? count * meanBytes)) : 0
  }
}
