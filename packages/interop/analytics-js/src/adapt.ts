// Turns a Segment plugin into a core plugin.
import { CALLS, type AnyPlugin, type CallArgs, type Call, type HookArgs } from '@x/core'
import type { WhenTransformed } from './after'
import { systemContext, toEvent } from './context'
import { asHook, runPlugin, andThen } from './run'
import type { AnalyticsJs, SegmentPlugin } from './types'

const TYPES = ['before', 'enrichment', 'destination', 'after', 'utility']

export function checkPlugin(plugin: SegmentPlugin, owner: string): void {
  if (typeof plugin?.name !== 'string' || !plugin.name) {
    throw new TypeError(`${owner}: a plugin must be an object with a "name" and a "type"`)
  }
  const refuse = (problem: string): never => {
    throw new TypeError(`${owner}: plugin "${plugin.name}": ${problem}`)
  }
  if (!TYPES.includes(plugin.type)) {
    refuse(`"type" must be one of ${TYPES.join(', ')}; a plugin for @x/core goes to \`instance.add\``)
  }
  for (const key of [...CALLS, 'load', 'isLoaded', 'ready', 'unload'] as const) {
    if (plugin[key] != null && typeof plugin[key] !== 'function') refuse(`"${key}" must be a function`)
  }
  if (Array.isArray(plugin.timeline)) for (const step of plugin.timeline) checkStep(step, owner)
}

export function checkStep(plugin: SegmentPlugin, owner: string): void {
  checkPlugin(plugin, owner)
  if (plugin.type === 'destination') {
    throw new TypeError(
      `${owner}: plugin "${plugin.name}": a timeline cannot hold a destination; register it`,
    )
  }
}

/** One hook for each call that `include` accepts, under the key `<call><suffix>`. */
export const hooks = (suffix: string, hook: unknown, include: (call: Call) => unknown = () => true): object =>
  Object.fromEntries(CALLS.filter(include).map((call) => [call + suffix, hook]))

export interface Adapted {
  core: AnyPlugin
  /** Resolves when `load` has settled, which is never if a gate keeps the plugin from loading. */
  loaded: Promise<unknown>
}

export function adapt(
  plugin: SegmentPlugin,
  name: string,
  client: AnalyticsJs,
  whenTransformed: WhenTransformed,
): Adapted {
  const has = (call: Call): unknown => plugin[call]
  let loading: Promise<unknown> | undefined
  let isRemoved = false
  let settle: (value?: unknown) => void
  const loaded = new Promise((resolve) => (settle = resolve))

  const transform = asHook((event, { call }) => runPlugin(plugin, call, event))

  const deliver = ({ payload, call, abort }: CallArgs): unknown =>
    // A destination's result means nothing, unless it cancelled.
    andThen(runPlugin(plugin, call, toEvent(payload)), (result) =>
      typeof result === 'string' ? abort(result) : undefined,
    )

  // End hooks also run for a dropped event, and before their plugin has loaded. `after` plugins do neither.
  function after({ payload }: HookArgs): unknown {
    if ('abort' in payload || !loading) return
    return whenTransformed(payload, async (transformed) => {
      const event = toEvent(transformed)
      try {
        await loading
        if (!isRemoved) await runPlugin(plugin, event.type, event)
      } catch (error) {
        client.instance.dispatch({ type: 'error', plugin: name, error: error as Error })
      }
    })
  }

  const byType = {
    before: { stage: 'before', ...hooks('Start', transform, has) },
    enrichment: hooks('Start', transform, has),
    destination: hooks('', deliver, has),
    after: hooks('End', after, has),
    utility: {},
  }

  const core: AnyPlugin = {
    ...(byType[plugin.type] as object),
    name,
    onError: plugin.onError,
    initialize() {
      loading = (async () => plugin.load?.(systemContext(), client))()
      loading.then(settle, settle)
      return loading.then(() => undefined)
    },
    loaded: () => plugin.isLoaded?.() ?? true,
    async teardown() {
      isRemoved = true
      if (loading) await plugin.unload?.(systemContext(), client)
    },
  }
  return { core, loaded }
}
