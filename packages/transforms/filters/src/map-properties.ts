import { snapshot, type Data } from '@x/core'
import { isObject } from '@x/core/kit'
import type { Action } from './actions'
import { isContainer, ownKey, read, splitPath, type Path } from './path'

/** Where a target's value comes from: one of `copy`, `move` and `set`. `to_string` runs last. */
export interface Mapping {
  copy?: string
  move?: string
  set?: unknown
  to_string?: boolean
}

interface Step {
  target: Path
  source?: Path
  moves: boolean
  constant: unknown
  asText: boolean
}

function stepOf([target, mapping]: [string, unknown]): Step {
  const problem = `the mapping of "${target}" takes a path in "copy" or "move", "set" and "to_string"`
  if (!isObject(mapping)) throw new TypeError(problem)
  const { copy, move, set, to_string, ...unknown } = mapping
  const source = copy || move || ''
  if (typeof source !== 'string' || Object.keys(unknown).length) throw new TypeError(problem)
  const path = splitPath(target)
  if (!target || path.includes('__proto__')) throw new TypeError(`"${target}" cannot be a mapping's target`)
  return {
    target: path,
    source: source ? splitPath(source) : undefined,
    moves: !copy && !!move,
    constant: snapshot(set),
    asText: !!to_string,
  }
}

function parentOf(event: Data, path: Path): Data | undefined {
  const parent = read(event, path.slice(0, -1))
  return isContainer(parent) ? parent : undefined
}

const lastKey = (parent: Data, path: Path): string => ownKey(parent, path.at(-1)!) ?? path.at(-1)!

export function mapProperties(config: unknown): Action {
  if (!isObject(config)) throw new TypeError('"mapProperties" must be an object of target paths')
  const steps = Object.entries(config).map(stepOf)

  return (event) => {
    // Each mapping reads the event as it was before any of them.
    const planned = steps
      .filter(({ target }) => parentOf(event, target))
      .map((step) => ({ step, value: snapshot(step.source ? read(event, step.source) : step.constant) }))

    for (const { step } of planned) {
      const parent = step.moves && parentOf(event, step.source!)
      if (parent) delete parent[lastKey(parent, step.source!)]
    }
    for (const { step, value } of planned) {
      const parent = parentOf(event, step.target)
      if (!parent) continue
      const key = lastKey(parent, step.target)
      if (value !== undefined) parent[key] = value
      const result = read(parent, [key])
      if (step.asText && !isContainer(result)) parent[key] = String(result)
    }
  }
}
