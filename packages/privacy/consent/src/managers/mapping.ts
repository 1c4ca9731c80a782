// From a manager's own names to the categories of `consent()`.
import { checkKeys, checkOption, isObject } from '@x/core/kit'
import type { Categories } from '../categories'

/** For each category, what the visitor must have accepted in the manager. A list needs all of its entries. */
export type Mapping<Id> = Record<string, Id | readonly Id[]>

export interface IdRule {
  test(id: unknown): boolean
  /** Such as `a purpose's number`. */
  expected: string
}

export const NAME: IdRule = { test: (id) => !!id && typeof id === 'string', expected: 'a name' }

export const idsOf = <Id>(needs: Id | readonly Id[] | undefined): Id[] => [needs ?? []].flat() as Id[]

/** `manager: tcf` would hand the adapter `set` as its options, and events would wait for ever. */
export function checkAdapter(manager: string, options: unknown, keys: readonly string[]): void {
  checkOption('consent', 'manager', typeof options !== 'function', `${manager}(), with the parentheses`)
  checkKeys(manager, options, keys)
}

export function checkMapping(manager: string, option: string, given: unknown, rule: IdRule): void {
  checkOption(manager, option, isObject(given), 'an object with your categories as keys')
  for (const [category, needs] of Object.entries(given as object)) {
    const ids = idsOf(needs)
    // An empty list would grant the category whatever the visitor says.
    const isValid = ids.length > 0 && ids.every(rule.test)
    checkOption(manager, `${option}.${category}`, isValid, `${rule.expected}, or a list of them`)
  }
}

export const categoriesOf = <Id>(
  mapping: Mapping<Id>,
  isAccepted: (id: Id, category: string) => unknown,
): Categories =>
  Object.fromEntries(
    Object.entries(mapping).map(([category, needs]) => [
      category,
      idsOf(needs).every((id) => isAccepted(id, category)),
    ]),
  )
