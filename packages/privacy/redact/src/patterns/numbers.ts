// What the patterns for numbers share.
import { namesId } from '../keys'
import type { Finder } from './search'

export const digitsOf = (text: string): string => text.replace(/\D/g, '')

const SIX_DIGITS = /\d(?:\D{0,8}\d){5}/
const WORD_BESIDE_SPACE = /\p{L}{2}\s|\s\p{L}{2}/u

/** Limits a finder to text that has enough digits and is no id. A `+` after a word is a space, as in a query string. */
export const amongNumbers =
  (find: Finder): Finder =>
  (text, key) => {
    const isWorthIt = SIX_DIGITS.test(text) && (!namesId(key) || WORD_BESIDE_SPACE.test(text))
    return isWorthIt ? find(text.replace(/(?<=[\w)])\+/g, ' '), key) : []
  }

/** Tests whether a label ends in one of `names`, perhaps followed by such words as `number is`. */
export const labelled = (names: string): RegExp =>
  new RegExp(`(?:^|_|[^ -~])(?:${names})(?:_?(?:number|nummer|num|no|nr|is|me|us|on|at|[号码番は]))*$`)
