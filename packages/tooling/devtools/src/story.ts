import { snapshot, type AnyPlugin, type Call, type Data, type Payload } from '@x/core'
import { diff, type Change } from './diff'
import type { Fate, LoggedEvent } from './log'
import type { RouteStep } from './tree'

/** What happened to an event at one step of one branch. */
export interface Story {
  status: 'changed' | 'unchanged' | 'dropped' | 'failed' | 'skipped' | 'off' | 'not reached'
  changes: Change[]
  reason?: string
  time?: number
}

export const reasonOf = ({ reason, error }: Pick<Fate, 'reason' | 'error'>): string | undefined =>
  reason ?? error?.message

export function storyOf(event: LoggedEvent, step: RouteStep, destinations: string[]): Story {
  const covers = (path: string): boolean => `${step.path}/`.startsWith(`${path}/`)
  const traces = event.steps.filter((trace) => trace.destinations.some((name) => destinations.includes(name)))
  const own = traces.filter((trace) => trace.path === step.path && trace.hook === step.hook)
  const trace = own.find(({ outcome }) => outcome !== 'passed') ?? own[0]

  if (!trace) {
    if (event.off.some(covers)) return { status: 'off', changes: [] }
    const when = traces.find(
      ({ hook, path, outcome }) => hook === 'when' && outcome !== 'passed' && covers(path),
    )
    if (when) return { status: 'skipped', changes: [], reason: reasonOf(when) ?? 'when() said no' }
    return { status: 'not reached', changes: [] }
  }

  const { outcome, before, after, time } = trace
  const changes = before && after ? diff(before, after) : []
  if (outcome === 'dropped' || outcome === 'failed' || outcome === 'skipped') {
    const only = destinations.some((name) => !trace.destinations.includes(name))
    const reason = [reasonOf(trace), only && `for ${trace.destinations.join(', ')}`].filter(Boolean).join(' ')
    return { status: outcome, changes, reason, time }
  }
  return { status: changes.length ? 'changed' : 'unchanged', changes, time }
}

const handedTo = ({ steps, call }: LoggedEvent, destination: string): Payload | undefined =>
  steps.find(({ path, hook, before }) => before && path === destination && hook === call)?.before

/** The payload that a destination was handed or, while it is held, the one that waits for it. */
export function payloadAt(event: LoggedEvent, destination: string): Payload | undefined {
  const handed = handedTo(event, destination)
  if (handed || event.fates.get(destination)?.status !== 'held') return handed
  const last = event.steps.findLast((trace) => trace.before && trace.destinations.includes(destination))
  return last?.after ?? event.payload
}

interface Preview {
  event: string
  properties: Data
}

/** What a destination says that it makes of the event that it was handed. */
export function previewAt(event: LoggedEvent, destination: string, plugin?: AnyPlugin): Preview | undefined {
  const payload = handedTo(event, destination)
  const previewing = plugin as
    { preview?(args: { call: Call; payload: Payload }): Preview | undefined } | undefined
  try {
    const preview = payload && previewing?.preview?.({ call: event.call, payload: snapshot(payload) })
    return typeof preview?.event === 'string' ? preview : undefined
  } catch {
    // The card then shows what was handed over.
    return undefined
  }
}
