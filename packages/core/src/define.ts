import type { Data } from './types/payload'
import type { Plugin } from './types/plugin'

/** Returns the plugin as it is, with its name, config and methods inferred. */
export const definePlugin = <
  const Name extends string,
  Config extends object = Data,
  Methods extends object = object,
>(
  plugin: Plugin<Config> & { name: Name; methods?: Methods },
): Plugin<Config> & { name: Name; methods: Methods } =>
  plugin as Plugin<Config> & { name: Name; methods: Methods }
