// Works out, once for each set of plugins, which hooks a message meets and in what order.
import { CALLS } from './constants'
import { isEnabled } from './registry'
import { isFunction } from './snapshot'
import type { Engine, Plan, Slot, Step, Steps } from './types/engine'
import type { Route } from './types/instance'
import type { Call } from './types/payload'

function workOut({ entries }: Engine, type: string): Plan {
  const stem = type.replace(/Start$/, '')
  const call = CALLS.find((name) => name === stem)
  const verb = call ?? stem
  const end = verb === type ? undefined : `${verb}End`
  // A plugin that was switched off may still hold the visitor's data.
  const forgets = verb === 'reset' || verb === 'purge'
  const off = entries.filter((entry) => !isEnabled(entry) && !(forgets && entry.bootstrapped))
  const targets = entries.filter(
    ({ plugin, state }) => isFunction(plugin[verb]) && (!call || state.destination),
  )
  const before: Step[] = []
  const everyone: Step[] = []
  const chosen: Step[] = []

  for (const entry of entries) {
    const { plugin, lineage, state } = entry
    const add = (steps: Step[], hooks: unknown[], behind?: Step['behind']): void => {
      for (const hook of hooks as string[])
        if (plugin[hook]) steps.push({ entry, hook, type: hook === type ? type : verb, behind })
    }
    const hooks = [call && 'when', end && type, call && !state.destination && verb]
    const behind = targets.filter(({ name }) => lineage.every((outer) => outer.plugin.to?.(name) ?? true))
    if (call && lineage.some((outer) => outer.plugin.to)) {
      add(chosen, hooks, behind)
      for (const step of chosen) step.shares = true
    } else add(lineage[0]!.plugin.stage === 'before' ? before : everyone, hooks)
    for (const target of behind) add(chosen, [`${verb}:*`, `${verb}:${target.name}`], [target])
  }
  return { verb, call, end, off, targets, steps: [...before, ...everyone, undefined, ...chosen] }
}

export function planOf(engine: Engine, type: string): Plan {
  const { plans } = engine
  // Dispatched names are the app's to choose, so the cache needs a bound.
  if (plans.size > 1000) plans.clear()
  return plans.get(type) ?? plans.set(type, workOut(engine, type)).get(type)!
}

/** The steps that are left where a branch parts. A lone target gets only its own, so its cost is not that of all. */
export function stepsFrom(steps: Steps, index: number, [slot, other]: Slot[]): Steps {
  if (other) return steps.slice(index)
  const { entry } = slot!
  const own = (steps[index]!.own ??= new Map())
  if (!own.has(entry))
    own.set(
      entry,
      steps.slice(index).filter((step) => step!.behind!.includes(entry)),
    )
  return own.get(entry)
}

/** A call's plan as `route(call)` shows it. */
export function describeRoute(engine: Engine, call: Call): Route {
  const { targets, steps } = planOf(engine, `${call}Start`)
  const paths = (entries = targets): string[] => entries.map(({ path }) => path)
  return {
    destinations: paths(),
    steps: steps.flatMap((step) =>
      step
        ? {
            plugin: step.entry.name,
            path: step.entry.path,
            hook: step.hook,
            destinations: paths(step.behind),
          }
        : [],
    ),
  }
}
