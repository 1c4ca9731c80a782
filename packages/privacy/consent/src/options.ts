import type { Categories } from './categories'

/**
 * Connects a consent manager: call `set` with the resolved consent once it is known, and on each change.
 * It may return a function that disconnects.
 */
export type ConsentManager = (set: (categories: Categories) => void) => unknown

/** The options of `consent()`. */
export interface ConsentOptions<Name extends string = string> {
  /** The categories that each plugin needs, all of them. A destination that is not listed needs `analytics`. */
  destinations?: Record<string, string | readonly string[]>
  /** Whether a category that the visitor has not chosen is refused (`opt-in`, the default) or granted. */
  mode?: 'opt-in' | 'opt-out'
  /** The categories that writing to the instance's storage needs. Default `analytics`. */
  storage?: string | readonly string[]
  manager?: ConsentManager
  /** Default `consent`. */
  name?: Name
}

const areNames = (value: unknown): boolean => [value].flat().every((name) => name && typeof name === 'string')

export function checkOptions(name: string, options: ConsentOptions): void {
  const { destinations = {}, mode = 'opt-in', storage = [], manager } = options
  const expect = (valid: unknown, option: string, expected: string): void => {
    if (!valid) throw new TypeError(`${name}: "${option}" must be ${expected}`)
  }
  const known = ['destinations', 'mode', 'storage', 'manager', 'name']
  for (const option of Object.keys(options))
    expect(known.includes(option), option, `one of ${known.join(', ')}`)
  expect(
    destinations && typeof destinations === 'object' && !Array.isArray(destinations),
    'destinations',
    "an object such as { webhook: 'analytics' }",
  )
  for (const [plugin, needs] of Object.entries(destinations)) {
    expect(areNames(needs), `destinations.${plugin}`, 'a category or a list of them')
  }
  expect(mode === 'opt-in' || mode === 'opt-out', 'mode', "'opt-in' or 'opt-out'")
  expect(areNames(storage), 'storage', 'a category or a list of them')
  expect(!manager || typeof manager === 'function', 'manager', 'a function that takes "set"')
}
