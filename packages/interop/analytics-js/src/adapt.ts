// Turns a Segment plugin into a core plugin.
import { CALLS, type AnyPlugin, type CallArgs, type HookArgs } from '@x/core'
import { callHooks, report, toError } from '@x/core/kit'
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

/** `hook` for each call that the plugin has a method for. */
function hooksOf<Args>(plugin: SegmentPlugin, suffix: string, hook: (args: Args) => unknown): object {
  const hooks = callHooks(suffix, hook) as Record<string, unknown>
  for (const call of CALLS) if (!plugin[call]) delete hooks[call + suffix]
  return hooks
}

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
        report(client.instance, name, toError(error))
      }
    })
  }

  const byType = {
    before: { stage: 'before', ...hooksOf(plugin, 'Start', transform) },
    enrichment: hooksOf(plugin, 'Start', transform),
    destination: hooksOf(plugin, '', deliver),
    after: hooksOf(plugin, 'End', after),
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
