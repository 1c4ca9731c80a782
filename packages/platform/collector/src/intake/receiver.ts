// Hands a request's events to the instance, and decides whether the request may be acknowledged.
import type { AnalyticsInstance } from '@x/core'
import { startTimer } from '@x/core/kit'
import type { Collected } from '../events/event'
import { Refusal } from '../http/exchange'
import type { CollectorSource, Limits } from '../options'
import { Destinations, RETRY_SOON } from './destinations'
import { Intake, type Fate } from './intake'

/** Events stay in memory after their request has timed out, for as long as a plugin keeps them. */
const MAX_OVERDUE = 5000

export class Receiver {
  readonly #instance: AnalyticsInstance
  readonly #limits: Limits
  readonly #destinations: Destinations
  /** One source's ids say nothing about another's. */
  readonly #intakes = new Map<CollectorSource, Intake>()
  #starting: Promise<void> | undefined
  #isReady = false
  /** How many events are unfinished although their request has timed out. */
  #overdue = 0

  constructor(instance: AnalyticsInstance, limits: Limits) {
    this.#instance = instance
    this.#limits = limits
    this.#destinations = new Destinations(instance)
    this.#destinations.keepAccepted()
  }

  /** Throws a `Refusal` if no event could be taken now. */
  checkRoom(): void {
    if (this.#overdue >= MAX_OVERDUE) throw new Refusal(503, 'A plugin is holding up events', RETRY_SOON)
    this.#destinations.checkRoom()
  }

  /** Resolves to what became of each event. Rejects with a `Refusal` if that is not known in time. */
  receive(source: CollectorSource, events: Collected[]): Promise<Fate[]> {
    return new Promise((resolve, reject) => {
      const { acceptTimeout } = this.#limits
      const work = this.#isReady ? this.#send(source, events) : this.#sendWhenReady(source, events)
      const expire = (): void => {
        this.#countAsOverdue(events.length, work)
        reject(new Refusal(503, `The events were not accepted within ${acceptTimeout} ms`, RETRY_SOON))
      }
      const cancel = startTimer(expire, acceptTimeout)
      void work.then(resolve, reject).then(cancel)
    })
  }

  #countAsOverdue(count: number, work: Promise<unknown>): void {
    const release = (): unknown => (this.#overdue -= count)
    this.#overdue += count
    void work.then(release, release)
  }

  async #sendWhenReady(source: CollectorSource, events: Collected[]): Promise<Fate[]> {
    await (this.#starting ??= this.#awaitReady())
    return this.#send(source, events)
  }

  #awaitReady(): Promise<void> {
    return new Promise((resolve) => {
      this.#instance.ready(({ payload }) => {
        for (const name of payload.failed) this.#destinations.noteIfLate(name)
        this.#isReady = true
        resolve()
      })
      // Where a script may start no timers as it loads, as on Cloudflare Workers, the instance waits for a first call.
      if (!this.#isReady) void this.#instance.flush({ timeout: 0 })
    })
  }

  #send(source: CollectorSource, events: Collected[]): Promise<Fate[]> {
    this.checkRoom()
    let intake = this.#intakes.get(source)
    if (!intake)
      this.#intakes.set(source, (intake = new Intake(this.#instance, this.#destinations, this.#limits)))
    const now = performance.now()
    return Promise.all(events.map((event) => intake.take(event, now)))
  }
}
