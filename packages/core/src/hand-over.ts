// Gives a message to its target, and reads the answer.
import { listening, notify } from './bus'
import { hintAtPipeline } from './hint'
import { after, atDepth, runHook } from './hooks'
import { settle } from './receipts'
import { copyOf } from './snapshot'
import { beginTrace } from './trace'
import type { Engine, Slot, Verdict } from './types/engine'
import type { Data } from './types/payload'

export function handOver(engine: Engine, slot: Slot): void {
  const { entry, flight, payload } = slot as Required<Slot>
  // An event that had to wait is moved on by another, whose depth may differ.
  if (engine.depth !== flight.depth) return atDepth(engine, flight.depth, () => handOver(engine, slot))
  const { verb, call } = flight.plan
  const hint = call && engine.state.context.debug
  // `ready:<name>` is an event of its own.
  const type = engine.listeners.size && verb !== 'ready' && `${verb}:${entry.name}`
  const heard = type && (listening(engine, type) || listening(engine, '*'))
  // What listeners are told must not show what the destination then does to its copy.
  const before = hint || heard ? copyOf(payload) : payload
  const endTrace = beginTrace(engine, flight, entry, verb, payload)

  function conclude({ returned, stop }: Verdict): void {
    if (hint && returned) hintAtPipeline(engine, entry.name, before, returned)
    if (heard && !stop) notify(engine, type, before)
    // The destination has it, but not as safely as it promises. For the lane and a flush, that is the end all the same.
    const reason = (returned as Data | undefined)?.held
    if (typeof reason === 'string') settle(engine, slot, { status: 'held', by: entry.name, reason })
    settle(engine, slot, stop ?? { status: 'accepted' }, endTrace)
  }

  clearTimeout(slot.timer)
  const verdict = runHook(engine, entry, verb, payload, [entry.path], flight, flight.order.only && Infinity)
  if (verdict instanceof Promise) after(engine, verdict, conclude)
  else conclude(verdict)
}
