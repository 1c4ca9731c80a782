// What is known about a value from the keys above it.
import { namesPrivate, wordsOf } from './keys'
import { matcherOf, type Path } from './matchers'
import type { RedactRule } from './rules'

export interface Place {
  /** The rule that names this value, or something that holds it. */
  rule?: RedactRule | undefined
  /** The words of the nearest key, which tell the patterns what to expect. */
  key: string
}

export const ROOT: Place = { key: '' }

/** The place under `key` in `parent`. Inside text there is no `path`. */
export type Enter = (parent: Place, key: string | number, path?: Path) => Place

const MASK_RULE: RedactRule = {}

/** Keys that say nothing by themselves, as in `card: { number }`. */
const EMPTY_KEY = /^(number|value)$/

/** A form nests its fields in their names, as in `user[password][first]`. */
const hasPrivateParent = (key: string): boolean =>
  key.endsWith(']') && key.split('[').some((part) => namesPrivate(wordsOf(part)))

/** In `{ name: 'password', value }`, as forms and headers are listed, the name stands for the value's key. */
export const NAME_KEYS: readonly string[] = ['name', 'key', 'field']

/** The place of `value` in such a pair, if it is no amount. A rule for the key `value` itself comes first. */
export function placeOfPair(enter: Enter, place: Place, name: unknown): Place {
  // A name of several words is that of a product, such as a chocolate cookie.
  const isKey = typeof name === 'string' && !name.includes(' ')
  return place.rule || !isKey ? place : enter(place, name)
}

export function createEnter(rules: readonly RedactRule[], defaults: boolean): Enter {
  const matchers = rules.map(matcherOf)
  return (parent, key, path) => {
    const own = rules.find((_, at) => matchers[at]?.(String(key), path))
    if (typeof key === 'number') return { rule: own ?? parent.rule, key: parent.key }
    const words = wordsOf(key)
    const isPrivate = defaults && (namesPrivate(words) || hasPrivateParent(key))
    return {
      rule: own ?? (isPrivate ? MASK_RULE : parent.rule),
      key: EMPTY_KEY.test(words) ? parent.key : words,
    }
  }
}
