// Recording what became of an event at one destination, for the receipt, the trace and a flush.
import { notify, report } from './bus'
import { MAX_HELD } from './constants'
import type { Engine, Entry, Flight, Slot } from './types/engine'
import type { TraceStep } from './types/events'
import type { Outcome } from './types/payload'

export const tracing = (engine: Engine): boolean => engine.listeners.has('trace')

export function trace(
  engine: Engine,
  { rid, call }: Flight,
  { name, path }: Entry,
  { status, ...cause }: Omit<Outcome, 'status'> & { status: TraceStep['outcome'] },
  details: Partial<TraceStep>,
): void {
  notify(engine, 'trace', { rid, call, plugin: name, path, time: 0, outcome: status, ...cause, ...details })
}

export const dropped = (by: string, reason?: string): Outcome => ({ status: 'dropped', by, reason })
export const failed = (by: string, error: Error): Outcome => ({ status: 'failed', by, error })
export const held = (by: string, reason: string): Outcome => ({ status: 'held', by, reason })

/** Reports an event that the core itself gives up. */
export function lose(engine: Engine, plugin: string, rid: string, reason: string): Outcome {
  report(engine, { plugin, rid, error: new Error(reason) })
  return dropped('core', reason)
}

export const OVERFLOW = `Evicted: over ${MAX_HELD} events were held`

/** Records an outcome. Only `held` can be followed by another, which the receipt no longer shows. */
export function settle(engine: Engine, slot: Slot, outcome: Outcome, details?: Partial<TraceStep>): void {
  const { entry, flight } = slot
  const { status } = outcome
  if (slot.finished) return
  clearTimeout(slot.timer)
  if (status !== 'held') {
    slot.finished = true
    entry.lane.delete(slot.place)
    if (status === 'accepted') entry.delivered++
    else if (status === 'failed' || outcome.by === 'core') entry.failed++
  }
  if (tracing(engine))
    trace(engine, flight, entry, outcome, { hook: 'receipt', destinations: [entry.path], ...details })
  if (slot.finished || (entry.blocked && (entry.late || !entry.endLoading)))
    slot.waiters?.forEach((wake) => wake())
  if (slot.answered) return
  slot.answered = true
  flight.outcomes[entry.path] = outcome
  flight.countDown()
}

/**
 * The event waits behind something slow, which may be a hook that awaits this very call. So its receipt
 * soon says `held`: at once for a call known to come from a hook, else after a tenth of `hookTimeout`.
 */
export function wait(engine: Engine, slot: Slot, by: string, reason: string): void {
  const answer = (): void => {
    if (!slot.answered && slot.place >= slot.entry.head) settle(engine, slot, held(by, reason))
  }
  if (slot.flight.depth) queueMicrotask(answer)
  else slot.timer ??= setTimeout(answer, Math.min(engine.hookTimeout / 10, 1000))
}
