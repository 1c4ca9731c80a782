import type { Call, Data } from '@x/core'
import { hasFields } from '../payloads'

/** The fields that an event must have. Objects may have more keys than are given; lists may not be longer. */
export interface ExpectedEvent extends Data {
  type?: Call
  event?: unknown
  properties?: object
  traits?: object
}

export interface Difference {
  path: string[]
  expected: unknown
}

/** What `expect.any(String)` and the like are, in Vitest, Jest and Jasmine. */
interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean
  toAsymmetricMatcher?(): string
}

const isMatcher = (value: unknown): value is AsymmetricMatcher =>
  typeof (value as Partial<AsymmetricMatcher> | null)?.asymmetricMatch === 'function'

export const valueAt = (value: unknown, path: readonly string[]): unknown =>
  path.reduce((at, key) => (hasFields(at) && Object.hasOwn(at, key) ? at[key] : undefined), value)

/** A value on one line, including those that JSON cannot tell apart. */
export function show(value: unknown): string {
  if (isMatcher(value)) return value.toAsymmetricMatcher?.() ?? String(value)
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  if (value instanceof Map || value instanceof Set) return `${value.constructor.name} ${show([...value])}`
  if (value instanceof Date) return `Date ${value.toJSON()}`
  if (typeof value === 'bigint') return `${value}n`
  if (!hasFields(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${show(field)}`)
  return fields.length ? `{ ${fields.join(', ')} }` : '{}'
}

/** Where `actual` falls short of `expected`. */
export function differences(expected: unknown, actual: unknown, path: string[] = []): Difference[] {
  const here = [{ path, expected }]
  if (isMatcher(expected)) return expected.asymmetricMatch(actual) ? [] : here
  if (!hasFields(expected)) return show(expected) === show(actual) ? [] : here
  if (!hasFields(actual) || Array.isArray(expected) !== Array.isArray(actual)) return here
  if (Array.isArray(expected) && expected.length !== actual.length) return here
  return Object.keys(expected).flatMap((key) =>
    differences(expected[key], valueAt(actual, [key]), [...path, key]),
  )
}

/** From 0 for names with the same pairs of letters to 1 for names with none in common. */
export function nameDistance(a: string, b: string): number {
  const pairs = (name: string): Set<string> =>
    new Set([...name.toLowerCase()].map((letter, index, letters) => letter + (letters[index + 1] ?? '')))
  const [left, right] = [pairs(a), pairs(b)]
  const shared = [...left].filter((pair) => right.has(pair)).length
  return 1 - (2 * shared) / (left.size + right.size || 1)
}
