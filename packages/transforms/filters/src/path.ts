import type { Data } from '@x/core'
import { isSameText } from './text'

export type Path = readonly string[]

/** A key with neither a space nor anything beyond ASCII has one spelling. */
const HAS_SPELLINGS = /[^!-~]/

/** Whether a path can lead into it: an object or a list. */
export const isContainer = (value: unknown): value is Data => typeof value === 'object' && value !== null

/** The object's own keys that are `key`, however their accents are written. */
function spellingsOf(key: string, parent: Data): string[] {
  if (HAS_SPELLINGS.test(key)) return Object.keys(parent).filter((own) => isSameText(own, key))
  return Object.hasOwn(parent, key) ? [key] : []
}

/** `key` as `parent` spells it, if it has it. Own keys only, so that no rule reads or writes a prototype. */
export const ownKey = (parent: Data, key: string): string | undefined =>
  Object.hasOwn(parent, key) ? key : spellingsOf(key, parent)[0]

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

export function read(root: unknown, path: Path): unknown {
  let value = root
  for (const key of path) {
    if (!isContainer(value)) return undefined
    const own = ownKey(value, key)
    if (own === undefined) return undefined
    value = value[own]
  }
  return value
}

/** Visits each object at `path`. A list stands for each of its items, unless the next key is an index. */
export function visit(value: unknown, path: Path, visitor: (found: Data) => void, depth: number = 0): void {
  if (!isContainer(value)) return
  const key = path[depth]
  if (Array.isArray(value) && !/^\d+$/.test(key ?? '')) {
    for (const item of value) visit(item, path, visitor, depth)
  } else if (key === undefined) visitor(value)
  else for (const own of spellingsOf(key, value)) visit(value[own], path, visitor, depth + 1)
}
