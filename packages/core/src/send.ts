// The one way for every message, call or lifecycle event: Start hooks, branches, targets, End hooks.
import { notify } from './bus'
import { atDepth } from './hooks'
import { advance } from './lanes'
import { countDown } from './receipts'
import { planOf } from './routes'
import { withType } from './snapshot'
import { beginTrace } from './trace'
import { drive, transform } from './transforms'
import type { Engine, Entry, Flight, Message, Order, Slot } from './types/engine'
import type { CallOptions, Data } from './types/payload'

const leftOut = ({ entries }: Engine, choice: NonNullable<CallOptions['plugins']>): Entry[] =>
  entries.filter(({ name, state }) => (choice[name] ?? (!state.destination || choice.all)) === false)

/** A type that ends in `Start` runs all three stages; any other goes straight to the plugins with that hook. */
export function send(
  engine: Engine,
  type: string,
  fields: Data,
  order: Order = {},
  depth: number = engine.depth,
): void {
  const plan = planOf(engine, type)
  // A call's payload is its own already.
  const payload = (plan.call && fields.type === type ? fields : withType(fields, type)) as Message
  const choice = payload.options?.plugins
  const off = choice ? plan.off.concat(leftOut(engine, choice)) : plan.off
  const slots: Slot[] = []
  const flight: Flight = {
    payload,
    plan,
    order,
    depth,
    outcomes: {},
    awaited: 1,
    resumed: false,
    instance: undefined,
  }

  for (const entry of plan.targets) {
    const status = order.outcomes?.[entry.path]?.status
    if (status === 'dropped' || status === 'failed') continue
    if (off.includes(entry)) {
      const reason = plan.off.includes(entry) ? 'Disabled' : 'Left out by options.plugins'
      const outcome = (flight.outcomes[entry.path] = { status: 'dropped', by: 'core', reason } as const)
      beginTrace(engine, flight, entry, 'receipt')?.([entry.path], undefined, outcome)
    } else if (order.only?.includes(entry) ?? true) {
      const slot: Slot = { flight, entry, place: -1, payload: undefined, answered: false, finished: false }
      // A reset keeps its place among the calls, so that it cannot overtake an earlier identify.
      if (plan.call || plan.verb === 'reset') entry.lane.set((slot.place = entry.tail++), slot)
      slots.push(slot)
    }
  }
  flight.awaited += slots.length || 1

  atDepth(engine, depth, () => {
    if (plan.end) notify(engine, type, payload)
    drive(engine, transform(engine, flight, plan.steps, slots, payload, off))
    flight.resumed = true
    for (const slot of slots) advance(engine, slot)
    countDown(engine, flight)
  })
}
