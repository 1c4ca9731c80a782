// What is known about a value from the keys above it.
import type { Data } from '@x/core'
import { namesPrivate, wordsOf } from './keys'
import { matcherOf, type Path } from './matchers'
import { MASK, type RedactRule } from './rules'

export interface Place {
  /** The rule that names this value, or something that holds it. */
  rule?: RedactRule | undefined
  /** The words of the nearest key, which tell the patterns what to expect. */
  key: string
}

export const ROOT: Place = { key: '' }

/** The place under `key` in `parent`. Inside text there is no `path`. */
export type Enter = (parent: Place, key: string | number, path?: Path) => Place

/** A boolean sent as text, as in `has_password: 'yes'`. */
const FLAG = /^(true|false|yes|no|on|off|(en|dis)abled)$/i

const MASK_RULE: RedactRule = { action: (text) => (FLAG.test(text) ? text : MASK) }

/** Keys that say nothing by themselves, as in `card: { number }`. */
const EMPTY_KEY = /^(number|value)$/

/** Some keys are read together with their parent, as in `bank: { account }` and `cookies: { sid }`. */
const withParent = ({ key }: Place, words: string): string =>
  words === 'account' || key === 'cookies' ? wordsOf(`${key} ${words}`) : words

/** A form nests its fields in their names, as in `user[password][first]`. */
const hasPrivateParent = (key: string): boolean =>
  key.endsWith(']') && key.split('[').some((part) => namesPrivate(wordsOf(part)))

/** In `{ name: 'password', value }`, as forms and headers are listed, the name stands for the value's key. */
export const NAME_KEYS: readonly string[] = ['name', 'key', 'field', 'label', 'type']
const VALUE_KEY = /^((old|new)_?)?value$|^answer$/i
const PRICE = /^\d+\.\d\d$/

/** Whether a member may be the value of such a pair. An amount is not, as in `{ type: 'phone', value: 499 }`. */
export const isPairValue = (key: string, value: unknown): boolean =>
  VALUE_KEY.test(key) && (typeof value === 'string' ? !PRICE.test(value) : typeof value !== 'number')

/** The place of the value in `pair`. A rule for the key `value` itself comes first. */
export function placeOfPair(enter: Enter, place: Place, pair: Data): Place {
  const places = NAME_KEYS.flatMap((nameKey): Place[] => {
    const name = pair[nameKey]
    if (!name || typeof name !== 'string') return []
    const named = enter(place, name)
    // A name of several words may be a product's, such as a chocolate cookie, and data must not switch redaction off.
    const onlyGuidesPatterns = name.includes(' ') || named.rule?.action === 'keep'
    return [onlyGuidesPatterns ? { key: named.key } : named]
  })
  return [place, ...places].find(({ rule }) => rule) ?? places[0] ?? place
}

export function createEnter(rules: readonly RedactRule[], defaults: boolean): Enter {
  const matchers = rules.map(matcherOf)
  return (parent, key, path) => {
    const own = rules.find((_, at) => matchers[at]?.(String(key), path))
    if (typeof key === 'number') return { rule: own ?? parent.rule, key: parent.key }
    const words = withParent(parent, wordsOf(key))
    const isPrivate = defaults && (namesPrivate(words) || hasPrivateParent(key))
    return {
      rule: own ?? (isPrivate ? MASK_RULE : parent.rule),
      key: EMPTY_KEY.test(words) ? parent.key : words,
    }
  }
}
