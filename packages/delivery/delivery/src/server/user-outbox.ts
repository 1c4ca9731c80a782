// An outbox that sorts by user while there is a backlog or a throttled user, and otherwise keeps the queue's order.
import { Alarm } from '../environment'
import type { Settings } from '../options'
import { bytesOf, partition } from '../records'
import { Outbox, type OutboxVendor, type PendingBatch } from '../sender/outbox'
import type { QueueRecord } from '../types/store'
import { nextBatchSize } from './batch-size'
import { Pace } from './pace'
import { createUserReader, packByUser, UserSet, type UserOf } from './users'

/** How far it looks ahead for other users' records. Each look costs time, so small batches get a shorter one. */
const WINDOW_RECORDS = 20_000
const WINDOW_BATCHES = 512
/** The most of a durable store's backlog that the look may bring into memory. */
const WINDOW_BYTES = 32_000_000

/** Throttled records. Their users count as busy until the alarm. */
interface Pause {
  records: QueueRecord[]
  endsAt: number
  alarm: Alarm
}

export class UserOutbox extends Outbox {
  readonly #userOf: UserOf
  readonly #onReady: () => void
  /** Missing if `concurrency` was chosen. */
  readonly #pace: Pace | undefined
  readonly #busy = new UserSet()
  /** The batches in flight whose users are in `#busy`. */
  readonly #marked = new Set<PendingBatch>()
  readonly #pauses = new Set<Pause>()
  /** When each batch in flight went, by `performance.now()`. */
  readonly #sentAt = new Map<PendingBatch, number>()
  /** Claimed, and not in a batch yet. */
  #waiting: QueueRecord[] = []
  /** Whether packing `#waiting` again could give a batch. */
  #mayPack = false
  /** How many records fit in `WINDOW_BYTES`, going by those that were claimed last. */
  #windowByBytes = Infinity
  /** Whether the batch size has changed since the ready batches were made. */
  #isResized = false

  constructor(vendor: OutboxVendor, settings: Settings, onReady: () => void) {
    super(vendor, settings)
    this.#userOf = createUserReader((data, key) => vendor.userOf!(data, key))
    this.#onReady = onReady
    this.#pace = settings.chosen.concurrency ? undefined : new Pace()
  }

  override get concurrency(): number {
    return this.#pace?.concurrency ?? super.concurrency
  }

