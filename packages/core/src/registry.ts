// Which plugins there are.
import { CALLS, CORE_EVENTS } from './constants'
import { isFunction } from './snapshot'
import type { Engine, Entry } from './types/engine'
import type { Data } from './types/payload'
import type { AnyPlugin } from './types/plugin'

const HOOKS = [...CORE_EVENTS, 'loaded', 'flush', 'teardown']

export const isEnabled = ({ lineage }: Entry): boolean => lineage.every(({ state }) => state.enabled)

/** Whether it is one of these plugins, or a step inside one. */
export const isWithin = ({ lineage }: Entry, entries: Entry[]): boolean =>
  lineage.some((outer) => entries.includes(outer))

/** The plugin at this path, or else each plugin of this name. */
export const named = ({ entries, plugins }: Engine, name: string): Entry[] =>
  entries.filter((entry) => (plugins[name] ? entry.path : entry.name) === name)

export function setEntries(engine: Engine, entries: Entry[]): void {
  const { instance } = engine
  engine.entries = entries
  engine.plans.clear()
  engine.plugins = Object.fromEntries(entries.map(({ path, plugin }) => [path, plugin]))
  engine.state.plugins = Object.fromEntries(entries.map(({ path, state }) => [path, state]))
  for (const { name, plugin } of entries) {
    // Not `Object.entries`: the build renames each property of that name.
    for (const key of Object.keys(plugin.methods ?? {})) {
      const method = (plugin.methods as Record<string, (...args: unknown[]) => unknown>)[key]!
      const methods = ((instance.plugins as unknown as Record<string, Data>)[name] ??= {})
      // The instance comes after the declared parameters, where `analytics` puts it for arrow functions.
      methods[key] ??= (...args: unknown[]): unknown =>
        method.call({ instance }, ...Object.assign(Array(method.length), args), instance)
    }
  }
}

/** Registers plugins and their steps: all of them, or none if one is faulty. */
export function register(engine: Engine, plugins: readonly AnyPlugin[]): void {
  const entries = [...engine.entries]

  function visit(plugin: AnyPlugin & Data, index: number, parent?: Entry): void {
    if (isFunction(plugin))
      throw new Error(`Plugin ${index + 1} is a function: call it. Redux middleware is not supported`)
    const name = (plugin?.NAMESPACE ?? plugin?.name) as string
    if (!name) throw new Error(`Plugin ${index + 1} has no name: give it one`)
    for (const key in plugin) {
      if (HOOKS.includes(key.split(':')[0]!) && plugin[key] && !isFunction(plugin[key])) {
        throw new Error(`Plugin "${name}": ${key} is not a function: make it one`)
      }
    }
    const base = parent ? `${parent.path}/${name}` : name
    let path = base
    for (let count = 2; entries.some((entry) => entry.path === path); count++) {
      if (!plugin.repeatable) throw new Error(`Plugin "${base}" is there twice: give one another name`)
      path = `${base}#${count}`
    }
    const config = (plugin.config ?? {}) as Data
    const state = {
      enabled: plugin.enabled !== false && config.enabled !== false,
      initialized: false,
      loaded: false,
      config,
      destination: !parent && !plugin.to && CALLS.some((call) => plugin[call]),
    }
    const lineage = [...(parent?.lineage ?? [])]
    const entry: Entry = {
      name,
      path,
      plugin,
      state,
      lineage,
      lane: new Map(),
      head: 0,
      tail: 0,
      parked: 0,
      tally: {},
    }
    lineage.push(entry)
    entries.push(entry)
    plugin.plugins?.forEach((step, at) => visit(step as never, at, entry))
  }
  plugins.forEach((plugin, index) => visit(plugin as never, index))

  setEntries(engine, entries)
}

/** The events that plugins hook or declare. */
export function pluginEvents({ entries }: Engine): string[] {
  const names = entries.flatMap(({ plugin }) => [
    ...Object.keys(plugin).filter((key) => key !== 'loaded' && isFunction(plugin[key])),
    ...Object.values(plugin.EVENTS ?? {}),
  ])
  return [...new Set(names)].sort()
}
