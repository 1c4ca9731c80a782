// How many events each address may send.
import { RecentMap } from '../recent-map'
import { networkOf } from './client'
import { Refusal } from './exchange'

/** How many milliseconds' worth of events may come at once. */
const BURST = 10_000
/** An address that is over its rate by a large batch must be remembered until it has paid for it. */
const MEMORY = 60 * 60 * 1000
const MAX_ADDRESSES = 100_000

/** A client whose address is not known has no limit: one limit for all of them would let one lock out the rest. */
export class RateLimit {
  /** For each network, the time by which its events so far would have arrived at the allowed rate. */
  readonly #paidUntil = new RecentMap<number>(MEMORY, MAX_ADDRESSES)
  readonly #eventsPerSecond: number

  constructor(eventsPerSecond: number) {
    this.#eventsPerSecond = eventsPerSecond
  }

  /** Throws if the address has used up its share. */
  check(address: string | undefined): void {
    if (!address) return
    const wait = (this.#paidUntil.get(networkOf(address)) ?? 0) - performance.now() - BURST
    if (wait <= 0) return
    const message = `This address has sent over ${this.#eventsPerSecond} events a second`
    throw new Refusal(429, message, Math.ceil(wait / 1000))
  }

  /** Checks and charges. Returns `events`. */
  take(address: string | undefined, events: number): number {
    this.check(address)
    this.charge(address, events)
    return events
  }

  charge(address: string | undefined, events: number): void {
    if (!address) return
    const network = networkOf(address)
    const now = performance.now()
    const from = Math.max(this.#paidUntil.get(network) ?? 0, now)
    this.#paidUntil.set(network, from + (events * 1000) / this.#eventsPerSecond, now)
  }
}
