// Which plugins there are, and which of them are switched on.
import { isFunction } from '../kit/objects'
import type { Data } from '../types/payload'
import type { AnyPlugin, PluginState } from '../types/plugin'
import { checkPlugin, createEntry, isWithin, type PluginEntry } from './entry'

/** Appends an entry for each plugin, and after each those of its steps. */
function appendEntries(entries: PluginEntry[], plugins: readonly AnyPlugin[], parent?: PluginEntry): void {
  plugins.forEach((given, index) => {
    const plugin = given as AnyPlugin & Data
    const name = checkPlugin(plugin, index)
    const base = parent ? `${parent.path}/${name}` : name
    let path = base
    for (let count = 2; entries.some((entry) => entry.path === path); count++) {
      if (!plugin.repeatable) throw new Error(`Plugin "${base}" is there twice: give one another name`)
      path = `${base}#${count}`
    }
    const entry = createEntry(plugin, name, path, parent)
    entries.push(entry)
    appendEntries(entries, plugin.plugins ?? [], entry)
  })
}

export class Registry {
  /** Each of these three is replaced, not changed, so a loop over it is safe from the hooks that it runs. */
  #entries: PluginEntry[] = []
  #plugins: Record<string, AnyPlugin> = {}
  #states: Record<string, PluginState> = {}
  readonly #bootstrapped = new WeakSet<PluginEntry>()
  readonly #onChange: () => void

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  get entries(): PluginEntry[] {
    return this.#entries
  }

  /** The plugins by path, as listeners get them. */
  get plugins(): Record<string, AnyPlugin> {
    return this.#plugins
  }

  /** Their states by path, as hooks get them. */
  get states(): Record<string, PluginState> {
    return this.#states
  }

  /** The plugins that have had `bootstrap` and not yet `teardown`. */
  get bootstrapped(): WeakSet<PluginEntry> {
    return this.#bootstrapped
  }

  /** Registers plugins and their steps: all of them, or none if one is faulty. Returns their entries. */
  add(plugins: readonly AnyPlugin[]): PluginEntry[] {
    const entries = [...this.#entries]
    appendEntries(entries, plugins)
    const added = entries.slice(this.#entries.length)
    this.#replace(entries)
    return added
  }

  /** Takes the plugins of this name away, with their steps. Returns their entries. */
  remove(name: string): PluginEntry[] {
    const named = this.find(name)
    const removed = this.#entries.filter((entry) => isWithin(entry, named))
    this.#replace(this.#entries.filter((entry) => !removed.includes(entry)))
    return removed
  }

  setEnabled(entry: PluginEntry, enabled: boolean): void {
    entry.state.enabled = enabled
    entry.load.allowRetry()
    this.#onChange()
  }

  /** The plugin at this path, or else each plugin of this name. */
  find(name: string): PluginEntry[] {
    return this.#entries.filter((entry) => (this.#plugins[name] ? entry.path : entry.name) === name)
  }

  namesOf(test: (entry: PluginEntry) => unknown): string[] {
    return this.#entries.filter(test).map(({ name }) => name)
  }

  /** The events that plugins hook or declare. */
  eventNames(): string[] {
    const names = this.#entries.flatMap(({ plugin }) => [
      ...Object.keys(plugin).filter((key) => key !== 'loaded' && isFunction(plugin[key])),
      ...Object.values(plugin.EVENTS ?? {}),
    ])
    return [...new Set(names)].sort()
  }

  #replace(entries: PluginEntry[]): void {
    this.#entries = entries
    this.#plugins = Object.fromEntries(entries.map(({ path, plugin }) => [path, plugin]))
    this.#states = Object.fromEntries(entries.map(({ path, state }) => [path, state]))
    this.#onChange()
  }
}
