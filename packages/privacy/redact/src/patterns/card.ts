// Payment cards: the digits in a card's layout, from a known issuer's range, with a valid check digit.
import { namesId } from '../keys'
import { CARD_LABEL } from '../labels'
import { amongNumbers, digitsOf } from './numbers'
import { labelAt, search, type Finder } from './search'

/** A space stands for any usual separator. */
const LAYOUTS = String.raw`\d{13,19}|\d{8} \d{8}|\d{4} (?:\d{6} \d{4,6}|\d{8} \d{4}|\d{4} \d{4} \d{1,4}(?: \d{3})?)`
const CANDIDATE = new RegExp(
  String.raw`(?<!\d)(?:${LAYOUTS.replaceAll(' ', String.raw`(?:\s?[-./_]\s?|,|\s{1,2})`)})(?!\d)`,
  'g',
)

/** How the numbers of each length start. A time such as 30122026101500 is left out. */
const ISSUERS: Record<number, RegExp> = {
  14: /^3(?!0[01]\d(19|20)\d\d)[0689]/,
  15: /^3[47]/,
  16: /^(2[2-7]|[3-6]|8[126]|9[78])/,
  19: /^(4|6(011|2|304|759))/,
}
const CARD_LENGTH = 16
const MIN_LENGTH = 13

function passesLuhn(digits: string): boolean {
  const doubled = [...digits].reverse().map((digit, at) => (at % 2 && +digit < 9 ? (+digit * 2) % 9 : +digit))
  return doubled.reduce((sum, digit) => sum + digit) % 10 === 0
}

const isCard = (digits: string): boolean => !!ISSUERS[digits.length]?.test(digits) && passesLuhn(digits)

/** Whether the digits belong to a longer word, a decimal number or an id with dashes. */
function isPartOfMore(text: string, start: number, found: string): boolean {
  const before = text.slice(Math.max(0, start - 2), start)
  const after = text.slice(start + found.length, start + found.length + 2)
  if (/[a-z]$/i.test(before) || /^[a-z]/i.test(after)) return true
  return !/\D/.test(found) && (/\d[.-]$|_$/.test(before) || /^[.-]\d/.test(after))
}

export const findCards: Finder = amongNumbers((text, key) =>
  search(text, CANDIDATE, (found, index) => {
    const digits = digitsOf(found)
    const label = labelAt(text, index, key)
    // A mistyped number gives as much away as a right one.
    if (CARD_LABEL.test(label) && digits.length >= MIN_LENGTH) return true
    if (isPartOfMore(text, index, found) || (digits === found && namesId(label))) return false
    if (isCard(digits)) return true
    // A last group of three may be something else.
    const short = found.replace(/\D+\d{3}$/, '')
    return short !== found && isCard(digits.slice(0, CARD_LENGTH)) && short.length
  }),
)
