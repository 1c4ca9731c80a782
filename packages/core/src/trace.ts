import { listening, notify } from './bus'
import { snapshot } from './snapshot'
import type { Engine, Entry, Flight, Message } from './types/engine'
import type { Outcome } from './types/payload'

type EndTrace = (destinations: string[], after?: Message, outcome?: Outcome, skipped?: unknown) => void

/** If someone listens, notes the payload and the time, and returns the function that tells them the rest. */
export function beginTrace(
  engine: Engine,
  flight: Flight,
  entry: Entry,
  hook: string,
  payload?: Message,
): EndTrace | undefined {
  if (engine.listeners.size && flight.plan.call && listening(engine, 'trace'))
    return trace(engine, flight, entry, hook, payload)
}

function trace(
  engine: Engine,
  { plan: { call }, payload: { meta } }: Flight,
  { name: plugin, path }: Entry,
  hook: string,
  payload?: Message,
): EndTrace {
  const before = snapshot(payload)
  const began = performance.now()
  return (destinations, after = before, { status, ...cause } = { status: 'passed' as never }, skipped) =>
    notify(engine, 'trace', {
      rid: meta?.rid,
      call,
      plugin,
      path,
      hook,
      destinations,
      time: performance.now() - began,
      before,
      after: snapshot(after),
      outcome: skipped ? 'skipped' : status,
      ...cause,
    })
}
