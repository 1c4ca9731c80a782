// The one way for every message, call or lifecycle event: Start hooks, branches, targets, End hooks.
import { notify } from './bus'
import { CALLS } from './constants'
import { atDepth, drive } from './hooks'
import { advance } from './lanes'
import { isEnabled } from './registry'
import { planOf } from './routes'
import { transform } from './transforms'
import type { Engine, Flight, Message, Order, Slot } from './types/engine'
import type { Data } from './types/payload'

/** A type that ends in `Start` runs all three stages; any other goes straight to the plugins with that hook. */
export function send(
  engine: Engine,
  type: string,
  fields: Data,
  order: Order = {},
  depth: number = engine.depth,
): void {
  const verb = type.endsWith('Start') ? type.slice(0, -5) : type
  const payload = { ...fields, type } as Message
  const plan = planOf(engine, type, verb)
  const choice = payload.options?.plugins
  // A plugin that was switched off may still hold the visitor's data.
  const forgets = verb === 'reset' || verb === 'purge'
  const off = engine.entries.filter(
    (entry) =>
      !(isEnabled(entry) || (forgets && entry.bootstrapped)) ||
      (choice?.[entry.name] ?? (!entry.state.destination || choice?.all)) === false,
  )
  const slots: Slot[] = []
  const destinations: Flight['outcomes'] = {}
  const flight: Flight = {
    verb,
    call: CALLS.find((call) => call === verb),
    payload,
    plan,
    order,
    depth,
    outcomes: destinations,
    countDown() {
      if (--open) return
      const { payload } = flight
      notify(engine, flight.aborted ? `${verb}Aborted` : verb, payload)
      if (verb === type) order.done?.({ payload })
      else
        send(engine, `${verb}End`, payload, { done: (end) => order.done?.({ ...end, destinations }) }, depth)
    },
  }

  for (const entry of plan.targets) {
    if (off.includes(entry)) destinations[entry.path] = { status: 'dropped', by: 'core', reason: 'Disabled' }
    else if (order.only?.includes(entry) ?? true) {
      const slot: Slot = { flight, entry, place: -1 }
      // A reset keeps its place among the calls, so that it cannot overtake an earlier identify.
      if (flight.call || verb === 'reset') entry.lane.set((slot.place = entry.tail++), slot)
      slots.push(slot)
    }
  }
  // One for each target, or one for the Start hooks if there is none, and one for this function.
  let open = (slots.length || 1) + 1

  atDepth(engine, depth, () => {
    if (verb !== type) notify(engine, type, payload)
    drive(engine, depth, transform(engine, flight, 0, slots, payload, off))
    flight.resumed = true
    for (const slot of slots) advance(engine, slot)
    flight.countDown()
  })
}
