import { CALLS, type AnyPlugin, type Data } from '@x/core'
import { checkKeys, checkOption } from '@x/core/kit'
import { chain, isTransformKey, keysOf, linksOf } from './chain'
import { pipeline, type Pipeline } from './pipeline'

/** The `to` of a composed plugin. It makes `track` a transform, where it would otherwise be a destination. */
const everyone = (): boolean => true

/** Whether a plugin has steps or conditions, which the core routes and one function cannot stand in for. */
export const isRouted = (plugin: AnyPlugin): boolean =>
  !!plugin.when || (plugin.to !== everyone && !!(plugin.to ?? plugin.plugins))

const needsCore = (step: AnyPlugin): boolean =>
  isRouted(step) || !!(step.gate ?? step.scope) || Object.keys(step).some((key) => key.includes(':'))

/** What has to be registered for `analytics.plugins.<step>` to hold a step's methods. */
const methodHolders = ({ name, methods, plugins = [] }: AnyPlugin): AnyPlugin[] => [
  ...(methods ? [{ name, methods }] : []),
  ...plugins,
]

/** One plugin whose hooks call those of `plugins` in order, each on the last one's result. */
export function composePlugins<const Steps extends readonly AnyPlugin[], const Name extends string>(options: {
  name: Name
  plugins: Steps
}): Pipeline<Steps, NoInfer<Name>> {
  checkOption(
    'composePlugins',
    'name',
    options?.name && typeof options.name === 'string',
    'a string, as in composePlugins({ name, plugins })',
  )
  checkKeys('composePlugins', options, ['name', 'plugins'], 'warn')
  const { name, plugins } = options
  // This checks the list too.
  const routed = pipeline({ name, plugins })
  if (plugins.some(needsCore)) return routed

  const steps = plugins.filter((step) => step.enabled !== false)
  const hooks: Data = {}
  const add = (key: string, keys: string[]): void => {
    const links = linksOf(steps, keys)
    if (links.length) hooks[key] = chain(links)
  }
  for (const call of CALLS) add(call, keysOf(call))
  for (const key of new Set(steps.flatMap((step) => Object.keys(step)))) {
    if (!isTransformKey(key)) add(key, [key])
  }
  if (hooks.loaded) {
    hooks.loaded = () => steps.every((step) => !step.loaded || step.loaded({ config: step.config ?? {} }))
  }
  return { ...hooks, name, to: everyone, plugins: steps.flatMap(methodHolders) as unknown as Steps }
}
