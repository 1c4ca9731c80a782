// Each destination has a lane, where events keep their call order until they can be handed over.
import { report } from './bus'
import { MAX_HELD } from './constants'
import { handOver } from './hand-over'
import { atDepth } from './hooks'
import { obstacle } from './loading'
import { settle } from './receipts'
import type { Engine, Entry, Flight, Slot } from './types/engine'

export const EVICTED = 'Not loaded, and the event can wait no longer'

/** Makes a message's slot for one target, at the end of the lane if the message keeps order. */
export function reserve(flight: Flight, entry: Entry): Slot {
  const slot: Slot = {
    flight,
    entry,
    ahead: undefined,
    following: undefined,
    payload: undefined,
    answered: undefined,
    finished: undefined,
  }
  if (flight.plan.ordered) {
    if ((slot.ahead = entry.tail)) slot.ahead.following = slot
    entry.tail = slot
    entry.head ??= slot
    entry.unfinished++
  }
  return slot
}

/** Takes a slot out of its lane, from any place. */
export function vacate(slot: Slot): void {
  const { entry, ahead, following } = slot
  if (ahead) ahead.following = following
  if (following) following.ahead = ahead
  else entry.tail = ahead
  if (entry.head === slot) entry.head = following
  entry.unfinished--
  // An old slot that pointed on would keep all the later ones from being collected young.
  slot.following = slot.payload = undefined
}

export function laneOf({ tail }: Entry): Slot[] {
  const slots: Slot[] = []
  for (let slot = tail; slot; slot = slot.ahead) slots.push(slot)
  return slots.reverse()
}

/**
 * The event waits behind something slow, which may be a hook that awaits this very call. So its receipt
 * soon says `held`: at once for a call known to come from a hook, else after a tenth of `hookTimeout`.
 */
export function wait(engine: Engine, slot: Slot, by: string): void {
  const { depth } = slot.flight
  const delay = depth > 1 ? 0 : Math.min(engine.hookTimeout / 10, 1000)
  slot.timer ??= setTimeout(atDepth, delay, engine, depth, () => settle(engine, slot, { status: 'held', by }))
}

/** Hands over all that is ready at the head of a lane. It does not wait for the destination's promises. */
export function pump(engine: Engine, entry: Entry): void {
  if (entry.pumping) return
  entry.pumping = true
  entry.blocked = undefined
  for (let slot = entry.head; slot?.payload; slot = entry.head) {
    let outcome = slot.flight.plan.call && obstacle(engine, entry, slot.payload)
    if (outcome?.status === 'held') {
      if (entry.unfinished <= MAX_HELD) {
        entry.blocked = outcome
        break
      }
      outcome = report(engine, entry.name, EVICTED, { rid: slot.payload.meta?.rid })
    }
    entry.head = slot.following
    if (outcome) settle(engine, slot, outcome)
    else handOver(engine, slot)
  }
  entry.pumping = false
}

/** Moves a message on that may have passed its transforms. */
export function advance(engine: Engine, slot: Slot): void {
  const { entry, flight, payload } = slot
  if (!flight.plan.ordered) return payload && handOver(engine, slot)
  pump(engine, entry)
  if (!slot.payload) return
  if (entry.blocked) settle(engine, slot, entry.blocked)
  else wait(engine, slot, 'core')
}
