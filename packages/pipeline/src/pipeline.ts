import type { AnyPlugin, Payload, Plugin } from '@x/core'
import { areNames, reportUnknown } from './destinations'

/** The options of `pipeline()`. */
export interface PipelineOptions<Steps = readonly AnyPlugin[], Name = string> {
  /** The steps, in order. Each transforms in `trackStart` or in plain `track`, and may be a pipeline. */
  plugins: Steps
  /** The destinations that get the result. Default: all. */
  to?: string | readonly string[]
  /** The destinations that do not. */
  except?: string | readonly string[]
  /** Decides for each event whether the steps run. When they do not, the event goes on as it is. */
  when?: (payload: Payload) => boolean | PromiseLike<boolean>
  /** Default: `pipeline`, which any number of pipelines may share. */
  name?: Name
}

/** A plugin that keeps the types of its steps, so that their methods are inferred. */
export type Pipeline<Steps = readonly AnyPlugin[], Name = string> = Omit<Plugin, 'name' | 'plugins'> & {
  name: Name
  plugins: Steps
}

/** Whether a plugin, or a step below it, runs for some destinations only. */
const isScoped = (plugin: AnyPlugin): boolean =>
  Object.keys(plugin).some((key) => /^(track|page|identify|screen|group|alias):/.test(key)) ||
  !!plugin.to ||
  !!plugin.plugins?.some(isScoped)

/** One plugin that runs the others in order, each on the last one's result, for the chosen destinations. */
export function pipeline<const Steps extends readonly AnyPlugin[], const Name extends string = 'pipeline'>(
  options: PipelineOptions<Steps, Name>,
): Pipeline<Steps, NoInfer<Name>> {
  const { name = 'pipeline' as Name, plugins, to, except = [], when, ...unknown } = { ...options }
  const expect = (valid: boolean, option: string, expected: string): void => {
    if (!valid) throw new TypeError(`${name}: "${option}" must be ${expected}`)
  }
  expect(
    Array.isArray(plugins) && plugins.every((step) => typeof step === 'object' && step),
    'plugins',
    'a list of plugins, such as [snakecase()]',
  )
  expect(to === undefined || areNames(to), 'to', 'a destination name or a list of them')
  expect(areNames(except), 'except', 'a destination name or a list of them')
  expect(!when || typeof when === 'function', 'when', 'a function')
  for (const option in unknown) expect(false, option, 'one of plugins, to, except, when, name')

  const chosen = [to ?? []].flat()
  const excepted = [except].flat()
  const everyone = to === undefined
  // Start hooks run ahead of scoped ones, so list order holds around a scoped step only if all are scoped.
  const scoped = !everyone || excepted.length > 0 || plugins.some(isScoped)
  const plugin: Pipeline<Steps, Name> = {
    name,
    plugins,
    repeatable: !options.name,
    ready: (args) => reportUnknown(name, [...chosen, ...excepted], args),
  }
  if (scoped) plugin.to = (target) => (everyone || chosen.includes(target)) && !excepted.includes(target)
  if (when) plugin.when = ({ payload }) => when(payload)
  return plugin
}
