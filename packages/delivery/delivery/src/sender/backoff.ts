// The wait after a failure, and the circuit. One wait covers all batches, so an outage costs one probe at a time.
import { Alarm } from '../environment'
import type { Ledger } from '../ledger'
import type { Settings } from '../options'
import type { Result } from '../transport/transport'

/** After this many failures in a row the circuit is open. */
const CIRCUIT_FAILURES = 5

/** What the app is told when the circuit opens, by cause. */
const TROUBLES = {
  misconfigured: 'the key or address is not accepted, so events wait until that is mended',
  foreign: "the reply is not the vendor's, so events wait. Check the address and any proxy",
  failing: 'the endpoint keeps failing, so events wait',
}

export class Backoff {
  readonly #settings: Settings
  readonly #ledger: Ledger
  readonly #alarm: Alarm
  #failures = 0
  /** By `performance.now()`: when the wait ends, and how far a flush may bring that forward. */
  #endsAt = 0
  #earliestEnd = 0

  constructor(settings: Settings, ledger: Ledger, onEnd: () => void) {
    this.#settings = settings
    this.#ledger = ledger
    this.#alarm = new Alarm(onEnd)
  }

  get isWaiting(): boolean {
    return this.#alarm.isSet
  }

  /** Whether the latest request failed. */
  get isFailing(): boolean {
    return this.#failures > 0
  }

  get timeLeft(): number {
    return this.isWaiting ? this.#endsAt - performance.now() : 0
  }

  succeed(): void {
    this.#failures = 0
    this.#ledger.stats.circuit = 'closed'
    for (const trouble in TROUBLES) this.#ledger.forget(trouble)
  }

  fail({ wait = 0, message, misconfigured, foreign }: Result): void {
    const { retryDelay, maxRetryDelay } = this.#settings
    const now = performance.now()
    // Requests that were in flight together fail together, and count as one failure.
    if (!this.isWaiting) {
      const delay = Math.min(retryDelay * 2 ** this.#failures++, maxRetryDelay)
      this.#endsAt = now + delay * (1 - Math.random() / 2)
    }
    const keepsFailing = this.#failures >= CIRCUIT_FAILURES
    this.#earliestEnd = Math.max(this.#earliestEnd, now + wait, keepsFailing ? now + retryDelay : 0)
    this.#waitUntil(Math.max(this.#endsAt, this.#earliestEnd))
    if (misconfigured || foreign) this.#open(foreign ? 'foreign' : 'misconfigured', message)
    else if (keepsFailing && this.#ledger.stats.circuit === 'closed') this.#open('failing', message)
  }

  /** Ends the wait, though no sooner than the vendor asked or an open circuit allows. */
  cutShort(): void {
    if (this.#earliestEnd <= performance.now()) this.stop()
    else if (this.isWaiting) this.#waitUntil(this.#earliestEnd)
  }

  stop(): void {
    this.#alarm.clear()
  }

  #waitUntil(time: number): void {
    this.#endsAt = time
    this.#alarm.clear()
    this.#alarm.set(time - performance.now())
  }

  #open(trouble: keyof typeof TROUBLES, detail = 'no reason was given'): void {
    this.#ledger.stats.circuit = 'open'
    this.#ledger.warn(`${TROUBLES[trouble]}: ${detail}`, trouble)
  }
}
