import type { Backlog } from './backlog'
import { beforeLeaving, inPage, isHidden, isOffline, later, watchPage, type Timer } from './environment'
import { awaitEmpty } from './flush'
import type { Ledger } from './ledger'
import { CIRCUIT_FAILURES, PAGE_BATCH_BYTES, SUSPECT_AFTER } from './limits'
import type { Settings } from './options'
import { fitsKeepalive, post, type Result } from './post'
import { group, partition, ridsOf } from './records'
import type { DropReason, Vendor } from './types/destination'
import type { QueueRecord } from './types/store'

/** A destination at work, from `initialize` to `teardown`: it takes records from the backlog and sees each to its end. */
export interface Sender {
  add(records: QueueRecord[]): void | Promise<void | false>
  /** Resolves to the number of records still pending. */
  flush(timeout: number): Promise<number>
  pause(paused: boolean): void
  /** Sends all that is queued without sitting out a long backoff, though never sooner than the vendor asked. */
  hurry(): void
  clear(): void | Promise<void>
  close(): void | Promise<void>
}

/** Records that were claimed and go in one request, with the number of times that they have been tried. */
type Claim = [records: QueueRecord[], retries: number]

export function startSender(backlog: Backlog, vendor: Vendor, settings: Settings, ledger: Ledger): Sender {
  const { flushAt, flushInterval, batchSize, concurrency, retryDelay, maxRetryDelay, maxAge, store } =
    settings
  const { stats, settle, warn } = ledger
  const batchBytes = Math.min(vendor.limits.batchBytes, inPage() ? PAGE_BATCH_BYTES : Infinity)
  const claimSize = batchSize * concurrency
  const lifetime = new AbortController()
  const requests = new Map<AbortController, Claim>()
  const timers = new Map<() => void, Timer>()
  const flushes = new Set<() => void>()
  /** Replaced by a purge, so that work begun before it can tell that its records are gone. */
  let ready: Claim[] = []
  /** Suspected of crashing the endpoint. They go again behind the next fresh claim. */
  let suspects: Claim[] = []
  let claiming = 0
  let unclaimed = 0
  let newest = 0
  let failures = 0
  let retryAt = 0
  let earliestRetry = 0
  let isDue = false
  let isPaused = false
  let isLeaving = false

  /** Runs `task` after `delay`, unless it is waiting to run already. */
  function schedule(task: () => void, delay: number): void {
    if (!timers.has(task))
      timers.set(
        task,
        later(() => (timers.delete(task), task()), delay),
      )
  }

  /** Whether a flush can stop waiting: nothing can be sent by its deadline, or all that is left came after its start. */
  const isOfNoUse = (start: number, deadline: number): boolean =>
    isPaused ||
    isOffline() ||
    retryAt > deadline ||
    (newest > start &&
      [...requests.values(), ...ready, ...suspects].every(([records]) => records[0]!.ts > start))

  /** A page that is going has no second turn, so it sends at once all that can outlive it. */
  const hasRoom = (): boolean =>
    isLeaving
      ? fitsKeepalive(ready[0]?.[0].reduce((sum, { bytes }) => sum + bytes, 500) ?? 0)
      : requests.size < (failures ? 1 : concurrency)

  function pump(): void {
    clearTimeout(timers.get(pump))
    timers.delete(pump)
    if (isPaused || isOffline()) return
    if (retryAt > Date.now()) return schedule(pump, retryAt - Date.now())
    while (ready[0] && hasRoom()) void send(ready.shift()!)
    if ((isDue || unclaimed >= flushAt) && hasRoom() && (!claiming || isLeaving)) void refill()
  }

  function drain(): void {
    isDue = stats.queued > 0
    pump()
  }

  function hurry(): void {
    retryAt = Math.min(retryAt, earliestRetry)
    drain()
  }

  async function refill(): Promise<void> {
    const takeAll = isDue || flushAt > claimSize
    const line = ready
    const counted = unclaimed
    isDue = false
    claiming++
    const records = await backlog.claim(claimSize)
    const hasMore = records.length >= claimSize
    claiming--
    unclaimed = Math.max(0, unclaimed - (hasMore ? claimSize : counted))
    isDue ||= takeAll && hasMore
    newest = records.at(-1)?.ts ?? newest
    line.push(...group(records, batchSize, batchBytes).map((list): Claim => [list, 0]), ...suspects.splice(0))
    pump()
  }

  function finish(records: QueueRecord[], reason?: DropReason, detail?: string): void {
    if (records.length) void backlog.ack(records)
    settle(ridsOf(records), reason, detail)
  }

  /** One wait covers all batches, so an outage costs one probe at a time. */
  function backOff({ wait = 0, message }: Result): void {
    const now = Date.now()
    // Requests that were in flight together fail together, and count as one failure.
    if (now >= retryAt)
      retryAt = now + Math.min(retryDelay * 2 ** failures++, maxRetryDelay) * (1 - Math.random() / 2)
    earliestRetry = Math.max(earliestRetry, now + wait, failures < CIRCUIT_FAILURES ? 0 : now + retryDelay)
    retryAt = Math.max(retryAt, earliestRetry)
    if (failures < CIRCUIT_FAILURES || stats.circuit === 'open') return
    stats.circuit = 'open'
    warn(`the endpoint keeps failing, so events wait: ${message}`)
  }

  async function send(claim: Claim): Promise<void> {
    const [claimed, retries] = claim
    const line = ready
    const request = new AbortController()
    const oldest = Date.now() - maxAge
    const [expired, records] = partition(claimed, ({ ts }) => ts < oldest)
    requests.set(request, claim)
    finish(expired, 'expired')
    const json = `[${records.map(({ body }) => body)}]`
    const result = await (records[0] &&
      post({ json, key: records[0].key, retries }, request, vendor, settings))
    requests.delete(request)
    if (result && line === ready) conclude(records, retries, result)
    pump()
    if (stats.queued <= 0 || failures) flushes.forEach((wake) => wake())
  }

  function conclude(records: QueueRecord[], retries: number, result: Result): void {
    const { failed, retry, split, wait, status, message } = result
    const halves = group(records, records.length / 2, Infinity).map((half): Claim => [half, retries + 1])
    if (split && halves[1]) return void ready.unshift(...halves)

    const among = (indexes: Result['failed']) => (record: QueueRecord) =>
      indexes === true || indexes?.includes(records.indexOf(record))
    const [refused, rest] = partition(records, among(split || failed))
    const [again, delivered] = partition(rest, among(retry))
    // The rest of a batch that was partly refused goes again at once. A failure while offline is not the vendor's.
    if (!again[0] || (refused[0] && !wait)) {
      failures = 0
      stats.circuit = 'closed'
    } else if (!isOffline()) backOff(result)

    stats.retried += again.length
    // One event that crashes the endpoint must not block the rest, nor may an outage cost an event.
    if (status === 500 && retries >= SUSPECT_AFTER && again.length === records.length) {
      suspects.push(...halves)
      isDue = true
    } else if (again[0]) ready.unshift([again, retries + 1])
    finish(delivered)
    finish(refused, 'refused', message)
  }

  /** A durable store may hold what an earlier visit, a closed tab or a dead worker left. */
  async function poll(): Promise<void> {
    schedule(poll, Math.max(flushInterval, 1000))
    if (await backlog.size()) drain()
  }

  function abandon(): void {
    ready = []
    suspects = []
    requests.forEach((_claim, request) => request.abort())
  }

  if (store.durable) void poll()
  beforeLeaving(drain, lifetime.signal)
  watchPage((isAway) => {
    isLeaving = isAway
    hurry()
  }, lifetime.signal)

  return {
    hurry,
    add(records) {
      const stored = backlog.add(records)
      const before = unclaimed
      unclaimed += records.length
      // Deferred, so that the events of one turn share a request. A hidden page may never run another timer.
      if (isLeaving || isHidden()) queueMicrotask(drain)
      else if (before < flushAt && unclaimed >= flushAt) queueMicrotask(pump)
      schedule(drain, flushInterval)
      return stored
    },
    flush(timeout) {
      hurry()
      return awaitEmpty(timeout, backlog, stats, flushes, drain, isOfNoUse)
    },
    pause(paused) {
      isPaused = paused
      drain()
    },
    clear() {
      abandon()
      return backlog.clear()
    },
    close() {
      isPaused = true
      abandon()
      timers.forEach((timer) => clearTimeout(timer))
      lifetime.abort()
      return backlog.close()
    },
  }
}
