// One event's whole way: snapshot, Start hooks, branches, lanes, End hooks, receipt.
import { notify, toError } from './bus'
import { MAX_NESTING } from './constants'
import { atDepth } from './hooks'
import { advance } from './lanes'
import { emit } from './lifecycle'
import { dropped, lose, settle } from './outcomes'
import { routeOf } from './routes'
import { snapshot } from './snapshot'
import { descend, runSteps } from './transforms'
import type { Engine, Flight } from './types/engine'
import type { AnalyticsInstance } from './types/instance'
import type { Call, Payload, Receipt } from './types/payload'

export interface Order {
  call: Call
  depth: number
  /** The instance to give to its hooks. */
  instance: AnalyticsInstance
  /** The payload without the caller's data, for the receipt of an event that cannot be copied. */
  envelope: Payload
  /** Makes the payload. It still shares objects with the caller. */
  build: () => Payload
  /** Runs when the event has passed the Start hooks. */
  commit: (payload: Payload) => void
}

export function send(engine: Engine, order: Order, resolve: (receipt: Receipt) => void): void {
  const { call, depth, instance } = order
  const route = routeOf(engine, call)
  let payload = order.envelope
  const { rid } = payload.meta
  const outcomes: Flight['outcomes'] = {}
  try {
    if (engine.closed) throw new Error('The instance is closed')
    if (depth > MAX_NESTING)
      throw new Error(`A hook feeds itself: ${call} is nested over ${MAX_NESTING} deep`)
    payload = snapshot(order.build())
  } catch (thrown) {
    const outcome = lose(engine, 'core', rid, toError(thrown).message)
    for (const name of route.destinations) outcomes[name] = { ...outcome }
    return resolve({ payload, destinations: outcomes })
  }

  const choice = payload.options.plugins
  const off = choice
    ? engine.entries.filter(
        (entry) =>
          engine.off.includes(entry) ||
          (choice[entry.name] ?? (entry.state.destination ? choice.all : true)) === false,
      )
    : engine.off

  let aborted = false
  // One for each destination, one for the Start hooks, and one for the return of the call.
  let open = route.destinations.length + 2
  const flight: Flight = {
    call,
    rid,
    depth,
    instance,
    outcomes,
    slots: new Map(),
    synchronous: true,
    countDown() {
      if (--open) return
      const ended = { ...payload, type: `${call}End` }
      const all = Object.values(outcomes)
      aborted ||= all.length > 0 && all.every(({ status, by }) => status === 'dropped' && by !== 'disabled')
      atDepth(engine, depth + 1, () => {
        notify(engine, aborted ? `${call}Aborted` : call, payload, true)
        emit(engine, ended.type, ended, () => resolve({ payload: ended, destinations: outcomes }), true)
      })
    },
  }

  atDepth(engine, depth + 1, () => {
    for (const entry of route.targets) {
      const slot = { flight, entry, place: entry.tail++ }
      entry.lane.set(slot.place, slot)
      flight.slots.set(entry.path, slot)
    }
    if (off.length) {
      for (const slot of flight.slots.values()) {
        if (off.includes(slot.entry)) settle(engine, slot, dropped('disabled', 'switched off'))
      }
    }
    notify(engine, payload.type, payload, true)
    runSteps(engine, flight, route, payload, off, (result, skipped, ended) => {
      payload = result
      aborted = !!ended
      if (!ended) {
        order.commit(result)
        descend(engine, flight, route.branches[0]!, result, skipped)
      }
      flight.countDown()
    })
    flight.synchronous = false
    for (const slot of flight.slots.values()) advance(engine, slot)
    flight.countDown()
  })
}
