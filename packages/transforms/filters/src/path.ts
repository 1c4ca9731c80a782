import type { Data } from '@x/core'

export type Path = readonly string[]

export const isObject = (value: unknown): value is Data => typeof value === 'object' && value !== null

export const isRecord = (value: unknown): value is Data => isObject(value) && !Array.isArray(value)

/** Splits at each dot that has no backslash before it. The empty path is the event itself. */
export function splitPath(text: string): Path {
  if (!text) return []
  const keys = ['']
  for (const [piece] of text.matchAll(/\\?./gs)) {
    if (piece === '.') keys.push('')
    else keys[keys.length - 1] += piece.at(-1)!
  }
  return keys
}

/** Own keys only, so that no rule reads or writes a prototype. */
export function read(root: unknown, path: Path): unknown {
  let value = root
  for (const key of path) {
    if (!isObject(value) || !Object.hasOwn(value, key)) return undefined
    value = value[key]
  }
  return value
}

/** Visits each object at `path`. A list stands for each of its items, unless the next key is an index. */
export function visit(value: unknown, path: Path, visitor: (found: Data) => void, depth: number = 0): void {
  if (!isObject(value)) return
  const key = path[depth]
  if (Array.isArray(value) && !/^\d+$/.test(key ?? '')) {
    for (const item of value) visit(item, path, visitor, depth)
  } else if (key === undefined) visitor(value)
  else if (Object.hasOwn(value, key)) visit(value[key], path, visitor, depth + 1)
}
