import type { Ledger } from './ledger'
import { CIRCUIT_FAILURES } from './limits'
import type { Settings } from './options'
import type { Result } from './post'

/** When a destination may send again. One wait covers all of its batches, so an outage costs one probe at a time. */
export interface Backoff {
  /** Failures in a row. */
  failures: number
  /** The time before which nothing is sent. */
  until: number
  fail(result: Result): void
  succeed(): void
  /** Shortens the wait to the first step, though never what the vendor asked for. */
  hurry(): void
}

export function createBackoff({ retryDelay, maxRetryDelay }: Settings, { stats, warn }: Ledger): Backoff {
  let asked = 0
  let failedAt = 0

  const backoff: Backoff = {
    failures: 0,
    until: 0,
    fail({ wait = 0, message }) {
      const now = Date.now()
      // Requests that were in flight together fail together, and count as one failure.
      if (now >= backoff.until) {
        const delay = Math.min(retryDelay * 2 ** backoff.failures++, maxRetryDelay)
        backoff.until = now + delay * (1 - Math.random() / 2)
      }
      failedAt = now
      asked = Math.max(asked, now + wait)
      backoff.until = Math.max(backoff.until, asked)
      if (backoff.failures < CIRCUIT_FAILURES || stats.circuit === 'open') return
      stats.circuit = 'open'
      warn(`the endpoint keeps failing (${message}); events stay queued`)
    },
    succeed() {
      backoff.failures = 0
      stats.circuit = 'closed'
    },
    hurry() {
      // While the circuit is open, a flush for each request to a busy server must not become a probe for each.
      const earliest = stats.circuit === 'open' ? failedAt + retryDelay : 0
      backoff.until = Math.max(asked, Math.min(backoff.until, earliest))
    },
  }
  return backoff
}
