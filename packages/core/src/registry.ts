// Which plugins there are.
import { CALLS, CORE_EVENTS } from './constants'
import { hookOf } from './hooks'
import { isObject } from './snapshot'
import type { Engine, Entry } from './types/engine'
import type { Data } from './types/payload'
import type { AnyPlugin } from './types/plugin'

const FUNCTIONS = [...CORE_EVENTS, 'loaded', 'flush', 'teardown', 'gate', 'to', 'when']

function check(plugin: AnyPlugin, position: number): string {
  const fields = plugin as unknown as Data
  const name = isObject(fields) && (fields.NAMESPACE ?? fields.name)
  if (!name || typeof name !== 'string') {
    throw new TypeError(
      typeof fields === 'function'
        ? `Plugin ${position} is a function: call the factory, or rewrite Redux middleware as a plugin`
        : `Plugin ${position} has no name: give it one, as in { name: 'my-plugin' }`,
    )
  }
  for (const key in fields) {
    if (fields[key] && !hookOf({ plugin } as Entry, key) && FUNCTIONS.includes(key.split(':')[0]!)) {
      throw new TypeError(`Plugin "${name}": ${key} is not a function: make it one, or remove it`)
    }
  }
  return name
}

/** Call it whenever plugins come, go or are switched. */
export function refresh(engine: Engine): void {
  engine.routes = {}
  engine.hooked.clear()
  engine.off = engine.entries.filter(({ lineage }) => lineage.some(({ state }) => !state.enabled))
}

/** Registers plugins and their steps: all of them, or none if one is faulty. */
export function register(engine: Engine, plugins: readonly AnyPlugin[]): Entry[] {
  const added: Entry[] = []
  const taken = new Set(Object.keys(engine.states))

  function visit(plugin: AnyPlugin, index: number, parent?: Entry): void {
    const name = check(plugin, index + 1)
    const base = parent ? `${parent.path}/${name}` : name
    let path = base
    for (let count = 2; taken.has(path); count++) {
      if (!plugin.repeatable) throw new Error(`Plugin "${base}" is there twice: give one another name`)
      path = `${base}#${count}`
    }
    taken.add(path)
    const config = (plugin.config ?? {}) as Data
    const entry: Entry = {
      name,
      path,
      plugin,
      lineage: [...(parent?.lineage ?? [])],
      state: {
        enabled: plugin.enabled !== false && config.enabled !== false,
        initialized: false,
        loaded: false,
        config,
        destination: !parent && !plugin.to && CALLS.some((call) => plugin[call]),
      },
      parked: [],
      lane: new Map(),
      head: 0,
      tail: 0,
      delivered: 0,
      failed: 0,
    }
    entry.lineage.push(entry)
    added.push(entry)
    plugin.plugins?.forEach((step, at) => visit(step, at, entry))
  }
  plugins.forEach((plugin, index) => visit(plugin, index))

  const { instance } = engine
  for (const { name, path, plugin, state } of added) {
    engine.states[path] = state
    for (const [key, method] of Object.entries(plugin.methods ?? {})) {
      // The instance comes after the declared parameters, where `analytics` puts it for arrow functions.
      ;((instance.plugins as unknown as Record<string, Data>)[name] ??= {})[key] ??= (
        ...args: unknown[]
      ): unknown => method.call({ instance }, ...Object.assign(Array(method.length), args), instance)
    }
  }
  engine.entries = [...engine.entries, ...added]
  refresh(engine)
  return added
}

/** The plugin at this path, or else each plugin of this name. */
export const named = ({ entries, states }: Engine, name: string): Entry[] =>
  entries.filter((entry) => (states[name] ? entry.path : entry.name) === name)

/** Plugins in the order of their Start hooks. */
export const staged = (entries: Entry[]): Entry[] =>
  [true, false].flatMap((first) =>
    entries.filter(({ lineage }) => (lineage[0]!.plugin.stage === 'before') === first),
  )

/** The enabled plugins that have this hook, in the order to call them. */
export function hooked(engine: Engine, key: string): Entry[] {
  let found = engine.hooked.get(key)
  if (!found) {
    found = engine.entries.filter((entry) => hookOf(entry, key) && !engine.off.includes(entry))
    if (key.endsWith('Start')) found = staged(found)
    // Dispatched names are the app's to choose, so the cache needs a bound.
    if (engine.hooked.size < 1000) engine.hooked.set(key, found)
  }
  return found
}
