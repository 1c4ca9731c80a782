import { CALLS, type AnyPlugin, type Call, type Data } from '@x/core'
import { checkOption, isObject } from '@x/core/kit'
import { chain, isTransformKey, keysOf, linksOf } from './chain'
import { isRouted } from './compose'
import { reportUnknown } from './unknown-names'

/** A plugin with other hooks, and the same name, methods and steps. */
type Namespaced<P> = P extends unknown
  ? AnyPlugin & Pick<P, keyof P & ('name' | 'config' | 'methods' | 'plugins')>
  : never

/** Narrows the conditions that the plugin has already. */
const narrow = (plugin: AnyPlugin, names: string[], calls: readonly Call[]): AnyPlugin => ({
  ...plugin,
  to: (destination) => names.includes(destination) && (plugin.to?.(destination) ?? true),
  when: (args) => calls.includes(args.call) && (plugin.when?.(args) ?? true),
})

/** Moves the hooks. Left in place, `trackStart` would run for everyone and `track` would be a destination. */
function rename(plugin: AnyPlugin, names: string[], calls: readonly Call[]): AnyPlugin {
  const members: Data = Object.fromEntries(
    Object.entries(plugin).filter(([key]) => key !== 'to' && !isTransformKey(key)),
  )
  for (const call of calls) {
    if (!linksOf([plugin], keysOf(call)).length) continue
    for (const name of names) {
      members[`${call}:${name}`] = chain(linksOf([plugin], [...keysOf(call), `${call}:${name}`]))
    }
  }
  return { ...members, name: plugin.name }
}

/** Copies of the plugins that transform for the named destinations only: `track` becomes `track:<name>`. */
export function namespacePluginHooks<const P extends AnyPlugin>(
  plugins: P | readonly P[],
  namespaces: string | readonly string[],
  hooks: Call | readonly Call[] = CALLS,
): Namespaced<P>[] {
  const list = [plugins].flat() as AnyPlugin[]
  const names = [...new Set([namespaces].flat())]
  const calls = [hooks].flat()
  checkOption('namespacePluginHooks', 'plugins', list.every(isObject), 'a plugin or a list of them')
  checkOption(
    'namespacePluginHooks',
    'namespaces',
    names.every((name) => typeof name === 'string'),
    'a destination name or a list of them',
  )
  checkOption(
    'namespacePluginHooks',
    'hooks',
    calls.every((call) => CALLS.includes(call)),
    `one or more of ${CALLS.join(', ')}`,
  )

  return list.map((plugin): AnyPlugin => ({
    ...(isRouted(plugin) ? narrow : rename)(plugin, names, calls),
    bootstrap(args) {
      reportUnknown(plugin.name, names, args)
      return plugin.bootstrap?.(args)
    },
  })) as Namespaced<P>[]
}
