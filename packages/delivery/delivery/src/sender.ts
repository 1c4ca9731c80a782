import type { Backlog } from './backlog'
import { createBackoff } from './backoff'
import { inPage, isOffline, later, type Timer } from './environment'
import type { Ledger } from './ledger'
import { PAGE_BATCH_BYTES, SUSPECT_AFTER, SUSPECT_DELAY } from './limits'
import type { Settings } from './options'
import { fitsKeepalive, post } from './post'
import { group, ridsOf } from './records'
import type { Vendor, Verdict } from './types/destination'
import type { QueueRecord } from './types/store'

/** Records that were claimed, and go in one request. */
interface Claim {
  records: QueueRecord[]
  retries: number
  crashes: number
  request?: AbortController
  timer?: Timer
}

/** Takes records from the backlog and sees each to its end. */
export interface Sender {
  /** Nothing is sent while this is set. */
  paused?: boolean
  /** The page is going: what fits the keepalive quota is sent at once. */
  leaving?: boolean
  /** Runs when it has sent all that it can for now. */
  onRest?(): void
  /** Notes new records, and sends them if there are enough. */
  added(count: number): void
  /** Sends all that is queued; with `hurry`, without sitting out a long backoff. */
  drain(hurry?: boolean): void
  /** Whether nothing can be sent until after `time`. */
  isStuck(time: number): boolean
  /** Whether it has gone on to records queued after `time`, and holds none from before. */
  isPast(time: number): boolean
  /** Forgets its claims, and aborts its requests. */
  abandon(): void
}

const names = (indexes: Verdict['failed'], index: number): boolean | undefined =>
  indexes === true || indexes?.includes(index)

export function createSender(backlog: Backlog, vendor: Vendor, settings: Settings, ledger: Ledger): Sender {
  const { flushAt, batchSize, concurrency, maxAge } = settings
  const batchBytes = Math.min(vendor.limits.batchBytes, inPage() ? PAGE_BATCH_BYTES : Infinity)
  const claimSize = batchSize * concurrency
  const backoff = createBackoff(settings, ledger)
  let held = new Set<Claim>()
  let ready: Claim[] = []
  let inFlight = 0
  let claiming = 0
  let unclaimed = 0
  let newest = 0
  let isDue = false
  let hasSent = false
  let retryTimer: Timer

  function hold(records: QueueRecord[], retries = 0, crashes = 0): Claim {
    const claim = { records, retries, crashes }
    held.add(claim)
    return claim
  }

  function pump(): void {
    clearTimeout(retryTimer)
    const wait = backoff.until - Date.now()
    if (!sender.paused && !isOffline()) {
      if (wait > 0) retryTimer = later(pump, wait)
      else {
        while (ready[0] && hasRoom(ready[0].records)) void send(ready.shift()!)
        const isWanted = isDue || unclaimed >= flushAt
        if (isWanted && !ready[0] && hasRoom([]) && (!claiming || sender.leaving)) void refill()
      }
    }
    if (!hasSent || inFlight || claiming) return
    hasSent = false
    sender.onRest?.()
  }

  const hasRoom = (records: QueueRecord[]): boolean =>
    sender.leaving
      ? fitsKeepalive(records.reduce((sum, { bytes }) => sum + bytes, 500))
      : inFlight < (backoff.failures ? 1 : concurrency)

  async function refill(): Promise<void> {
    const takeAll = isDue || flushAt > claimSize
    const claims = held
    isDue = false
    unclaimed = Math.max(0, unclaimed - claimSize)
    claiming++
    const records = await backlog.claim(claimSize)
    claiming--
    if (claims === held) {
      if (records.length < claimSize) unclaimed = Math.min(unclaimed, ledger.stats.queued)
      else isDue ||= takeAll
      newest = records.at(-1)?.ts ?? newest
      for (const list of group(records, batchSize, batchBytes)) ready.push(hold(list))
    }
    pump()
  }

  async function send(claim: Claim): Promise<void> {
    inFlight++
    const oldest = Date.now() - maxAge
    const expired = claim.records.filter(({ ts }) => ts < oldest)
    const records = claim.records.filter(({ ts }) => ts >= oldest)
    if (expired.length) {
      void backlog.ack(expired)
      ledger.drop(ridsOf(expired), 'expired')
    }
    if (records.length && held.has(claim)) await attempt(claim, records)
    held.delete(claim)
    inFlight--
    hasSent = true
    pump()
  }

  async function attempt(claim: Claim, records: QueueRecord[]): Promise<void> {
    const { retries } = claim
    const batch = { json: `[${records.map(({ body }) => body).join()}]`, key: records[0]!.key, retries }
    const result = await post(batch, (claim.request = new AbortController()), vendor, settings, ledger)
    if (!held.has(claim)) return
    const middle = Math.ceil(records.length / 2)
    const halves = [records.slice(0, middle), records.slice(middle)].filter((half) => half.length)
    if (result.split && halves[1]) {
      backoff.succeed()
      return void ready.unshift(...halves.map((half) => hold(half, retries)))
    }

    const [failed, again, delivered]: [QueueRecord[], QueueRecord[], QueueRecord[]] = [[], [], []]
    records.forEach((record, index) => {
      if (result.split || names(result.failed, index)) failed.push(record)
      else (names(result.retry, index) ? again : delivered).push(record)
    })
    // What is left of a batch that was partly refused goes again at once. A failure while offline is not the vendor's.
    if (!again.length || (failed.length && !result.wait)) backoff.succeed()
    else if (!isOffline()) backoff.fail(result)

    ledger.stats.retried += again.length
    const crashes = claim.crashes + (result.status === 500 ? 1 : 0)
    if (result.status === 500 && crashes >= SUSPECT_AFTER && again.length === records.length) {
      for (const half of halves) standAside(hold(half, retries + 1, crashes))
    } else if (again.length) ready.unshift(hold(again, retries + 1, crashes))

    const acknowledged = backlog.ack([...delivered, ...failed])
    ledger.deliver(ridsOf(delivered))
    ledger.drop(ridsOf(failed), 'refused', result.message)
    await acknowledged
  }

  /** One event that crashes the endpoint must not block the rest, nor may an outage cost an event: so it waits. */
  function standAside(claim: Claim): void {
    claim.timer = later(() => {
      ready.unshift(claim)
      pump()
    }, SUSPECT_DELAY)
  }

  const sender: Sender = {
    added(count) {
      unclaimed += count
      // Deferred, so that the events of one turn share a request.
      if (unclaimed >= flushAt && unclaimed - count < flushAt) queueMicrotask(pump)
    },
    drain(hurry) {
      if (hurry) backoff.hurry()
      isDue = true
      pump()
    },
    isStuck: (time) => sender.paused || isOffline() || backoff.until > time,
    isPast: (time) => newest > time && [...held].every(({ records }) => records[0]!.ts > time),
    abandon() {
      clearTimeout(retryTimer)
      for (const { request, timer } of held) {
        request?.abort()
        clearTimeout(timer)
      }
      held = new Set()
      ready = []
      unclaimed = 0
    },
  }
  return sender
}
