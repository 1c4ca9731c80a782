// Each destination has a lane, where events keep their call order until they can be handed over.
import { notify } from './bus'
import { MAX_HELD } from './constants'
import { abortOf, atDepth, hookArgs, runHook } from './hooks'
import { askGates, checkLoaded, start } from './loading'
import { dropped, failed, held, lose, OVERFLOW, settle, tracing, wait } from './outcomes'
import { isObject, tryCopy } from './snapshot'
import type { Engine, Entry, Flight, Slot } from './types/engine'
import type { Data, Outcome, Payload } from './types/payload'

export function callArgs(engine: Engine, entry: Entry, flight: Flight, payload: Payload, to: string[]): Data {
  const args = hookArgs(engine, entry, payload)
  args.instance = flight.instance
  args.call = flight.call
  args.destinations = to
  args.destination = to.length === 1 ? to[0] : undefined
  return args
}

/** Why this event cannot be handed over now, if it cannot. */
function obstacle(engine: Engine, entry: Entry, payload: Payload): Outcome | undefined {
  const verdict = entry.refusal ?? askGates(engine, entry, payload)
  if (verdict) return verdict
  if (!entry.state.loaded) {
    start(engine, [entry])
    if (!checkLoaded(engine, entry)) return entry.refusal ?? held(entry.name, 'not loaded')
  }
  if (engine.offline && !entry.plugin.worksOffline) return held('core', 'offline')
}

function handOver(engine: Engine, slot: Slot, payload: Payload): void {
  const { entry, flight } = slot
  const { call } = flight
  const before = engine.debug || engine.listeners.size ? (tryCopy(payload) ?? payload) : payload
  const began = tracing(engine) ? performance.now() : 0
  clearTimeout(slot.timer)
  runHook(engine, entry, call, callArgs(engine, entry, flight, payload, [entry.path]), (result, error) => {
    const abort = abortOf(result)
    if (engine.debug && isObject(result) && (result.meta ?? result.properties ?? result.traits)) {
      if (JSON.stringify(tryCopy({ ...before, ...result })) !== JSON.stringify(before)) {
        console.warn(
          `[@x] ${entry.name}: no destination sees the payload that ${call} returns. Use a pipeline.`,
        )
      }
    }
    if (!error && !abort && engine.listeners.size) notify(engine, `${call}:${entry.name}`, before, true)
    settle(
      engine,
      slot,
      error ? failed(entry.name, error) : abort ? dropped(entry.name, abort.reason) : { status: 'accepted' },
      began ? { hook: call, before, after: before, time: performance.now() - began } : undefined,
    )
  })
}

/** Hands over all that is ready at the head of a lane. It does not wait for the destination's promises. */
export function pump(engine: Engine, entry: Entry): void {
  if (entry.pumping) return
  entry.pumping = true
  entry.blocked = undefined
  while (entry.head < entry.tail) {
    const slot = entry.lane.get(entry.head)
    if (typeof slot === 'function') {
      entry.lane.delete(entry.head++)
      slot()
    } else if (slot) {
      const { payload, flight } = slot
      if (!payload) break
      const outcome = obstacle(engine, entry, payload)
      const waits = outcome?.status === 'held'
      if (waits && entry.lane.size <= MAX_HELD) {
        entry.blocked = outcome
        break
      }
      entry.head++
      atDepth(engine, flight.depth + 1, () => {
        if (!outcome) handOver(engine, slot, payload)
        else settle(engine, slot, waits ? lose(engine, entry.name, flight.rid, OVERFLOW) : outcome)
      })
    } else entry.head++
  }
  entry.pumping = false
}

/** Moves the lane on after an event has passed its transforms or been dropped by one. */
export function advance(engine: Engine, slot: Slot): void {
  const { entry } = slot
  pump(engine, entry)
  if (!slot.payload || slot.finished || slot.place < entry.head) return
  if (entry.blocked) settle(engine, slot, { ...entry.blocked })
  else wait(engine, slot, 'core', 'behind an earlier event')
}

/** Runs `task` after the events that are in the lane now. */
export function inOrder(engine: Engine, entry: Entry, task: () => void): void {
  entry.lane.set(entry.tail++, task)
  pump(engine, entry)
}