  /** Claimed records cannot be evicted or taken by another process, so half of the queue is left alone. */
  override get claimSize(): number {
    if (!this.#isByUser) return super.claimSize
    const { batchSize, maxQueued } = this.settings
    const byCount = Math.min(WINDOW_RECORDS, batchSize * WINDOW_BATCHES, maxQueued / 2)
    const window = Math.floor(Math.min(byCount, this.#windowByBytes))
    const room = Math.max(window, batchSize) - this.#waiting.length
    return this.ready.length || room < Math.min(batchSize, window / 2) ? 0 : room
  }

  /** Only a full batch is worth a further request beside those in flight. */
  override get flushAt(): number {
    return this.#pace && this.inFlight ? Math.max(super.flushAt, this.settings.batchSize) : super.flushAt
  }

  override records(): QueueRecord[] {
    return super.records().concat(this.#waiting, ...[...this.#pauses].map(({ records }) => records))
  }

  override add(records: QueueRecord[]): void {
    if (records.length && this.settings.store.durable)
      this.#windowByBytes = (WINDOW_BYTES * records.length) / bytesOf(records)
    this.#waiting = this.#waiting.concat(records)
    this.#mayPack = true
  }

  override next(mayGo: (batch: PendingBatch) => boolean): PendingBatch | undefined {
    // A batch that was made before a user was throttled must not keep the others waiting.
    if (this.#isResized || (this.#pauses.size && this.#isHeadBlocked())) this.#unpack()
    if (this.#mayPack && !this.ready.length) this.#pack()
    const marksUsers = this.#isByUser || this.#marked.size > 0
    const batch = marksUsers && this.#isHeadBlocked() ? undefined : super.next(mayGo)
    if (batch) this.#sentAt.set(batch, performance.now())
    if (batch && marksUsers) {
      this.#marked.add(batch)
      this.#occupy(batch.records)
    }
    return batch
  }

  override finish(batch: PendingBatch): void {
    super.finish(batch)
    if (this.#marked.delete(batch)) this.#release(batch.records)
    this.#resizeAfter(batch)
  }

  override remove(test: (record: QueueRecord) => boolean): QueueRecord[] {
    const fromPauses = [...this.#pauses].flatMap((pause) => {
      const [removed, kept] = partition(pause.records, test)
      this.#release(removed)
      pause.records = kept
      if (!kept.length) this.#endPause(pause)
      return removed
    })
    const [fromWaiting, kept] = partition(this.#waiting, test)
    this.#waiting = kept
    return fromPauses.concat(super.remove(test), fromWaiting)
  }

  /** A durable store hands out other objects than it was given. */
  override preview(record: QueueRecord, data: object): void {
    if (!this.settings.store.durable) this.#userOf(record, data)
  }

  override throttle(records: QueueRecord[], wait: number): void {
    const alarm = new Alarm(() => {
      this.#endPause(pause)
      this.#onReady()
    })
    const pause = { records, endsAt: performance.now() + wait, alarm }
    this.#pauses.add(pause)
    this.#occupy(records)
    alarm.set(wait)
  }

  override isThrottledFor(time: number, queued: number): boolean {
    const until = performance.now() + time
    const pauses = [...this.#pauses]
    if (!pauses.length || this.inFlight || this.ready.length || this.#mayPack) return false
    return pauses.every(({ endsAt }) => endsAt > until) && queued <= this.records().length
  }

  override onAnswer(duration: number, queued: number): void {
    const isIdle = !this.inFlight && !this.ready.length && !this.#waiting.length
    this.#pace?.onAnswer(duration, this.ready.length + queued / this.settings.batchSize, isIdle)
  }

  override onPushback(): void {
    this.#pace?.onPushback(this.inFlight + 1)
  }

  get #isByUser(): boolean {
    return !!this.#pace?.isSideBySide || this.#pauses.size > 0
  }

  #isHeadBlocked(): boolean {
    return !!this.ready[0]?.records.some((record) => this.#busy.has(this.#userOf(record)))
  }

  #resizeAfter(batch: PendingBatch): void {
    const request = { size: batch.records.length, duration: performance.now() - this.#sentAt.get(batch)! }
    this.#sentAt.delete(batch)
    const size = nextBatchSize(this.limits.batchSize, request, this.settings)
    this.#isResized ||= size !== this.limits.batchSize || request.size > size
    this.limits.batchSize = size
  }

  #pack(): void {
    this.#mayPack = false
    if (!this.#isByUser) return super.add(this.#waiting.splice(0))
    const { packs, left } = packByUser(this.#waiting, this.#userOf, this.#busy, this.limits)
    this.#waiting = left
    this.enqueue(packs)
  }

  #unpack(): void {
    this.#waiting = this.ready
      .splice(0)
      .flatMap(({ records }) => records)
      .concat(this.#waiting)
    this.#mayPack = true
    this.#isResized = false
  }

  #endPause(pause: Pause): void {
    pause.alarm.clear()
    this.#pauses.delete(pause)
    this.#release(pause.records)
    if (pause.records.length) this.retry([{ records: pause.records, retries: 1 }])
  }

  #occupy(records: QueueRecord[]): void {
    for (const record of records) this.#busy.add(this.#userOf(record))
  }

  #release(records: QueueRecord[]): void {
    for (const record of records) this.#busy.delete(this.#userOf(record))
    this.#mayPack ||= this.#waiting.length > 0
  }
}
