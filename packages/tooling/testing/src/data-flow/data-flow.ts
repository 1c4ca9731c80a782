import {
  Analytics,
  snapshot,
  type AnalyticsInstance,
  type AnyPlugin,
  type Payload,
  type TraceStep,
} from '@x/core'
import { callHooks, checkKeys } from '@x/core/kit'
import { label, memoryStorage } from '../payloads'
import { describeFields } from './fields'
import { isDestination, standIn } from './stand-in'

/** The options of `dataFlow()`. */
export interface DataFlowOptions<Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]> {
  /** The app's plugins, not yet used by an instance. */
  plugins: Plugins
  /** Makes the sample calls, on an instance whose destinations are stand-ins. */
  samples(analytics: AnalyticsInstance<Record<string, object | undefined>, Plugins>): unknown
}

const OBSERVER = 'data-flow'

function assertOptions(options: Partial<DataFlowOptions> | undefined): void {
  checkKeys('dataFlow', options, ['plugins', 'samples'], 'warn')
  if (
    !Array.isArray(options?.plugins) ||
    options.plugins.some((plugin) => typeof plugin?.name !== 'string')
  ) {
    throw new TypeError('dataFlow: plugins must be the list of plugins that the app gives to Analytics().')
  }
  if (typeof options.samples !== 'function') {
    throw new TypeError(
      "dataFlow: samples must be a function, such as (analytics) => analytics.track('Paid').",
    )
  }
}

/**
 * Tells which fields of the sample events reach which destination, with nothing sent. The text has one sorted
 * line for each field and holds no values, so it suits a snapshot.
 */
export async function dataFlow<const Plugins extends readonly AnyPlugin[]>(
  options: DataFlowOptions<Plugins>,
): Promise<string> {
  assertOptions(options as Partial<DataFlowOptions>)
  const originals = new Map<string, Payload>()
  const received: [destination: string, payload: Payload][] = []
  const stopped = new Map<string, TraceStep>()
  const destinations = new Set(options.plugins.filter(isDestination).map(({ name }) => name))

  const observer: AnyPlugin = {
    ...callHooks('Start', ({ payload }) => void originals.set(payload.meta.rid, snapshot(payload))),
    name: OBSERVER,
    stage: 'before',
    // A destination that is added during the run has no stand-in, so it must neither load nor get an event.
    gate: ({ target, plugins, abort }) =>
      plugins[target]?.destination && !destinations.has(target) ? abort('Added at run time') : undefined,
  }
  const plugins = options.plugins.map((plugin) =>
    isDestination(plugin) ? standIn(plugin, (payload) => received.push([plugin.name, payload])) : plugin,
  )
  const analytics = Analytics({ plugins: [observer, ...plugins], storage: memoryStorage() })
  analytics.on('trace', ({ payload: step }) => {
    if (step.hook === 'receipt') stopped.set(`${step.rid} ${step.destinations[0]}`, step)
  })

  try {
    await new Promise((resolve) => analytics.ready(resolve))
    await options.samples(analytics as unknown as Parameters<typeof options.samples>[0])
    await analytics.flush()

    const lines = new Map([...destinations].map((name) => [name, new Set<string>()]))
    const add = (destination: string, original: Payload, text: string): void => {
      lines.set(destination, (lines.get(destination) ?? new Set()).add(`${label(original)}  ${text}`))
    }
    for (const [destination, payload] of received) {
      const original = originals.get(payload.meta.rid) ?? payload
      stopped.delete(`${payload.meta.rid} ${destination}`)
      for (const field of describeFields(payload, original)) add(destination, original, field)
    }
    for (const { rid, call, destinations, outcome, by } of stopped.values()) {
      const text = by === OBSERVER ? '(added at run time, not examined)' : `(${outcome} by ${by})`
      add(destinations[0]!, originals.get(rid) ?? ({ type: call } as Payload), text)
    }
    return [...lines.keys()]
      .sort()
      .map((name) => {
        const own = [...lines.get(name)!].sort()
        return (own.length ? own : ['(nothing)']).map((line) => `${name}  ${line}\n`).join('')
      })
      .join('\n')
  } finally {
    // The report has told of the held events that closing discards.
    analytics.on('error', () => {})
    await analytics.close({ timeout: 1000 })
  }
}
