// Takes a message through the steps of its route, branching where they stop applying to all its targets.
import { notify, report } from './bus'
import { MAX_HELD } from './constants'
import { after, runHook } from './hooks'
import { advance, EVICTED, wait } from './lanes'
import { isWithin } from './registry'
import { countDown, settle } from './receipts'
import { stepsFrom } from './routes'
import { copyOf, deepen, isObject, withType } from './snapshot'
import { beginTrace } from './trace'
import type { Engine, Entry, Flight, Message, Slot, Steps, Verdict } from './types/engine'

const slotsOf = (slots: Slot[], entries: Entry[]): Slot[] =>
  slots.filter(({ entry }) => entries.includes(entry))
const slotsNamed = (slots: Slot[], names: string[]): Slot[] =>
  slots.filter(({ entry }) => names.includes(entry.name))
const without = (slots: Slot[], others: Slot[]): Slot[] => slots.filter((slot) => !others.includes(slot))
const pathsOf = (slots: Slot[]): string[] => slots.map(({ entry }) => entry.path)

/** Work that runs at once, and pauses only where it yields a promise. */
type Task = Generator<Promise<unknown>, undefined, Verdict>

export function drive(engine: Engine, task: Task, result?: unknown): void {
  const { value: pause } = task.next(result as Verdict)
  if (pause) after(engine, pause, (next) => drive(engine, task, next))
}

/** Runs the steps for these slots. Steps of the plugins in `off` are skipped. */
export function* transform(
  engine: Engine,
  flight: Flight,
  steps: Steps,
  slots: Slot[],
  payload: Message,
  off: Entry[],
): Task {
  const { verb, call } = flight.plan
  const alone = !slots.length
  let names = pathsOf(slots)
  // Until a branch has its own copy, its payload is the receipt's or that of the other branches too.
  let owned = false
  try {
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]
      if (!step) {
        flight.order.commit?.(payload)
        continue
      }
      const { entry, hook, type, behind } = step
      const inside = behind ? slotsOf(slots, behind) : slots
      if ((behind && !inside.length) || (off.length && isWithin(entry, off))) continue
      if (inside.length < slots.length) {
        const parts = step.shares ? [inside, without(slots, inside)] : slots.map((slot) => [slot])
        for (const part of parts)
          drive(engine, transform(engine, flight, stepsFrom(steps, index, part), part, payload, off))
        return
      }

      const optional = entry.plugin.onError === 'continue'
      // A destination's loading concerns its own events only, even if it has hooks for everyone.
      const critical = call && !entry.state.destination && !entry.state.loaded
      if (critical && entry.unloaded && entry.parked < MAX_HELD) {
        for (const slot of slots) wait(engine, slot, entry.name)
        entry.parked++
        yield optional || alone ? entry.loading! : entry.unloaded
        entry.parked--
      }
      const refusal =
        critical &&
        !entry.state.loaded &&
        (entry.refusal ?? (entry.unloaded && report(engine, entry.name, EVICTED, { rid: payload.meta?.rid })))

      if (behind && !owned) payload = copyOf(payload)
      owned = !!behind
      // A step that may be skipped works on a copy, so that half-done changes do not stay.
      let given = optional ? copyOf(payload) : payload
      if (given.type !== type) given = withType(given, type)
      const endTrace = beginTrace(engine, flight, entry, hook, given)
      const verdict = refusal ? { stop: refusal } : runHook(engine, entry, hook, given, names, flight)
      const { returned, stop, only }: Verdict = verdict instanceof Promise ? yield verdict : verdict

      const skipped = stop ? optional && stop.error : hook === 'when' && !returned
      if (skipped) {
        if (!stop) off = [...off, entry]
      } else if (hook !== 'when' && isObject(returned)) {
        payload = (returned.type && returned.meta ? returned : { ...given, ...returned }) as Message
      } else payload = given
      if (!behind) flight.payload = payload
      const hit = only ? slotsNamed(slots, only) : slots
      endTrace?.(only ? pathsOf(hit) : names, payload, stop, skipped)

      if (stop && !skipped) {
        const all = hit.length === slots.length && !(only && alone)
        if (all && !behind) flight.payload = { ...payload, abort: (flight.aborted = stop) }
        for (const slot of hit) settle(engine, slot, stop)
        if (all) return
        slots = without(slots, hit)
        names = pathsOf(slots)
      } else if (!behind && engine.listeners.size) notify(engine, `${hook}:${entry.name}`, payload)
    }
    // A call's payload that met no hook is still a snapshot.
    let first = call && flight.plan.steps.length < 2 && payload
    for (const slot of slots)
      (slot.payload = first && call ? deepen({ ...first }) : (first = copyOf(payload))).type = verb
    if (flight.resumed) for (const slot of slots) advance(engine, slot)
  } catch (thrown) {
    // A hook left a payload that cannot be copied.
    const failure = report(engine, 'core', thrown)
    for (const slot of slots) settle(engine, slot, failure)
  } finally {
    if (alone) countDown(engine, flight)
  }
}
