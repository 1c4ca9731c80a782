// Collects what became of a message at each target, and ends it when all have answered.
import { notify } from './bus'
import { pump } from './lanes'
import { planOf } from './routes'
import { send } from './send'
import { withType } from './snapshot'
import { beginTrace } from './trace'
import type { Engine, Flight, Order, Slot } from './types/engine'
import type { Outcome } from './types/payload'

/** Records an outcome. Only `held` can be followed by another, which the receipt no longer shows. */
export function settle(
  engine: Engine,
  slot: Slot,
  outcome: Outcome,
  endTrace = beginTrace(engine, slot.flight, slot.entry, 'receipt'),
): void {
  const { entry, flight } = slot
  const { verb, call } = flight.plan
  const { status } = outcome
  if (slot.finished) return
  clearTimeout(slot.timer)
  endTrace?.([entry.path], undefined, outcome)
  if (status !== 'held') {
    slot.finished = true
    if (status !== 'accepted')
      notify(engine, `${verb}Aborted:${entry.name}`, { ...flight.payload, abort: outcome })
    if (call) entry.tally[status] = (entry.tally[status] ?? 0) + 1
    flight.order.each?.(entry, outcome)
    if (entry.lane.delete(slot.place) && flight.resumed) pump(engine, entry)
  }
  if (slot.finished || entry.blocked) slot.wake?.()
  if (slot.answered) return
  slot.answered = true
  flight.outcomes[entry.path] = status === 'accepted' ? outcome : { ...outcome }
  countDown(engine, flight)
}

function sendEnd(engine: Engine, { plan, payload, order, outcomes, depth }: Flight): void {
  const done: Order['done'] = ({ payload }) => order.done?.({ payload, destinations: outcomes })
  send(engine, plan.end!, payload, { done, scope: order.scope, outcomes: plan.call && outcomes }, depth)
}

/** Notes that one thing which the message waits for is done. After the last, the End hooks run. */
export function countDown(engine: Engine, flight: Flight): void {
  if (--flight.awaited) return
  const { payload, order } = flight
  const { verb, end } = flight.plan
  notify(engine, flight.aborted ? `${verb}Aborted` : verb, payload)
  if (!end) order.done?.({ payload })
  else if (engine.listeners.size || planOf(engine, end).targets.length) sendEnd(engine, flight)
  else order.done?.({ payload: withType(payload, end), destinations: flight.outcomes })
}
