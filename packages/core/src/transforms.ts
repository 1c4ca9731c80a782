// Takes an event down its route: through each branch's steps, to the lanes at the leaves.
import { notify, toError } from './bus'
import { MAX_HELD } from './constants'
import { abortOf, adopt, atDepth, runHook } from './hooks'
import { advance, callArgs } from './lanes'
import { checkLoaded } from './loading'
import { dropped, failed, lose, OVERFLOW, settle, trace, tracing, wait } from './outcomes'
import { snapshot, tryCopy } from './snapshot'
import type { Branch, Engine, Entry, Flight, Slot } from './types/engine'
import type { Outcome, Payload } from './types/payload'

const openSlots = (flight: Flight, names: string[]): Slot[] =>
  names.flatMap((name) => flight.slots.get(name) ?? []).filter((slot) => !slot.finished)

/** Ends the event for these destinations. */
export function stop(
  engine: Engine,
  flight: Flight,
  names: string[],
  outcome: Outcome,
  payload: Payload,
): void {
  for (const slot of openSlots(flight, names)) {
    if (outcome.status === 'dropped')
      notify(engine, `${flight.call}Aborted:${slot.entry.name}`, payload, true)
    settle(engine, slot, { ...outcome })
    if (!flight.synchronous) advance(engine, slot)
  }
}

/** Runs a branch's steps in order. `then` gets the result, or the outcome that ended it for the whole branch. */
export function runSteps(
  engine: Engine,
  flight: Flight,
  { steps, destinations }: Branch,
  payload: Payload,
  off: Entry[],
  then: (payload: Payload, off: Entry[], ended?: Outcome) => void,
): void {
  const end = (outcome: Outcome): void => {
    stop(engine, flight, destinations, outcome, payload)
    then(payload, off, outcome)
  }

  const run = (index: number): void => {
    const step = steps[index]
    if (!step) return then(payload, off)
    const { entry, hook } = step
    const optional = entry.plugin.onError === 'continue'
    if (off.length && entry.lineage.some((outer) => off.includes(outer))) return run(index + 1)

    if (entry.loading && !entry.state.loaded) {
      if (optional && (entry.late || entry.refusal)) return run(index + 1)
      if (entry.refusal) return end(entry.refusal)
      for (const slot of openSlots(flight, destinations)) wait(engine, slot, entry.name, 'not loaded')
      const count = entry.parked.push((evicted) =>
        atDepth(engine, flight.depth + 1, () =>
          evicted ? end(lose(engine, entry.name, flight.rid, OVERFLOW)) : run(index),
        ),
      )
      if (count > MAX_HELD) entry.parked.shift()!(true)
      return void checkLoaded(engine, entry)
    }

    const type = hook.endsWith('Start') ? hook : flight.call
    if (payload.type !== type) payload = { ...payload, type }
    const before = tracing(engine) ? tryCopy(payload) : undefined
    const began = before ? performance.now() : 0
    // A step that may be skipped works on a copy, so that half-done changes do not stay.
    const given = (optional && tryCopy(payload)) || payload

    runHook(engine, entry, hook, callArgs(engine, entry, flight, given, destinations), (result, error) => {
      const abort = abortOf(result) ?? abortOf(given)
      const declined = hook === 'when' && !error && !result
      const ended = error
        ? !optional && failed(entry.name, error)
        : abort && dropped(entry.name, abort.reason)
      const names = destinations.filter((name) => abort?.plugins?.includes(name) ?? true)
      if (declined) off = [...off, entry]
      else if (!error && hook !== 'when') payload = adopt(given, result)
      if (abort) {
        const { abort: _, ...rest } = payload as Payload & { abort?: unknown }
        payload = rest
      }
      if (before) {
        trace(engine, flight, entry, ended || { status: error || declined ? 'skipped' : 'passed', error }, {
          hook,
          destinations: names,
          before,
          after: tryCopy(payload),
          time: performance.now() - began,
        })
      }
      if (ended) {
        stop(engine, flight, names, ended, payload)
        if (!abort?.plugins || (names.length && !openSlots(flight, destinations).length)) return end(ended)
      }
      if (type === hook && engine.listeners.size) notify(engine, `${hook}:${entry.name}`, payload, true)
      run(index + 1)
    })
  }
  run(0)
}

/** Gives a copy of the payload to each branch that has steps, and to each destination at a leaf. */
export function descend(
  engine: Engine,
  flight: Flight,
  branch: Branch,
  payload: Payload,
  off: Entry[],
): void {
  const { destinations, branches, steps } = branch
  const copyFor = (names: string[], source: Payload): Payload | undefined => {
    try {
      return snapshot(source)
    } catch (thrown) {
      stop(engine, flight, names, lose(engine, 'core', flight.rid, toError(thrown).message), source)
    }
  }
  const fork = (result: Payload, skipped: Entry[], ended?: Outcome): void => {
    if (ended) return
    for (const next of branches) descend(engine, flight, next, result, skipped)
    if (branches.length) return
    for (const name of destinations) {
      const slot = flight.slots.get(name)!
      if (slot.finished || !(slot.payload = copyFor([name], result))) continue
      slot.payload.type = flight.call
      if (!flight.synchronous) advance(engine, slot)
    }
  }
  if (!steps.length) return fork(payload, off)
  const own = openSlots(flight, destinations).length && copyFor(destinations, payload)
  if (own) runSteps(engine, flight, branch, own, off, fork)
}
