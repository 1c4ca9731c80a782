// Works out, once for each set of plugins, the tree that a call's events go down.
import { hookOf } from './hooks'
import { staged } from './registry'
import type { Branch, Engine, Entry, Root, Step } from './types/engine'
import type { Call } from './types/payload'

/** A step, the destinations behind it, and whether one run serves them all. */
type Scoped = [step: Step, destinations: string[], shared?: boolean]

const stepsOf = (entry: Entry, hooks: string[]): Step[] =>
  hooks
    .filter((hook) => hookOf(entry, hook))
    .map((hook) => ({ entry, plugin: entry.name, path: entry.path, hook }))

const isScoped = ({ lineage }: Entry): boolean => lineage.some(({ plugin }) => plugin.to)

/** Keeps destinations together for as long as the same steps apply to them. */
function grow(destinations: string[], scoped: Scoped[]): Branch {
  const steps: Step[] = []
  for (const [index, [step, behind, shared]] of scoped.entries()) {
    const inside = destinations.filter((name) => behind.includes(name))
    if (!inside.length) continue
    if (destinations.length === 1 || (shared && inside.length === destinations.length)) {
      steps.push(step)
      continue
    }
    const rest = scoped.slice(index)
    const parts = rest.some(([, , later]) => later)
      ? [
          destinations.filter((name) => !inside.includes(name)),
          ...(shared ? [inside] : inside.map((name) => [name])),
        ]
      : destinations.map((name) => [name])
    return {
      destinations,
      steps,
      branches: parts.filter((part) => part.length).map((part) => grow(part, rest)),
    }
  }
  return { destinations, steps, branches: [] }
}

/** The root has the steps for everyone; its one branch has all that is for chosen destinations. */
function plan({ entries }: Engine, call: Call): Root {
  const targets = entries.filter((entry) => entry.state.destination && hookOf(entry, call))
  const destinations = targets.map(({ path }) => path)
  const transforms = (entry: Entry): Step[] =>
    stepsOf(entry, ['when', `${call}Start`, ...(entry.state.destination ? [] : [call])])

  const scoped = entries.flatMap((entry): Scoped[] => {
    const behind = destinations.filter((name) =>
      entry.lineage.every(({ plugin }) => plugin.to?.(name) ?? true),
    )
    return [
      ...(isScoped(entry) ? transforms(entry) : []).map((step): Scoped => [step, behind, true]),
      ...['*', ...behind].flatMap((name) =>
        stepsOf(entry, [`${call}:${name}`]).map((step): Scoped => [step, name === '*' ? behind : [name]]),
      ),
    ]
  })
  return {
    targets,
    destinations,
    steps: staged(entries).flatMap((entry) => (isScoped(entry) ? [] : transforms(entry))),
    branches: [grow(destinations, scoped)],
  }
}

export const routeOf = (engine: Engine, call: Call): Root => (engine.routes[call] ??= plan(engine, call))
