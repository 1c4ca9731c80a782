// The one way for every message, call or lifecycle event: Start hooks, branches, targets, End hooks.
import { notify } from './bus'
import { atDepth, drive } from './hooks'
import { advance } from './lanes'
import { planOf } from './routes'
import { beginTrace } from './trace'
import { transform } from './transforms'
import type { Engine, Entry, Flight, Message, Order, Slot } from './types/engine'
import type { Data } from './types/payload'

/** A type that ends in `Start` runs all three stages; any other goes straight to the plugins with that hook. */
export function send(
  engine: Engine,
  type: string,
  fields: Data,
  order: Order = {},
  depth: number = engine.depth,
): void {
  const plan = planOf(engine, type)
  const { verb, call, end } = plan
  // A call's payload is its own already.
  const payload = (call && fields.type === type ? fields : { ...fields, type }) as Message
  const choice = payload.options?.plugins
  const chosen = ({ name, state }: Entry): boolean =>
    (choice![name] ?? (!state.destination || choice!.all)) !== false
  const off = choice ? plan.off.concat(engine.entries.filter((entry) => !chosen(entry))) : plan.off
  const slots: Slot[] = []
  const destinations: Flight['outcomes'] = {}
  const flight: Flight = {
    payload,
    plan,
    order,
    depth,
    outcomes: destinations,
    resumed: false,
    instance: undefined,
    countDown() {
      if (--open) return
      const { payload } = flight
      const done: Order['done'] = ({ payload }) => order.done?.({ payload, destinations })
      notify(engine, flight.aborted ? `${verb}Aborted` : verb, payload)
      if (!end) order.done?.({ payload })
      else if (engine.listeners.size || planOf(engine, end).targets.length)
        send(engine, end, payload, { done, scope: order.scope, outcomes: call && destinations }, depth)
      else done({ payload: { ...payload, type: end } })
    },
  }

  for (const entry of plan.targets) {
    const status = order.outcomes?.[entry.path]?.status
    if (status === 'dropped' || status === 'failed') continue
    if (off.includes(entry)) {
      const reason = plan.off.includes(entry) ? 'Disabled' : 'Left out by options.plugins'
      const outcome = (destinations[entry.path] = { status: 'dropped', by: 'core', reason } as const)
      beginTrace(engine, flight, entry, 'receipt')?.([entry.path], undefined, outcome)
    } else if (order.only?.includes(entry) ?? true) {
      const slot: Slot = { flight, entry, place: -1, payload: undefined, answered: false, finished: false }
      // A reset keeps its place among the calls, so that it cannot overtake an earlier identify.
      if (call || verb === 'reset') entry.lane.set((slot.place = entry.tail++), slot)
      slots.push(slot)
    }
  }
  // One for each target, or one for the Start hooks if there is none, and one for this function.
  let open = (slots.length || 1) + 1

  atDepth(engine, depth, () => {
    if (end) notify(engine, type, payload)
    drive(engine, depth, transform(engine, flight, 0, slots, payload, off))
    flight.resumed = true
    for (const slot of slots) advance(engine, slot)
    flight.countDown()
  })
}
