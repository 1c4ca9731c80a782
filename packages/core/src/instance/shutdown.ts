// Flushes plugins, and takes them out of service.
import type { Emitter } from '../events/emitter'
import type { HookRunner } from '../hooks/runner'
import { within } from '../kit/timers'
import type { PluginEntry } from '../plugins/entry'
import type { Registry } from '../plugins/registry'
import type { QueueOf } from '../queue/queues'
import type { FlushCounts, Outcome } from '../types/payload'

const DEFAULT_TIMEOUT = 10_000
/** Lets a `flush` hook that keeps to its timeout answer with its counts. */
const MARGIN = 250

/** `beforeDestinations` runs when the other plugins have flushed, and so have made their last calls. */
type Flush = (
  entries: PluginEntry[],
  options?: { timeout?: number },
  beforeDestinations?: () => void,
) => Promise<Record<string, FlushCounts>>

export interface Shutdown {
  flush: Flush
  /** Flushes plugins, reports the events that still wait for them, and tears them down. */
  retire: Flush
}

/** Returns a function that tells how many whole milliseconds of `timeout` are left. */
function countDownFrom(timeout: number): () => number {
  const began = performance.now()
  return () => Math.max(timeout - Math.floor(performance.now() - began), 0)
}

export function createShutdown(
  emitter: Emitter,
  hooks: HookRunner,
  registry: Registry,
  queueOf: QueueOf,
): Shutdown {
  async function drained(entry: PluginEntry): Promise<unknown> {
    await entry.load.attempt?.endedOrLate
    return queueOf(entry).drained()
  }

  async function flushOne(entry: PluginEntry, timeout: number): Promise<[string, FlushCounts]> {
    const timeLeft = countDownFrom(timeout)
    const queue = queueOf(entry)
    // What the wait did not get through is counted as pending.
    if (queue.size || entry.load.status === 'initializing')
      await within(drained(entry), timeout).catch(() => {})
    const left = timeLeft()
    const input = { payload: { type: 'flush', timeout: left }, destinations: [], timeout: left + MARGIN }
    const result = entry.state.initialized ? await hooks.run(entry, 'flush', input) : undefined
    const own = (result?.kind === 'returned' && result.value) || {}
    const counts = queue.takeCounts()
    const { delivered = counts.accepted, failed = 0, pending = 0 } = own as Partial<FlushCounts>
    return [entry.path, { delivered, failed: failed + counts.failed, pending: pending + queue.size }]
  }

  /** Destinations go last, since other plugins may still make calls as they flush. */
  const flush: Flush = async (entries, { timeout = DEFAULT_TIMEOUT } = {}, beforeDestinations) => {
    const timeLeft = countDownFrom(timeout)
    const others = entries.filter(({ state, plugin }) => !state.destination && plugin.flush)
    if (others.length) await Promise.all(others.map((entry) => flushOne(entry, timeout / 2)))
    beforeDestinations?.()
    const destinations = entries.filter(({ state }) => state.destination)
    return Object.fromEntries(await Promise.all(destinations.map((entry) => flushOne(entry, timeLeft()))))
  }

  function tearDown(entry: PluginEntry): unknown {
    const reason = 'Removed or closed'
    const queue = queueOf(entry)
    const unsent = queue.size + queue.parked
    const refusal: Outcome = unsent
      ? emitter.report(entry.name, `${reason}. Unsent events: ${unsent}`)
      : { status: 'dropped', by: 'core', reason }
    entry.load.markRemoved(refusal, () => queue.settleAll(refusal))
    const wasBootstrapped = registry.bootstrapped.delete(entry)
    return wasBootstrapped && hooks.run(entry, 'teardown', { payload: { type: 'teardown' } })
  }

  const retire: Flush = async (entries, options, beforeDestinations) => {
    const counts = await flush(entries, options, beforeDestinations)
    await Promise.all(entries.map(tearDown))
    return counts
  }

  return { flush, retire }
}
