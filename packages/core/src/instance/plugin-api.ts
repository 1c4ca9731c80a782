// The members with which the app adds, finds, switches and removes plugins, and calls their methods.
import type { Registry } from '../plugins/registry'
import type { AnalyticsInstance } from '../types/instance'
import type { Data } from '../types/payload'
import type { AnyPlugin } from '../types/plugin'
import type { CallerApi } from './caller-api'
import type { Lifecycle } from './lifecycle'
import type { Shutdown } from './shutdown'

type Method = (...args: unknown[]) => unknown

interface Needs {
  instance: AnalyticsInstance
  registry: Registry
  lifecycle: Lifecycle
  retire: Shutdown['retire']
  withCallback: CallerApi['withCallback']
}

/** Registers the first plugins, and returns the members. */
export function createPluginApi(needs: Needs, initial: readonly AnyPlugin[]): Data {
  const { instance, registry, lifecycle } = needs
  const switchTo =
    (enabled: boolean) =>
    (...args: [string | string[]]): Promise<unknown> =>
      needs.withCallback(args, (done) => lifecycle.switchPlugins([args[0]].flat(), enabled, done))
  const enable = switchTo(true)
  const disable = switchTo(false)
  const plugins: Data = { enable, disable }

  /** Of several plugins with one name, the first that has a method provides it. */
  function exposeMethods(): void {
    for (const { name, plugin } of registry.entries) {
      for (const [key, method] of Object.entries((plugin.methods ?? {}) as Record<string, Method>)) {
        const methods = (plugins[name] ??= {}) as Record<string, Method>
        // The instance comes after the declared parameters, where `analytics` puts it for arrow functions.
        methods[key] ??= (...args) =>
          method.call({ instance }, ...Object.assign(Array(method.length), args), instance)
      }
    }
  }

  function add(plugin: AnyPlugin): Promise<void> {
    const added = registry.add([plugin])
    exposeMethods()
    return lifecycle.startAdded(added)
  }

  function remove(name: string): Promise<unknown> {
    const removed = registry.remove(name)
    for (const entry of removed) delete plugins[entry.name]
    exposeMethods()
    const retired = needs.retire(removed)
    // It may have been a gate.
    lifecycle.update()
    return retired
  }

  registry.add(initial)
  exposeMethods()
  return {
    add,
    find: (name: string) => registry.find(name)[0]?.plugin,
    remove,
    plugins,
    enablePlugin: enable,
    disablePlugin: disable,
  }
}
