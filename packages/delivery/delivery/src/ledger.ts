import type { AnalyticsInstance } from '@x/core'
import type { DeliveryStats, DropReason } from './types/destination'

/** Counts what becomes of events, and tells the bus. Each error passes through here, and loses its secrets. */
export interface Ledger {
  stats: DeliveryStats
  instance?: AnalyticsInstance
  deliver(rids: string[]): void
  drop(rids: string[], reason: DropReason, detail?: string): void
  /** Dispatches an `error`; with a `topic`, only the first time. Returns the error. */
  warn(message: string, topic?: string): Error
  storeFailed(error: unknown): Error
  /** Text from outside, fit for an error: without secrets, and short. */
  quote(text: unknown): string
}

export function createLedger(name: string, secrets: (string | undefined)[] = []): Ledger {
  const stats: DeliveryStats = {
    queued: 0,
    delivered: 0,
    retried: 0,
    dropped: 0,
    reasons: {},
    circuit: 'closed',
  }
  const warned = new Map<string | undefined, Error>()

  function quote(text: unknown): string {
    let masked = `${text}`
    for (const secret of secrets)
      if (secret) masked = masked.replaceAll(secret, '***').replaceAll(encodeURIComponent(secret), '***')
    return masked.slice(0, 200)
  }

  function warn(message: string, topic?: string): Error {
    const isRepeat = topic && warned.has(topic)
    let error = warned.get(topic)
    // An overflow repeats for each event, and a new stack trace would cost more than the event.
    if (!isRepeat || error?.message !== `${name}: ${message}`)
      warned.set(topic, (error = new Error(`${name}: ${message}`)))
    if (!isRepeat) ledger.instance?.dispatch({ type: 'error', plugin: name, error })
    return error
  }

  const ledger: Ledger = {
    stats,
    quote,
    warn,
    storeFailed: (error) => warn(`the store failed, so events wait in memory: ${quote(error)}`, 'store'),
    deliver(rids) {
      if (!rids.length) return
      stats.queued -= rids.length
      stats.delivered += rids.length
      ledger.instance?.dispatch({ type: 'delivered', destination: name, rids })
    },
    drop(rids, reason, detail) {
      if (!rids.length) return
      stats.queued -= rids.length
      stats.dropped += rids.length
      stats.reasons[reason] = (stats.reasons[reason] ?? 0) + rids.length
      const error =
        reason === 'purged'
          ? undefined
          : warn(`events were dropped (${reason})${detail ? `: ${detail}` : ''}`, reason)
      ledger.instance?.dispatch({ type: 'deliveryFailed', destination: name, rids, reason, error })
    },
  }
  return ledger
}
