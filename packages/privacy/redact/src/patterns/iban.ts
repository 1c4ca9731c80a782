// Bank accounts: an IBAN of its country's length, with valid check digits, or any number after its name.
import { ACCOUNT_LABEL } from '../labels'
import { amongNumbers, DATE } from './numbers'
import { labelAt, search, type Finder } from './search'

const CANDIDATE = /(?<![a-z\d])[a-z]{2} ?\d\d(?:[ .-]?[a-z\d]){11,29}/gi

/** The countries that have each length. */
const COUNTRIES: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IR IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
}

function hasValidCheck(iban: string): boolean {
  let rest = 0
  for (const character of iban.slice(4) + iban.slice(0, 4))
    rest = Number(`${rest}${parseInt(character, 36)}`) % 97
  return rest === 1
}

const NEARBY = 48
const ANY_NUMBER = /(?<![\w-])\d(?:[ -]?\d){5,21}(?!\w)/g

/** A bare "account" is a bank's only beside other bank details. */
const BANK_WORD = /bank|sort code|routing|bsb|ifsc/i

function isAccount(text: string, index: number, key: string): boolean {
  const label = labelAt(text, index, key)
  const isBare = /account(_is)?$/.test(label)
  return (
    ACCOUNT_LABEL.test(label) || (isBare && BANK_WORD.test(text.slice(Math.max(0, index - NEARBY), index)))
  )
}

/** How much of `found` is an IBAN, if any. */
function lengthOfIban(found: string, next: string, label: string): number {
  const country = found.slice(0, 2).toUpperCase()
  const length = Number(Object.entries(COUNTRIES).find(([, codes]) => codes.includes(country))?.[0])
  const last = length ? [...found.matchAll(/\w/g)][length - 1] : undefined
  if (!last) return 0
  const end = last.index + 1
  if (/[a-z\d]/i.test(found[end] ?? next)) return 0
  return label.endsWith('iban') || hasValidCheck(found.slice(0, end).replace(/\W/g, '')) ? end : 0
}

const findByCheckDigits: Finder = amongNumbers((text, key) =>
  search(text, CANDIDATE, (found, index) =>
    lengthOfIban(found, text.charAt(index + found.length), labelAt(text, index, key)),
  ),
)

const findByLabel: Finder = amongNumbers((text, key) =>
  search(text, ANY_NUMBER, (found, index) => !DATE.test(found) && isAccount(text, index, key)),
)

/** An id hardly ever has an IBAN's country, length and check digits, so a key such as `ref` does not excuse one. */
export const findIbans: Finder = (text, key) => [
  ...findByCheckDigits(text, key.endsWith('iban') ? key : ''),
  ...findByLabel(text, key),
]
