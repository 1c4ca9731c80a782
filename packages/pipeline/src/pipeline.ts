import { CALLS, type AnyPlugin, type Payload, type Plugin } from '@x/core'
import { checkKeys, checkOption, isObject } from '@x/core/kit'
import { reportUnknown } from './unknown-names'

/** The options of `pipeline()`. */
export interface PipelineOptions<Steps = readonly AnyPlugin[], Name extends string = string> {
  /** The steps, in order. Each transforms in `trackStart` or in plain `track`, and may be a pipeline. */
  plugins: Steps
  /** The destinations that get the result. Default: all. */
  to?: string | readonly string[]
  /** The destinations that do not. */
  except?: string | readonly string[]
  /** Decides for each event whether the steps run. When they do not, the event goes on as it is. */
  when?: (payload: Payload) => boolean | PromiseLike<boolean>
  /** Default `pipeline`, which any number of pipelines may share. */
  name?: Name
}

/** A plugin that keeps the types of its steps, so that their methods are inferred. */
export type Pipeline<Steps = readonly AnyPlugin[], Name extends string = string> = Omit<
  Plugin,
  'name' | 'plugins'
> & {
  name: Name
  plugins: Steps
}

/** Whether a plugin, or a step below it, runs for some destinations only. */
const isScoped = (plugin: AnyPlugin): unknown =>
  plugin.to ||
  plugin.plugins?.some(isScoped) ||
  Object.keys(plugin).some((key) => CALLS.some((call) => key.startsWith(`${call}:`)))

/** One plugin that runs the others in order, each on the last one's result, for the chosen destinations. */
export function pipeline<const Steps extends readonly AnyPlugin[], const Name extends string = 'pipeline'>(
  options: PipelineOptions<Steps, Name>,
): Pipeline<Steps, NoInfer<Name>> {
  const { name = 'pipeline' as Name, plugins, to, except = [], when } = { ...options }
  const chosen = [to ?? []].flat()
  const excepted = [except].flat()
  const names = [...chosen, ...excepted]
  const areNames = (list: unknown[]): boolean => list.every((name) => typeof name === 'string')
  checkKeys(name, options, ['plugins', 'to', 'except', 'when', 'name'], 'warn')
  checkOption(name, 'plugins', Array.isArray(plugins) && plugins.every(isObject), 'a list of plugins')
  checkOption(name, 'to', areNames(chosen), 'a destination name or a list of them')
  checkOption(name, 'except', areNames(excepted), 'a destination name or a list of them')
  checkOption(name, 'when', !when || typeof when === 'function', 'a function')

  // Start hooks run ahead of scoped ones, so list order holds around a scoped step only if all are scoped.
  const scoped = to || excepted.length || plugins.some(isScoped)
  return {
    name,
    plugins,
    repeatable: !options.name,
    to: scoped ? (name) => (!to || chosen.includes(name)) && !excepted.includes(name) : undefined,
    when: when && (({ payload }) => when(payload)),
    bootstrap: (args) => reportUnknown(name, names, args),
  }
}
