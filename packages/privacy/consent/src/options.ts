import { checkKeys, checkOption, isObject } from '@x/core/kit'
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
  checkKeys(name, options, ['destinations', 'mode', 'storage', 'manager', 'name'])
  checkOption(name, 'destinations', isObject(destinations), "an object such as { webhook: 'analytics' }")
  for (const [plugin, needs] of Object.entries(destinations))
    checkOption(name, `destinations.${plugin}`, areNames(needs), 'a category or a list of them')
  checkOption(name, 'mode', mode === 'opt-in' || mode === 'opt-out', "'opt-in' or 'opt-out'")
  checkOption(name, 'storage', areNames(storage), 'a category or a list of them')
  checkOption(name, 'manager', !manager || typeof manager === 'function', 'a function that takes "set"')
}
