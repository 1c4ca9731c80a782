// A destination at work, from `initialize` to `teardown`. Records go from the backlog, through the outbox, to the
// transport; each reply ends them or puts them back. `#pump` is the one place where a request or a claim starts.
import type { Backlog, Written } from '../backlog'
import { Alarm, isHidden, isOffline } from '../environment'
import type { Ledger } from '../ledger'
import type { Settings } from '../options'
import { partition } from '../records'
import type { Result, Transport } from '../transport/transport'
import type { DropReason, Item } from '../types/destination'
import type { QueueRecord } from '../types/store'
import { Backoff } from './backoff'
import { Flushes } from './flushes'
import { Intake } from './intake'
import type { Outbox, PendingBatch } from './outbox'
import { outcomeOf, type Fates } from './outcome'
import { PageLife } from './page-life'

const MIN_POLL_INTERVAL = 1000
const DEFAULT_THROTTLE = 30_000

interface Needs {
  settings: Settings
  ledger: Ledger
  backlog: Backlog
  transport: Transport
  createOutbox(onReady: () => void): Outbox
}

export class Sender {
  readonly #settings: Settings
  readonly #ledger: Ledger
  readonly #backlog: Backlog
  readonly #transport: Transport
  readonly #intake: Intake
  readonly #outbox: Outbox
  readonly #backoff: Backoff
  readonly #page = new PageLife({
    drain: () => this.#drain(),
    hurry: () => this.hurry(),
    resume: () => this.#resume(),
  })
  readonly #flushes = new Flushes()
  readonly #requests = new Set<AbortController>()
  readonly #interval = new Alarm(() => this.#drain())
  readonly #polling = new Alarm(() => void this.#poll())
  #status: 'running' | 'paused' | 'closed' = 'running'
  #isPumpQueued = false

  constructor({ settings, ledger, backlog, transport, createOutbox }: Needs) {
    this.#settings = settings
    this.#ledger = ledger
    this.#backlog = backlog
    this.#transport = transport
    this.#intake = new Intake(backlog)
    this.#outbox = createOutbox(() => this.#pump())
    this.#backoff = new Backoff(settings, ledger, () => this.#pump())
    backlog.consumer = {
      onFound: (records) => this.#page.onFound(records, ledger.now()),
      onReturned: () => this.#drain(),
      recall: (test) => this.#outbox.remove(test),
    }
    if (settings.store.durable) void this.#poll()
  }

  get hasStoreFailed(): boolean {
    return this.#backlog.hasFailed
  }

  add(records: QueueRecord[], items: Item[]): Promise<Written> | undefined {
    records.forEach((record, index) => this.#outbox.preview?.(record, items[index]!.data))
    const written = this.#backlog.add(records)
    this.#intake.count(records.length)
    if (this.#requests.size || this.#backoff.isFailing || isOffline()) this.#ledger.checkGrowth()
    // A hidden page may never run another timer.
    if (this.#page.stage === 'gone' || isHidden()) this.#intake.makeDue()
    if (this.#intake.hasWork(this.#outbox.flushAt)) this.#pumpAfterTurn()
    this.#interval.set(this.#settings.flushInterval)
    return written
  }

  /** Resolves to the number of records still pending. */
  flush(timeout: number): Promise<number> {
    const start = this.#ledger.now()
    this.#page.settle()
    this.hurry()
    return this.#flushes.run(timeout, {
      size: () => this.#backlog.size(),
      estimate: () => this.#ledger.stats.queued,
      drain: () => this.#drain(),
      isHopeless: (timeLeft) => this.#isStuckFor(timeLeft) || this.#hasOnlyNewerThan(start),
    })
  }

  /** Sends all that is queued without sitting out a long backoff, though never sooner than the vendor asked. */
  hurry(): void {
    this.#backoff.cutShort()
    this.#drain()
  }

  pause(isPaused: boolean): void {
    this.#status = isPaused ? 'paused' : 'running'
    this.#drain()
  }

  clear(): Promise<void> {
    this.#abandon()
    return this.#backlog.clear()
  }

  close(): Promise<void> {
    this.#status = 'closed'
    this.#abandon()
    this.#backoff.stop()
    this.#interval.clear()
    this.#polling.clear()
    this.#page.close()
    return this.#backlog.close()
  }

  #pump(): void {
    if (this.#status !== 'running' || isOffline() || this.#backoff.isWaiting) return
    const outbox = this.#outbox
    const isGone = this.#page.stage === 'gone'
    // A page that has gone has no second turn, so it sends at once all that can outlive it.
    while (isGone || outbox.inFlight < (this.#backoff.isFailing ? 1 : outbox.concurrency)) {
      const batch = outbox.next((each) => this.#page.admit(each))
      if (!batch) return void this.#claim(isGone)
      void this.#send(batch)
    }
  }

  /** So that the events of one turn share a request. */
  #pumpAfterTurn(): void {
    if (this.#isPumpQueued) return
    this.#isPumpQueued = true
    queueMicrotask(() => {
      this.#isPumpQueued = false
      this.#pump()
    })
  }

  #drain(): void {
    if (this.#ledger.stats.queued > 0) this.#intake.makeDue()
    this.#pump()
  }

  async #claim(isUrgent: boolean): Promise<void> {
    const { claimSize, flushAt } = this.#outbox
    if (!claimSize || !this.#intake.hasWork(flushAt) || (this.#intake.isClaiming && !isUrgent)) return
    this.#outbox.add(await this.#intake.claim(claimSize, flushAt, this.#page.stage !== 'staying'))
    this.#pump()
  }

  async #send(batch: PendingBatch): Promise<void> {
    const { retries } = batch
    const request = new AbortController()
    const sentAt = performance.now()
    const oldest = this.#ledger.now() - this.#settings.maxAge
    const [expired, records] = partition(batch.records, ({ ts }) => ts < oldest)
    this.#requests.add(request)
    this.#end(expired, 'expired')
    const json = `[${records.map(({ body }) => body)}]`
    const result = await (records[0] &&
      this.#transport({ json, key: records[0].key, retries }, request.signal))
    this.#requests.delete(request)
    this.#outbox.finish(batch)
    if (result && !request.signal.aborted) this.#conclude({ records, retries }, result, sentAt)
    this.#pump()
    if (this.#ledger.stats.queued <= 0 || this.#backoff.isFailing) this.#flushes.wake()
  }

  #conclude(batch: PendingBatch, result: Result, sentAt: number): void {
    const outcome = outcomeOf(batch, result)
    if (outcome.kind === 'split') return this.#outbox.retry(outcome.halves)
    if (outcome.kind === 'suspect') {
      this.#ledger.stats.retried += batch.records.length
      this.#outbox.setAside(outcome.halves)
      this.#intake.makeDue()
      return this.#backOff(result)
    }
    const { fates } = outcome
    if (this.#putBack(fates, batch.retries + 1, result) === 'wait') this.#backOff(result)
    else {
      this.#backoff.succeed()
      const left = this.#ledger.stats.queued - fates.delivered.length - fates.refused.length
      this.#outbox.onAnswer?.(performance.now() - sentAt, left)
    }
    // Last, since a listener may purge or close.
    this.#end(fates.delivered)
    this.#end(fates.refused, 'refused', result.message)
  }

  /** Returns whether the next request has to wait. The rest of a batch in which some were at fault does not. */
  #putBack({ refused, throttled, retried }: Fates, retries: number, { wait, status }: Result): 'wait' | 'go' {
    const outbox = this.#outbox
    this.#ledger.stats.retried += throttled.length + retried.length
    const isByUser = throttled.length && outbox.throttle
    const records = isByUser ? retried : throttled.concat(retried)
    if (isByUser) outbox.throttle!(throttled, wait || DEFAULT_THROTTLE)
    if (!records.length) return 'go'
    outbox.retry([{ records, retries, unheardAt: status ? undefined : performance.now() }])
    return isByUser || (refused.length && !throttled.length && !wait) ? 'go' : 'wait'
  }

  #backOff(result: Result): void {
    // A failure while offline is not the vendor's.
    if (isOffline()) return
    if (!this.#backoff.isWaiting) this.#outbox.onPushback?.()
    this.#backoff.fail(result)
  }

  #end(records: QueueRecord[], reason?: DropReason, detail?: string): void {
    this.#backlog.ack(records)
    this.#ledger.settle(records, reason, detail)
  }

  #isStuckFor(time: number): boolean {
    if (this.#status !== 'running' || isOffline() || this.#backoff.timeLeft > time) return true
    return !!this.#outbox.isThrottledFor?.(time, this.#ledger.stats.queued)
  }

  /** A flush does not wait for events that came after it. One from the future was stored by another clock. */
  #hasOnlyNewerThan(time: number): boolean {
    const now = this.#ledger.now()
    const isNewer = (ts: number): boolean => ts > time && ts <= now
    return isNewer(this.#intake.newest) && this.#outbox.records().every(({ ts }) => isNewer(ts))
  }

  /** A durable store may hold what an earlier visit, a closed tab or a dead worker left. */
  async #poll(): Promise<void> {
    this.#polling.set(Math.max(this.#settings.flushInterval, MIN_POLL_INTERVAL))
    if (await this.#backlog.size()) this.#drain()
  }

  /** Unlike `#drain`, it does not go by the count, which may not have what the store has just found. */
  #resume(): void {
    this.#intake.makeDue()
    this.#pump()
  }

  #abandon(): void {
    this.#intake.reset()
    this.#outbox.remove(() => true)
    for (const request of this.#requests) request.abort()
  }
}
