// Each destination has a lane, where events keep their call order until they can be handed over.
import { listening, notify, report } from './bus'
import { MAX_HELD } from './constants'
import { atDepth, drive, runHook, type Task } from './hooks'
import { hintAtPipeline } from './hint'
import { obstacle } from './loading'
import { copyOf } from './snapshot'
import { beginTrace } from './trace'
import type { Engine, Entry, Slot } from './types/engine'
import type { Data, Outcome } from './types/payload'

export const EVICTED = 'Not loaded, and the event can wait no longer'

/** Records an outcome. Only `held` can be followed by another, which the receipt no longer shows. */
export function settle(
  engine: Engine,
  slot: Slot,
  outcome: Outcome,
  endTrace = beginTrace(engine, slot.flight, slot.entry, 'receipt'),
): void {
  const { entry, flight } = slot
  const { status } = outcome
  if (slot.finished) return
  clearTimeout(slot.timer)
  endTrace?.([entry.path], undefined, outcome)
  if (status !== 'held') {
    slot.finished = true
    if (status !== 'accepted')
      notify(engine, `${flight.plan.verb}Aborted:${entry.name}`, { ...flight.payload, abort: outcome })
    if (flight.plan.call) entry.tally[status] = (entry.tally[status] ?? 0) + 1
    flight.order.each?.(entry, outcome)
    if (entry.lane.delete(slot.place) && flight.resumed) pump(engine, entry)
  }
  if (slot.finished || entry.blocked) slot.wake?.()
  if (slot.answered) return
  slot.answered = true
  flight.outcomes[entry.path] = status === 'accepted' ? outcome : { ...outcome }
  flight.countDown()
}

/**
 * The event waits behind something slow, which may be a hook that awaits this very call. So its receipt
 * soon says `held`: at once for a call known to come from a hook, else after a tenth of `hookTimeout`.
 */
export function wait(engine: Engine, slot: Slot, by: string): void {
  const { depth } = slot.flight
  const delay = depth > 1 ? 0 : Math.min(engine.hookTimeout / 10, 1000)
  slot.timer ??= setTimeout(
    () => atDepth(engine, depth, () => settle(engine, slot, { status: 'held', by })),
    delay,
  )
}

function* handOver(engine: Engine, slot: Slot): Task {
  const { entry, flight } = slot
  const { verb, call } = flight.plan
  const payload = slot.payload!
  const hint = call && engine.state.context.debug
  // `ready:<name>` is an event of its own.
  const type = engine.listeners.size && verb !== 'ready' && `${verb}:${entry.name}`
  const heard = type && (listening(engine, type) || listening(engine, '*'))
  // What listeners are told must not show what the destination then does to its copy.
  const before = hint || heard ? copyOf(payload) : payload
  const endTrace = beginTrace(engine, flight, entry, verb, payload)
  clearTimeout(slot.timer)
  const verdict = runHook(engine, entry, verb, payload, [entry.path], flight, flight.order.only && Infinity)
  const [returned, stop] = verdict instanceof Promise ? yield verdict : verdict
  if (hint && returned) hintAtPipeline(engine, entry.name, before, returned)
  if (heard && !stop) notify(engine, type, before)
  // The destination has it, but not as safely as it promises. For the lane and a flush, that is the end all the same.
  const reason = (returned as Data | undefined)?.held
  if (typeof reason === 'string') settle(engine, slot, { status: 'held', by: entry.name, reason })
  settle(engine, slot, stop ?? { status: 'accepted' }, endTrace)
}

/** Hands over all that is ready at the head of a lane. It does not wait for the destination's promises. */
export function pump(engine: Engine, entry: Entry): void {
  if (entry.pumping) return
  entry.pumping = true
  entry.blocked = undefined
  for (; entry.head < entry.tail; entry.head++) {
    const slot = entry.lane.get(entry.head)
    if (!slot) continue
    if (!slot.payload) break
    let outcome = slot.flight.plan.call && obstacle(engine, entry, slot.payload)
    if (outcome?.status === 'held') {
      if (entry.lane.size <= MAX_HELD) {
        entry.blocked = outcome
        break
      }
      outcome = report(engine, entry.name, EVICTED, { rid: slot.payload.meta?.rid })
    }
    if (outcome) settle(engine, slot, outcome)
    else drive(engine, slot.flight.depth, handOver(engine, slot))
  }
  entry.pumping = false
}

/** Moves a message on that may have passed its transforms. */
export function advance(engine: Engine, slot: Slot): void {
  const { entry, place, payload } = slot
  if (place < 0) return payload && drive(engine, slot.flight.depth, handOver(engine, slot))
  pump(engine, entry)
  if (!payload || place < entry.head) return
  if (entry.blocked) settle(engine, slot, entry.blocked)
  else wait(engine, slot, 'core')
}
