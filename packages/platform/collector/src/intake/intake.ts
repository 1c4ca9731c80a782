// Sends one source's events through the instance, each message id once.
import type { AnalyticsInstance, Outcome, Receipt } from '@x/core'
import type { Collected } from '../events/event'
import type { Limits } from '../options'
import { RecentMap } from '../recent-map'
import type { Destinations } from './destinations'

/**
 * - `accepted`: a destination has it, and each of the others has it or has dropped it on purpose.
 * - `filtered`: all have dropped it on purpose.
 * - `deferred`: one has not taken it, so the client must send it again.
 * - `stuck`: the same, but it has made a plugin fail so often that the fault is probably its own.
 */
export type Fate = 'accepted' | 'filtered' | 'duplicate' | 'deferred' | 'stuck'

/** An event that some destination has still to take. */
interface Unfinished {
  /** The destinations that need not get it again. */
  finished: string[]
  failures: number
}

/** An event that only waits behind a slow step must not be answered `held`: it goes on, and its resend would too. */
const PATIENT = { patient: true }

const STUCK_AFTER = 5
const MAX_UNFINISHED = 20_000

/** The core also drops events when the instance is closing, and those must be sent again. */
const DELIBERATE_IN_CORE = ['Disabled', 'Left out by options.plugins']

const isFinished = ({ status, by, reason }: Outcome): boolean =>
  status === 'accepted' || (status === 'dropped' && (by !== 'core' || DELIBERATE_IN_CORE.includes(reason!)))

/** A queue that is full or has lost its store marks its errors as `retryable`. */
const mayBeOwnFault = ({ status, error }: Outcome): boolean =>
  status === 'failed' && !(error as { retryable?: boolean } | undefined)?.retryable

const asResend = (first: Fate): Fate => (first === 'accepted' || first === 'filtered' ? 'duplicate' : first)

export class Intake {
  readonly #instance: AnalyticsInstance
  readonly #destinations: Destinations
  readonly #resendWindow: number
  /** By message id. An id is in one of the three at a time, or its later state outranks the earlier. */
  readonly #inProgress = new Map<string, Promise<Fate>>()
  readonly #unfinished: RecentMap<Unfinished>
  readonly #finishedAt: RecentMap<number>

  constructor(instance: AnalyticsInstance, destinations: Destinations, { resendWindow, resendIds }: Limits) {
    this.#instance = instance
    this.#destinations = destinations
    this.#resendWindow = resendWindow
    this.#unfinished = new RecentMap(resendWindow, MAX_UNFINISHED)
    this.#finishedAt = new RecentMap(resendWindow, resendIds)
  }

  /** `now` is from `performance.now()`. */
  take(event: Collected, now: number): Fate | Promise<Fate> {
    const { rid } = event.payload.meta
    const finishedAt = this.#finishedAt.get(rid)
    if (finishedAt !== undefined && now - finishedAt < this.#resendWindow) return 'duplicate'
    const first = this.#inProgress.get(rid)
    if (first) return first.then(asResend)

    const earlier = finishedAt === undefined ? this.#unfinished.get(rid) : undefined
    this.#setOptions(event, earlier)
    const fate = this.#instance
      .replay(event.payload, PATIENT)
      .then((receipt) => this.#conclude(rid, receipt, earlier, now))
    this.#inProgress.set(rid, fate)
    return fate
  }

  #setOptions({ payload, switches }: Collected, earlier: Unfinished | undefined): void {
    if (!switches && !earlier) return
    const off = switches ? this.#destinations.switchedOff(payload.type, switches) : []
    payload.options.plugins = this.#destinations.leavingOut(payload.type, [
      ...off,
      ...(earlier?.finished ?? []),
    ])
    // Segment reads them in turn, for the destinations behind it.
    if (switches) payload.options.integrations = switches
  }

  #conclude(rid: string, { destinations }: Receipt, earlier: Unfinished | undefined, now: number): Fate {
    this.#inProgress.delete(rid)
    const outcomes = Object.values(destinations)
    if (outcomes.every(isFinished)) {
      // Whole milliseconds take no memory of their own.
      this.#finishedAt.set(rid, Math.ceil(now), now)
      return outcomes.some(({ status }) => status === 'accepted') ? 'accepted' : 'filtered'
    }
    const finished: string[] = []
    for (const [path, outcome] of Object.entries(destinations)) {
      if (isFinished(outcome)) finished.push(path)
      else if (outcome.status === 'held') this.#destinations.noteIfLate(path)
    }
    const failures = (earlier?.failures ?? 0) + Number(outcomes.some(mayBeOwnFault))
    this.#unfinished.set(rid, { finished, failures }, now)
    return failures >= STUCK_AFTER ? 'stuck' : 'deferred'
  }
}
