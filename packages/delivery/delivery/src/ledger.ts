import type { AnalyticsInstance } from '@x/core'
import type { DeliveryStats, DropReason } from './types/destination'

/** Counts what becomes of events, and tells the bus. */
export interface Ledger {
  stats: DeliveryStats
  instance?: AnalyticsInstance
  /** Ends these events: as delivered, or with a `reason`, as dropped. */
  settle(rids: string[], reason?: DropReason, detail?: string): void
  /** Dispatches an `error` without the vendor's secrets, and returns it. A `topic` is dispatched only once. */
  warn(message: string, topic?: string): Error
}

const LONGEST_MESSAGE = 300

export function createLedger(name: string, secrets: (string | undefined)[] = []): Ledger {
  const stats: DeliveryStats = {
    queued: 0,
    delivered: 0,
    retried: 0,
    dropped: 0,
    reasons: {},
    circuit: 'closed',
  }
  const warned = new Set<string | undefined>()

  function warn(message: string, topic?: string): Error {
    for (const secret of secrets)
      if (secret) message = message.replaceAll(secret, '***').replaceAll(encodeURIComponent(secret), '***')
    const error = new Error(`${name}: ${message.slice(0, LONGEST_MESSAGE)}`)
    const isNew = !topic || !warned.has(topic)
    warned.add(topic)
    if (isNew) ledger.instance?.dispatch({ type: 'error', plugin: name, error })
    return error
  }

  function settle(rids: string[], reason?: DropReason, detail?: string): void {
    const { length } = rids
    if (!length) return
    stats.queued -= length
    stats[reason ? 'dropped' : 'delivered'] += length
    if (!reason) return ledger.instance?.dispatch({ type: 'delivered', destination: name, rids })
    stats.reasons[reason] = (stats.reasons[reason] ?? 0) + length
    // An overflow repeats for each event, and a stack trace would cost more than the event.
    const isNews = detail || (reason !== 'purged' && !warned.has(reason))
    const error = isNews ? warn(`events were dropped: ${detail ?? reason}`, reason) : undefined
    ledger.instance?.dispatch({ type: 'deliveryFailed', destination: name, rids, reason, error })
  }

  const ledger: Ledger = { stats, settle, warn }
  return ledger
}
