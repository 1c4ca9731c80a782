// What the patterns for numbers share.
import { namesId } from '../keys'
import { NATIONAL_ID_LABEL } from '../labels'
import type { Finder } from './search'

export const digitsOf = (text: string): string => text.replace(/\D/g, '')

/** The start of a date, in either order, or of a span of hours. */
export const DATE = /^(19|20)\d\d-\d\d-\d\d|^\d\d([./-])\d\d\2(19|20)\d\d\b|^\d\d\.\d\d\.? ?-/

/** Keys such as `sms_sent_at` and `duration_ms`. */
const TIME_KEY = /_(at|[tmn]s)$/

const ENOUGH_DIGITS = /\d(?:\D{0,8}\d){5}|[A-Z]\d\d/
const WORD_BESIDE_SPACE = /\p{L}{2}\s|\s\p{L}{2}/u

/** An id's key does not excuse a number with a country code, or an id that a state gave. */
const isId = (text: string, key: string): boolean =>
  (namesId(key) || TIME_KEY.test(key)) &&
  !WORD_BESIDE_SPACE.test(text) &&
  !text.startsWith('+') &&
  !NATIONAL_ID_LABEL.test(key)

/** Limits a finder to text that has enough digits and is no id. A `+` after a word is a space, as in a query string. */
export const amongNumbers =
  (find: Finder): Finder =>
  (text, key) => {
    const isWorthIt = ENOUGH_DIGITS.test(text) && !isId(text, key)
    return isWorthIt ? find(text.replace(/(?<=[\w)])\+/g, ' '), key) : []
  }
