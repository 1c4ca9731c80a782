// Flushing, and taking plugins away.
import { report } from './bus'
import { runHook, within } from './hooks'
import { settle } from './receipts'
import { isWithin, setEntries } from './registry'
import type { Engine, Entry, Verdict } from './types/engine'
import type { Data, FlushCounts } from './types/payload'

type Counts = Promise<Record<string, FlushCounts>>

/** Lets a `flush` hook that keeps to its timeout answer with its counts. */
const MARGIN = 250

/** Resolves when the events in a lane now have finished, or are held by something that waiting will not end. */
async function drained(entry: Entry): Promise<unknown> {
  await entry.loading
  const slots = entry.blocked ? [] : [...entry.lane.values()]
  return Promise.all(slots.map((slot) => (slot.ending ??= new Promise((resolve) => (slot.wake = resolve)))))
}

async function flushOne(engine: Engine, entry: Entry, timeout: number): Promise<[string, FlushCounts]> {
  const deadline = Date.now() + timeout
  // What the wait did not get through is counted as pending.
  if (entry.lane.size || (entry.unloaded && !entry.state.initialized))
    await within(drained(entry), timeout).catch(() => {})
  const left = Math.max(deadline - Date.now(), 0)
  const { returned: own }: Verdict = entry.state.initialized
    ? await runHook(engine, entry, 'flush', { type: 'flush', timeout: left }, [], undefined, left + MARGIN)
    : {}
  const { tally, lane, path } = entry
  const { delivered = tally.accepted ?? 0, failed = 0, pending = 0 } = (own ?? {}) as Partial<FlushCounts>
  entry.tally = {}
  return [path, { delivered, failed: failed + (tally.failed ?? 0), pending: pending + lane.size }]
}

/** Flushes destinations last, since other plugins may still make calls as they flush. `between` runs after those. */
export async function flush(
  engine: Engine,
  entries: Entry[],
  { timeout = 10_000 } = {},
  between?: () => void,
): Counts {
  const deadline = Date.now() + timeout
  const others = entries.filter(({ state, plugin }) => !state.destination && plugin.flush)
  if (others.length) await Promise.all(others.map((entry) => flushOne(engine, entry, timeout / 2)))
  between?.()
  const destinations = entries.filter(({ state }) => state.destination)
  return Object.fromEntries(
    await Promise.all(destinations.map((entry) => flushOne(engine, entry, deadline - Date.now()))),
  )
}

/** Flushes plugins, reports the events that still wait for them, and tears them down. */
export async function retire(
  engine: Engine,
  entries: Entry[],
  options?: object,
  between?: () => void,
): Counts {
  const counts = await flush(engine, entries, options, between)
  await Promise.all(
    entries.map((entry) => {
      const reason = 'Removed or closed'
      const waiting = entry.lane.size + entry.parked
      entry.refusal = waiting
        ? report(engine, entry.name, `${reason}. Unsent events: ${waiting}`)
        : { status: 'dropped', by: 'core', reason }
      for (const slot of entry.lane.values()) settle(engine, slot, entry.refusal)
      entry.release?.()
      const { bootstrapped } = entry
      entry.bootstrapped = false
      return bootstrapped && runHook(engine, entry, 'teardown', { type: 'teardown' })
    }),
  )
  return counts
}

export function remove(engine: Engine, targets: Entry[]): Counts {
  const gone = engine.entries.filter((entry) => isWithin(entry, targets))
  for (const { name } of gone) delete (engine.instance.plugins as unknown as Data)[name]
  setEntries(
    engine,
    engine.entries.filter((entry) => !gone.includes(entry)),
  )
  return retire(engine, gone)
}
