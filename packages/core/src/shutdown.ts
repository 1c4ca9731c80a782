// Flushing, and taking plugins away.
import { hookArgs, runHook, within } from './hooks'
import { release } from './loading'
import { lose, settle } from './outcomes'
import { refresh } from './registry'
import type { Engine, Entry } from './types/engine'
import type { Data, FlushCounts } from './types/payload'

const run = (
  engine: Engine,
  entry: Entry,
  payload: Data & { type: string },
  timeout?: number,
): Promise<unknown> =>
  new Promise((resolve) =>
    runHook(engine, entry, payload.type, hookArgs(engine, entry, payload), resolve, timeout),
  )

/** Resolves when the events in a lane now have finished, or are held by something that waiting will not end. */
async function drained(entry: Entry): Promise<unknown> {
  await entry.loading
  return Promise.all(
    [...entry.lane.values()].map(
      (slot) =>
        typeof slot === 'function' ||
        (entry.blocked && slot.payload && slot.place >= entry.head) ||
        new Promise<void>((resolve) => (slot.waiters ??= []).push(resolve)),
    ),
  )
}

export async function flush(
  engine: Engine,
  entries: Entry[],
  timeout: number = 10_000,
): Promise<Record<string, FlushCounts>> {
  const deadline = Date.now() + timeout
  const left = (): number => Math.max(deadline - Date.now(), 0)
  const results: Record<string, FlushCounts> = {}
  await Promise.all(
    entries.map(async (entry) => {
      if (entry.lane.size) await within(drained(entry), timeout)
      // The margin lets a hook that keeps to its timeout answer with its counts.
      const own =
        entry.state.initialized &&
        (await run(engine, entry, { type: 'flush', timeout: left() }, left() + 250))
      const { delivered = entry.delivered, failed = 0, pending = 0 } = (own || {}) as Partial<FlushCounts>
      if (!entry.state.destination) return
      results[entry.path] = { delivered, failed: failed + entry.failed, pending: pending + entry.lane.size }
      entry.delivered = entry.failed = 0
    }),
  )
  return results
}

/** Reports the events that still wait for these plugins, and tears the plugins down. */
export async function tearDown(engine: Engine, entries: Entry[], reason: string): Promise<void> {
  await Promise.all(
    [...entries].reverse().map((entry) => {
      entry.refusal = { status: 'dropped', by: 'core', reason }
      for (const slot of entry.lane.values()) {
        if (typeof slot !== 'function' && slot.place >= entry.head) {
          settle(engine, slot, lose(engine, entry.name, slot.flight.rid, reason))
        }
      }
      release(engine, entry)
      return entry.bootstrapped && run(engine, entry, { type: 'teardown' })
    }),
  )
}

export async function remove(engine: Engine, targets: Entry[]): Promise<void> {
  const gone = engine.entries.filter(({ lineage }) => lineage.some((entry) => targets.includes(entry)))
  engine.entries = engine.entries.filter((entry) => !gone.includes(entry))
  for (const { name, path } of gone) {
    delete engine.states[path]
    if (!engine.entries.some((entry) => entry.name === name))
      delete (engine.instance.plugins as unknown as Data)[name]
  }
  refresh(engine)
  if (gone.some(({ lane, plugin }) => lane.size || plugin.flush)) await flush(engine, gone)
  await tearDown(engine, gone, 'The plugin was removed')
}
