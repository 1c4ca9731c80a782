// A plugin as the instance holds it.
import { CALLS, CORE_EVENTS } from '../constants'
import { isFunction } from '../kit/objects'
import type { Data } from '../types/payload'
import type { AnyPlugin, PluginState } from '../types/plugin'
import { LoadState } from './load-state'

const HOOKS = [...CORE_EVENTS, 'loaded', 'flush', 'teardown']

export interface PluginEntry {
  name: string
  /** Unique in the instance: its name, after the names of the plugins that contain it. */
  path: string
  plugin: AnyPlugin & Data
  state: PluginState
  /** The plugins that contain it, outermost first, and then itself. */
  ancestors: PluginEntry[]
  load: LoadState
}

export const isEnabled = ({ ancestors }: PluginEntry): boolean =>
  ancestors.every(({ state }) => state.enabled)

/** Whether it is one of these plugins, or a step inside one. */
export const isWithin = ({ ancestors }: PluginEntry, entries: PluginEntry[]): boolean =>
  ancestors.some((ancestor) => entries.includes(ancestor))

/** Returns the plugin's name, or throws what is wrong with the plugin at this place in its list. */
export function checkPlugin(plugin: AnyPlugin & Data, index: number): string {
  if (isFunction(plugin))
    throw new Error(`Plugin ${index + 1} is a function: call it. Redux middleware is not supported`)
  const name = (plugin?.NAMESPACE ?? plugin?.name) as string
  if (!name) throw new Error(`Plugin ${index + 1} has no name: give it one`)
  for (const key in plugin) {
    if (HOOKS.includes(key.split(':')[0]!) && plugin[key] && !isFunction(plugin[key]))
      throw new Error(`Plugin "${name}": ${key} is not a function: make it one`)
  }
  return name
}

export function createEntry(
  plugin: AnyPlugin & Data,
  name: string,
  path: string,
  parent: PluginEntry | undefined,
): PluginEntry {
  const config = (plugin.config ?? {}) as Data
  const state = {
    enabled: plugin.enabled !== false && config.enabled !== false,
    initialized: false,
    loaded: false,
    config,
    destination: !parent && !plugin.to && CALLS.some((call) => plugin[call]),
  }
  const ancestors = [...(parent?.ancestors ?? [])]
  const entry = { name, path, plugin, state, ancestors, load: new LoadState(state) }
  ancestors.push(entry)
  return entry
}
