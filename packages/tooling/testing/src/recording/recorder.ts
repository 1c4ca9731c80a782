import { CALLS, snapshot, type Call, type CallArgs, type Payload, type Plugin } from '@x/core'
import { callHooks, checkKeys } from '@x/core/kit'
import { differences, type ExpectedEvent } from './compare'
import { explain, type Journey } from './explain'

/** A destination that keeps what it receives. */
export type Recorder<Name extends string = string> = Plugin & {
  name: Name
  /** What it has received, in order. */
  readonly events: readonly Payload[]
  /** The received events that have the expected fields. */
  matching(expected: ExpectedEvent): Payload[]
  /** Returns the first such event, or throws with the nearest one and the step that dropped or changed it. */
  assertReceived(expected: ExpectedEvent): Payload
  /** Forgets the events so far. */
  clear(): void
}

/** A destination for tests. Give it the `name` of the vendor that it stands in for, so that routes apply to it. */
export function recorder<const Name extends string = 'recorder'>(
  options: { name?: Name } = {},
): Recorder<NoInfer<Name>> {
  if (typeof options !== 'object' || !options) {
    throw new TypeError("recorder: the options must be an object, such as { name: 'webhook' }.")
  }
  const name = options.name ?? ('recorder' as Name)
  checkKeys(name, options, ['name'], 'warn')
  const events: Payload[] = []
  const journeys = new Map<string, Journey>()
  const stops: (() => void)[] = []

  function journey(rid: string, call: Call): Journey {
    if (!journeys.has(rid)) journeys.set(rid, { call, steps: [] })
    return journeys.get(rid)!
  }

  function matching(expected: ExpectedEvent): Payload[] {
    if (!expected || typeof expected !== 'object') {
      throw new TypeError(`${name}: the expected event must be an object, such as { event: 'Signed Up' }.`)
    }
    return events.filter((payload) => !differences(expected, payload).length)
  }

  return {
    ...callHooks('', ({ payload, call }: CallArgs) => {
      events.push(payload)
      journey(payload.meta.rid, call).received = payload
    }),
    name,
    events,
    matching,
    assertReceived(expected) {
      const [found] = matching(expected)
      if (!found) throw new Error(explain(name, expected, [...journeys.values()]))
      return found
    },
    clear() {
      events.length = 0
      journeys.clear()
    },
    bootstrap({ instance }) {
      stops.push(
        instance.on('trace', ({ payload: step }) => {
          const way = journey(step.rid, step.call)
          way.original ??= step.before
          if (step.destinations.includes(name)) way.steps.push(step)
        }),
        // An event that meets no hook before a gate drops it leaves no payload in the trace.
        ...CALLS.map((call) =>
          instance.on(`${call}Start`, ({ payload }) => {
            journey(payload.meta.rid, call).original ??= snapshot(payload)
          }),
        ),
      )
    },
    teardown() {
      for (const stop of stops.splice(0)) stop()
    },
  }
}
