import type { Call, Payload, TraceStep } from '@x/core'
import { label } from '../payloads'
import { differences, nameDistance, show, valueAt, type Difference, type ExpectedEvent } from './compare'

/** One event's way towards a recorder, whether or not it arrived. */
export interface Journey {
  call: Call
  /** The event as it was called. */
  original?: Payload
  /** The trace of the steps that stand before the recorder. */
  steps: TraceStep[]
  received?: Payload
}

/** A wrong call counts for more than a wrong name, and a wrong name for more than wrong fields. */
function distance(expected: ExpectedEvent, payload: Payload): number {
  const weights = differences(expected, payload).map(({ path, expected: wanted }): number => {
    if (path[0] === 'type') return 10_000
    if (path[0] !== 'event' && path[0] !== 'name') return 1
    return 100 + 1000 * nameDistance(String(wanted), String(valueAt(payload, path)))
  })
  return weights.reduce((sum, weight) => sum + weight, 0)
}

function nearest(expected: ExpectedEvent, journeys: Journey[]): Journey | undefined {
  let best: Journey | undefined
  let least = Infinity
  for (const journey of journeys) {
    const forms = [journey.original, ...journey.steps.map(({ after }) => after), journey.received]
    for (const form of forms) {
      const far = form ? distance(expected, { ...form, type: journey.call }) : Infinity
      if (far < least) [best, least] = [journey, far]
    }
  }
  return best
}

function fate({ steps, received }: Journey): string {
  if (received) return 'arrived'
  const end = steps.findLast(({ hook }) => hook === 'receipt')
  if (!end) return 'is still on its way: await the call, or analytics.flush()'
  const step = steps.find(({ hook, outcome }) => hook !== 'receipt' && outcome === end.outcome)
  const who = step ? `${step.path} (${step.hook})` : end.by
  const why = end.reason ?? end.error?.message
  const what = { held: 'is held by', failed: 'failed in' }[end.outcome as string] ?? 'was dropped by'
  return `${what} ${who}${why ? `: ${why}` : ''}`
}

function describeDifference({ path, expected }: Difference, last: Payload, { steps }: Journey): string {
  const at = (payload: unknown): string => show(valueAt(payload, path))
  const changes = steps
    .filter(({ before, after }) => path[0] !== 'type' && before && after && at(before) !== at(after))
    .map(({ path, hook, before, after }) => `    ${path} (${hook}) changed it: ${at(before)} → ${at(after)}`)
  return [`  ${path.join('.')}: expected ${show(expected)}, got ${at(last)}`, ...changes].join('\n')
}

/** Says which event came nearest to `expected`, and which step dropped or changed it. */
export function explain(name: string, expected: ExpectedEvent, journeys: Journey[]): string {
  const head = `Expected "${name}" to have received ${show(expected)}`
  const journey = nearest(expected, journeys)
  if (!journey)
    return `${head}\nIt has seen no call. Is it among the instance's enabled plugins, and was the call awaited?`
  const form = journey.received ?? journey.steps.findLast(({ after }) => after)?.after ?? journey.original!
  const last = { ...form, type: journey.call }
  return [
    head,
    `The nearest event, ${label(last)}, ${fate(journey)}`,
    `  ${show(last.properties ?? last.traits ?? {})}`,
    ...differences(expected, last).map((difference) => describeDifference(difference, last, journey)),
  ].join('\n')
}
