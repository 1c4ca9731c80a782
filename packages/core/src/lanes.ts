// Each destination has a lane, where events keep their call order until they can be handed over.
import { report } from './bus'
import { MAX_HELD } from './constants'
import { handOver } from './hand-over'
import { atDepth } from './hooks'
import { obstacle } from './loading'
import { settle } from './receipts'
import type { Engine, Entry, Slot } from './types/engine'

export const EVICTED = 'Not loaded, and the event can wait no longer'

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
    else handOver(engine, slot)
  }
  entry.pumping = false
}

/** Moves a message on that may have passed its transforms. */
export function advance(engine: Engine, slot: Slot): void {
  const { entry, place, payload } = slot
  if (place < 0) return payload && handOver(engine, slot)
  pump(engine, entry)
  if (!payload || place < entry.head) return
  if (entry.blocked) settle(engine, slot, entry.blocked)
  else wait(engine, slot, 'core')
}
