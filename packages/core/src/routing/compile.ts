// Works out which hooks a message meets, and in what order.
import { CALLS } from '../constants'
import { isFunction } from '../kit/objects'
import { isEnabled, type PluginEntry } from '../plugins/entry'
import type { Registry } from '../plugins/registry'
import type { Call } from '../types/payload'

/** One hook on a route. */
export interface Step {
  entry: PluginEntry
  hook: string
  /** The `type` of the payload that the hook is given. */
  type: string
  /** The targets that it runs for. Missing if it runs for everyone. */
  targets?: PluginEntry[]
  /** Whether this step or a later one may serve several targets in one run. */
  isShareable?: boolean
  /** Remembers each target's own steps from this one on. */
  remainders?: Map<PluginEntry, Step[]>
}

export interface CompiledRoute {
  /** The targets' own hook: `track` for `trackStart`. */
  verb: string
  /** The verb again, if it is one of the six calls. */
  call: Call | undefined
  /** The event that follows, if this one has stages. */
  endType: string | undefined
  /** The plugins that are switched off. */
  disabled: PluginEntry[]
  /** The plugins whose own hook ends the route: for a call, its destinations. */
  targets: PluginEntry[]
  /** These run once, for everyone. */
  sharedSteps: Step[]
  /** These run afterwards, each for some of the targets. */
  branchSteps: Step[]
}

/** The hooks with which a plugin can transform a message of this route. */
function transformHooks({ verb, call, endType }: CompiledRoute, { state }: PluginEntry): string[] {
  if (!endType && !call) return []
  const startHooks = endType ? [`${verb}Start`] : []
  if (!call) return startHooks
  return ['when', ...startHooks, ...(state.destination ? [] : [verb])]
}

function stepsOf(entry: PluginEntry, hooks: string[], verb: string, targets?: PluginEntry[]): Step[] {
  return hooks
    .filter((hook) => entry.plugin[hook])
    .map((hook) => ({ entry, hook, type: hook === `${verb}Start` ? hook : verb, targets }))
}

function addSteps(route: CompiledRoute, entries: PluginEntry[]): void {
  const { verb, call, sharedSteps, branchSteps } = route
  const earlySteps: Step[] = []
  for (const entry of entries) {
    const { ancestors } = entry
    const hooks = transformHooks(route, entry)
    const targets = route.targets.filter(({ name }) =>
      ancestors.every(({ plugin }) => plugin.to?.(name) ?? true),
    )
    if (call && ancestors.some(({ plugin }) => plugin.to)) {
      branchSteps.push(...stepsOf(entry, hooks, verb, targets))
      for (const step of branchSteps) step.isShareable = true
    } else {
      const steps = ancestors[0]!.plugin.stage === 'before' ? earlySteps : sharedSteps
      steps.push(...stepsOf(entry, hooks, verb))
    }
    for (const target of targets)
      branchSteps.push(...stepsOf(entry, [`${verb}:*`, `${verb}:${target.name}`], verb, [target]))
  }
  sharedSteps.unshift(...earlySteps)
}

/** A type that ends in `Start` has all three stages. Any other goes straight to the plugins with that hook. */
export function compileRoute({ entries, bootstrapped }: Registry, type: string): CompiledRoute {
  const stem = type.replace(/Start$/, '')
  // Hooks are looked up by this name for each event, which is faster with the constant than with a cut string.
  const call = CALLS.find((name) => name === stem)
  const verb = call ?? stem
  // A plugin that was switched off may still hold the visitor's data.
  const forgets = verb === 'reset' || verb === 'purge'
  const route: CompiledRoute = {
    verb,
    call,
    endType: verb === type ? undefined : `${verb}End`,
    disabled: entries.filter((entry) => !isEnabled(entry) && !(forgets && bootstrapped.has(entry))),
    targets: entries.filter(({ plugin, state }) => isFunction(plugin[verb]) && (!call || state.destination)),
    sharedSteps: [],
    branchSteps: [],
  }
  addSteps(route, entries)
  return route
}

/** One target's steps from `index` on. They are remembered, so that its cost does not grow with the other targets. */
export function stepsLeftFor(target: PluginEntry, steps: Step[], index: number): Step[] {
  const remainders = (steps[index]!.remainders ??= new Map<PluginEntry, Step[]>())
  let left = remainders.get(target)
  if (!left) {
    left = steps.slice(index).filter((step) => step.targets!.includes(target))
    remainders.set(target, left)
  }
  return left
}
