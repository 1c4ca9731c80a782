import { md5 } from '@noble/hashes/legacy'
import type { Data } from '@x/core'
import { isObject, normalizeText } from '@x/core/kit'
import { read, splitPath, visit, type Path } from './path'

/** Changes the event in place, or returns why it is dropped. */
export type Action = (event: Data) => string | void

/** The keys to drop or to keep in the object at `parent`. */
export interface Selection {
  parent: Path
  keys: readonly string[]
}

export const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string')

/** Reads Segment's `{ [parent path]: keys }`. */
export function selectionsOf(config: unknown, option: string): Selection[] {
  if (!isObject(config)) throw new TypeError(`"${option}" must name the properties`)
  return Object.entries(config).map(([parent, keys]) => {
    if (!isTextList(keys)) throw new TypeError(`"${option}" must have a list of keys for "${parent}"`)
    return { parent: splitPath(parent), keys: [...keys] }
  })
}

export const drop: Action = () => 'dropped'

function removing(selections: Selection[], listed: boolean): Action {
  const steps = selections.map(({ parent, keys }) => {
    const chosen = new Set(keys.map(normalizeText))
    const remove = (found: Data): void => {
      for (const key of Object.keys(found)) if (chosen.has(normalizeText(key)) === listed) delete found[key]
    }
    return { parent, remove }
  })
  return (event) => {
    for (const { parent, remove } of steps) visit(event, parent, remove)
  }
}

export const dropProperties = (selections: Selection[]): Action => removing(selections, true)

export const allowProperties = (selections: Selection[]): Action => removing(selections, false)

/** A value's place from 0 up to 1, by Segment's method: the first 64 bits of the MD5 of its JSON. */
export function score(value: unknown): number {
  const digest = md5(new TextEncoder().encode(JSON.stringify(value ?? null)))
  const view = new DataView(digest.buffer, digest.byteOffset)
  return (view.getUint32(0) + view.getUint32(4) / 2 ** 32) / 2 ** 32
}

export function sample(config: unknown): Action {
  const { percent, path, ...unknown } = isObject(config) ? config : ({ percent: config } as Data)
  if (typeof percent !== 'number' || !(percent >= 0 && percent <= 1)) {
    throw new RangeError('"sample" must be the fraction to keep, from 0 to 1 (0.1 for 10 %)')
  }
  if (Object.keys(unknown).length || typeof (path ?? '') !== 'string') {
    throw new TypeError('"sample" takes "percent" and a "path" such as "userId"')
  }
  const keys = path ? splitPath(path as string) : undefined
  return (event) => ((keys ? score(read(event, keys)) : Math.random()) < percent ? undefined : 'sampled out')
}
