import type { Data, Payload } from '@x/core'
import { withoutNotes } from './format'

/** One difference between two payloads. For `renamed`, `before` and `after` are the keys. */
export interface Change {
  kind: 'added' | 'removed' | 'changed' | 'renamed'
  path: string[]
  before?: unknown
  after?: unknown
}

const isContainer = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !(value instanceof Date)

const isSame = (a: unknown, b: unknown): boolean =>
  a instanceof Date && b instanceof Date ? Object.is(+a, +b) : Object.is(a, b)

/** What is left of a key in any casing, by which a removed key and an added one are seen to be the same. */
const spelling = (key: string): string => key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** `type` names the stage, and `options.context` is a copy of what `context` has, which steps remove as they go. */
function comparable(given: Payload): Data {
  const payload = withoutNotes(given)
  return { ...payload, type: '', options: { ...payload.options, context: undefined } }
}

/** What a step did to a payload. */
export function diff(before: Payload, after: Payload): Change[] {
  return [...compare(comparable(before), comparable(after), [])]
}

function* compare(before: unknown, after: unknown, path: string[]): Generator<Change> {
  if (!isContainer(before) || !isContainer(after) || Array.isArray(before) !== Array.isArray(after)) {
    if (!isSame(before, after)) yield { kind: 'changed', path, before, after }
    return
  }

  const added = new Set(Object.keys(after).filter((key) => !Object.hasOwn(before, key)))
  const bySpelling = new Map([...added].map((key) => [spelling(key), key]))
  for (const key of Object.keys(before)) {
    const renamed = bySpelling.get(spelling(key))
    if (Object.hasOwn(after, key)) {
      yield* compare(before[key], after[key], [...path, key])
    } else if (renamed !== undefined && added.delete(renamed)) {
      yield { kind: 'renamed', path: [...path, key], before: key, after: renamed }
      yield* compare(before[key], after[renamed], [...path, renamed])
    } else {
      yield { kind: 'removed', path: [...path, key], before: before[key] }
    }
  }
  for (const key of added) yield { kind: 'added', path: [...path, key], after: after[key] }
}
