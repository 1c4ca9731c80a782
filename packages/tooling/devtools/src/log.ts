import { CALLS } from '@x/core'
import type { AnalyticsInstance, Call, Outcome, Payload, Route, TraceStep } from '@x/core'
import { toError } from '@x/core/kit'

/** An outcome, followed up with what the vendor answered. */
export interface Fate extends Omit<Outcome, 'status'> {
  status: Outcome['status'] | 'delivered'
}

/** All that is known of one event. */
export interface LoggedEvent {
  rid: string
  call: Call
  /** The payload as the app made it. */
  payload?: Payload
  /** The route, and the paths that were switched off, at the time of the call. */
  route: Route
  off: string[]
  steps: TraceStep[]
  fates: Map<string, Fate>
}

export interface Problem {
  plugin: string
  message: string
  count: number
}

export interface Log {
  /** Oldest first. */
  events: Map<string, LoggedEvent>
  problems: Problem[]
  clear(): void
  stop(): void
}

const MAX_PROBLEMS = 20
/** Twice what a destination can hold back. */
const MAX_FORGOTTEN = 2000

/** Keeps the latest events of an instance, and calls `onChange` when there is something new to draw. */
export function createLog(instance: AnalyticsInstance, maxEvents: number, onChange: () => void): Log {
  const events = new Map<string, LoggedEvent>()
  const problems: Problem[] = []
  // A held event that is released after it has left the log must not come back as a new one.
  const forgotten = new Set<string>()

  function forget(rid: string): void {
    events.delete(rid)
    if (forgotten.add(rid).size > MAX_FORGOTTEN) forgotten.delete(forgotten.values().next().value!)
  }

  function open(rid: string, call: Call): LoggedEvent | undefined {
    if (events.has(rid) || forgotten.has(rid)) return events.get(rid)
    const off = Object.entries(instance.getState('plugins')).flatMap(([path, state]) =>
      state.enabled ? [] : [path],
    )
    const event = { rid, call, route: instance.route(call), off, steps: [], fates: new Map() }
    events.set(rid, event)
    if (events.size > maxEvents) forget(events.keys().next().value!)
    return event
  }

  function addStep(step: TraceStep): void {
    const event = open(step.rid, step.call)
    if (!event) return
    const { outcome: status, by, reason, error } = step
    event.payload ??= step.before
    event.steps.push(step)
    if (status === 'passed' || status === 'skipped') return
    for (const destination of step.destinations) {
      // A vendor's answer can come before the destination's own hook has returned.
      const known = event.fates.get(destination)?.status
      if (status === 'accepted' && (known === 'delivered' || known === 'failed')) continue
      event.fates.set(destination, { status, by, reason, error })
    }
  }

  function addAnswer(destination: string, rids: string[], fate: Fate): void {
    for (const rid of rids) events.get(rid)?.fates.set(destination, fate)
  }

  function addProblem(plugin: string, error: unknown): void {
    const { message } = toError(error)
    const known = problems.find((problem) => problem.plugin === plugin && problem.message === message)
    if (known) known.count++
    else if (problems.unshift({ plugin, message, count: 1 }) > MAX_PROBLEMS) problems.pop()
  }

  /** The trace has no payload for an event that met no hook. */
  function addEnd(call: Call, payload: Payload): void {
    const event = open(payload.meta.rid, call)
    if (event) event.payload ??= payload
  }

  const stops = [
    instance.on('trace', ({ payload }) => addStep(payload)),
    instance.on('error', ({ payload }) => addProblem(payload.plugin, payload.error)),
    instance.on('delivered', ({ payload: { destination, rids } }) =>
      addAnswer(destination, rids, { status: 'delivered' }),
    ),
    instance.on('deliveryFailed', ({ payload: { destination, rids, reason } }) =>
      addAnswer(destination, rids, { status: 'failed', by: destination, reason }),
    ),
    ...CALLS.flatMap((call) =>
      ([`${call}End`, `${call}Aborted`] as const).map((type) =>
        instance.on(type, ({ payload }) => addEnd(call, payload)),
      ),
    ),
    instance.on('trace', onChange),
    instance.on('*', onChange),
  ]

  function clear(): void {
    for (const rid of events.keys()) forget(rid)
    problems.length = 0
    onChange()
  }

  return { events, problems, clear, stop: () => stops.forEach((stop) => stop()) }
}
