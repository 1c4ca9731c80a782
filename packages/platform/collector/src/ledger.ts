// Counts requests and events, and reports the events that are rejected.
import type { AnalyticsInstance } from '@x/core'
import { report } from '@x/core/kit'
import type { Rejection } from './events/request'
import type { Fate } from './intake/intake'

/** Counts since the collector was made. */
export interface CollectorStats {
  /** Replies by their status. */
  replies: Record<number, number>
  events: {
    /** At least one destination took them. */
    accepted: number
    /** Steps dropped them for every destination. */
    filtered: number
    /** They had been acknowledged before. */
    duplicate: number
    /** They could not be used. */
    rejected: number
    /** A destination did not take them, and the client was told to send them again. */
    deferred: number
  }
}

/** Of one request. More would let a client flood the log. */
const MAX_REPORTS = 10

export class Ledger {
  readonly #name: string
  readonly #replies = new Map<number, number>()
  readonly #events = { accepted: 0, filtered: 0, duplicate: 0, rejected: 0, deferred: 0 }

  constructor(name: string) {
    this.#name = name
  }

  stats(): CollectorStats {
    return { replies: Object.fromEntries(this.#replies), events: { ...this.#events } }
  }

  countReply(status: number): void {
    this.#replies.set(status, (this.#replies.get(status) ?? 0) + 1)
  }

  countFates(fates: Fate[]): void {
    for (const fate of fates) this.#events[fate === 'stuck' ? 'deferred' : fate]++
  }

  reportRejected(instance: AnalyticsInstance, rejected: Rejection[]): void {
    this.#events.rejected += rejected.length
    for (const { reason, messageId } of rejected.slice(0, MAX_REPORTS))
      report(instance, this.#name, `an event was rejected: ${reason}`, { rid: messageId })
    const more = rejected.length - MAX_REPORTS
    if (more > 0) report(instance, this.#name, `${more} more events of that request were rejected`)
  }
}
