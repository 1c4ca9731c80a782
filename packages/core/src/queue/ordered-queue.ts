// One plugin's events, kept in call order until each can be handed over.
import type { Outcome } from '../types/payload'
import { Line, type Place } from './line'

/** What the queue needs of an event. */
export interface Queued {
  /** Whether it has passed its steps. */
  readonly isReady: boolean
  /** Why it cannot be handed over now, if it cannot. */
  holdReason(): Outcome | undefined
  handOver(): void
  settle(outcome: Outcome): void
  /** Resolves when it has finished, or is held by something that waiting will not end. */
  finishedOrBlocked(): Promise<void>
}

export class OrderedQueue {
  /** The unfinished events, in call order. */
  readonly #events = new Line<Queued>()
  /** The next to hand over. Those before it are with the plugin, which has yet to answer. */
  #head: Place<Queued> | undefined
  #isPumping = false
  #blockedBy: Outcome | undefined
  /** How many events wait in their steps, because this plugin is a transform that is loading. */
  #parked = 0
  /** The outcome of events beyond the bound, kept until there is room again so that it is reported once. */
  #overflow: Outcome | undefined
  /** Calls that have finished since the previous flush. */
  #counts = { accepted: 0, dropped: 0, failed: 0 }
  readonly #bound: number
  readonly #reportOverflow: () => Outcome

  constructor(bound: number, reportOverflow: () => Outcome) {
    this.#bound = bound
    this.#reportOverflow = reportOverflow
  }

  get size(): number {
    return this.#events.size
  }

  get parked(): number {
    return this.#parked
  }

  /** Why the event at the head is held, and so all that are behind it. */
  get blockedBy(): Outcome | undefined {
    return this.#blockedBy
  }

  /** Gives an event the next place, before its steps have run. */
  reserve(event: Queued): Place<Queued> {
    const place = this.#events.append(event)
    this.#head ??= place
    return place
  }

  release(place: Place<Queued>): void {
    if (this.#head === place) this.#head = place.next
    this.#events.remove(place)
    if (!this.#events.size && !this.#parked) this.#overflow = undefined
  }

  /** Hands over all that is ready at the head. It does not wait for the destination's promises. */
  pump(): void {
    if (this.#isPumping) return
    this.#isPumping = true
    this.#blockedBy = undefined
    while (this.#head) {
      const place = this.#head
      if (!this.#moveOn(place.item)) break
      // If it has finished, its release has moved the head on already.
      if (this.#head === place) this.#head = place.next
    }
    this.#isPumping = false
  }

  /** Counts one more event as waiting for this transform to load, unless the bound is reached. */
  tryPark(): boolean {
    if (this.#parked >= this.#bound) return false
    this.#parked++
    return true
  }

  unpark(): void {
    this.#parked--
  }

  /** The outcome of an event for which there is no room. */
  overflow(): Outcome {
    return (this.#overflow ??= this.#reportOverflow())
  }

  count(status: 'accepted' | 'dropped' | 'failed'): void {
    this.#counts[status]++
  }

  /** The counts since this was last called. */
  takeCounts(): Record<'accepted' | 'failed', number> {
    const counts = this.#counts
    this.#counts = { accepted: 0, dropped: 0, failed: 0 }
    return counts
  }

  /** Resolves when the events that are here now have finished, or are held by something that waiting will not end. */
  drained(): Promise<unknown> {
    const events = this.#blockedBy ? [] : this.#events.toArray()
    return Promise.all(events.map((event) => event.finishedOrBlocked()))
  }

  settleAll(outcome: Outcome): void {
    for (const event of this.#events.toArray()) event.settle(outcome)
  }

  /** Hands over or settles the event at the head. Returns `false` if it has to stay. */
  #moveOn(event: Queued): boolean {
    if (!event.isReady) return false
    const reason = event.holdReason()
    if (!reason) event.handOver()
    else if (reason.status !== 'held') event.settle(reason)
    else if (this.size > this.#bound) event.settle(this.overflow())
    else {
      this.#blockedBy = reason
      return false
    }
    return true
  }
}
