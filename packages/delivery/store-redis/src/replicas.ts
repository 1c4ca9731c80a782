// Redis answers a write before its replicas have it, so a failover can lose what it has answered.
import type { Connection } from './connection'

/** Wraps a write, so that it succeeds only once it is replicated. */
export type Replicated = (write: () => Promise<void>) => Promise<void>

/** `WAIT` blocks the connection, so a look at replicas that were missing is brief and rare. */
const PROBE_TIMEOUT = 100
const PROBE_INTERVAL = 1000

export function requireReplicas(connection: Connection, replicas: number, timeout: number): Replicated {
  let shortfall: { error: Error; nextProbe: number } | undefined
  let lastWait: Promise<unknown> = Promise.resolve()
  let nextWait: Promise<void> | undefined

  async function wait(limit: number): Promise<void> {
    const count = await connection.waitForReplicas(replicas, limit)
    shortfall = undefined
    if (count >= replicas) return
    const error = connection.describe(`only ${count} of ${replicas} replicas answered`)
    shortfall = { error, nextProbe: performance.now() + PROBE_INTERVAL }
    throw error
  }

  /** Writes that end during one `WAIT` share the next. */
  function confirm(): Promise<void> {
    if (nextWait) return nextWait
    // If that one failed, the connection may be a new one, whose `WAIT` would say nothing of these writes.
    const waiting = lastWait.finally(() => (nextWait = undefined)).then(() => wait(timeout))
    lastWait = nextWait = waiting
    waiting.catch(() => (lastWait = Promise.resolve()))
    return waiting
  }

  return async (write) => {
    if (!shortfall) return write().then(confirm)
    // Nothing is written meanwhile: the caller tries again, and each try would leave another copy.
    if (performance.now() >= shortfall.nextProbe) {
      shortfall.nextProbe = performance.now() + PROBE_INTERVAL
      // A failed probe changes nothing, and this call reports the shortfall anyway.
      wait(PROBE_TIMEOUT).catch(() => {})
    }
    throw shortfall.error
  }
}
