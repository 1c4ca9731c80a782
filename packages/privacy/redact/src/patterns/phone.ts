// Phone numbers: with a country code, in a national layout, or after a word such as "mobile".
import { namesId } from '../keys'
import { PHONE_LABEL } from '../labels'
import { amongNumbers, digitsOf, DATE } from './numbers'
import { labelAt, search, type Finder } from './search'

const GAP = '[ ./()-]{0,3}'
const START = String.raw`(?<![\w+]|\d[.-])`
const END = String.raw`(?![^\Wx]|x\D|[.-]\d)`

const INTERNATIONAL = new RegExp(
  String.raw`(?<!\w)(?:\((?=\+\d{1,3}\)))?\+ ?[1-9](?:${GAP}\d){8,14}${END}`,
  'g',
)
/** A signed amount or coordinate, such as +1000000.00 or +40.7127753. */
const DECIMAL = /^\+\d+\.\d{1,7}(?![\d.])/

/** A space stands for one separator. */
const NATIONAL_LAYOUTS = [
  // A trunk or exit prefix: Europe, Africa, most of Asia and Oceania.
  String.raw`(?:\(0\x20?|0\x20?\(|011\x20|00?)[1-9](?:${GAP}\d){7,12}`,
  // North America and Italy.
  String.raw`(?:\+?1 )?(?:\(\d{3}\) ?\d{3} ?|\d{3} \d{3} |[2-9]\d\d \d{3})\d{4}`,
  // Russia.
  String.raw`8 ?\(?[3489]\d\d\)? ?\d{3} \d\d \d\d`,
  // Latin America and China.
  String.raw`(?:\([1-9]\d\) ?|[2-9]\d |1[1-9] (?=9)|1[3-9]\d )9?\d{4} \d{4}`,
  // India, Spain and Poland.
  String.raw`[6-9]\d{4} \d{5}|[679]\d\d \d\d \d\d \d\d|[5-8]\d\d-\d{3}-\d{3}`,
]
const NATIONAL = new RegExp(
  `${START}(?:${NATIONAL_LAYOUTS.join('|').replace(/ (?![^[]*])/g, '(?:[ ./-]| - )')})${END}`,
  'g',
)
/** Short dates, a padded IP address, a US postal code, a decimal, six pairs, and round numbers side by side. */
const LOOK_ALIKE =
  /^\d\d([./-])\d\d\1\d\d |^\d\d\/20\d\d\b|^(\d{3}\.){3}\d{3}$|^\d{5}-\d{4}$|^\d+\.\d+$|^0[1-9] (\d\d ){4}\d\d$|^([1-9]\d*[05]0\b[ -]?)+$/
/** With no separator, only the usual mobile ranges count. */
const UNBROKEN = /^0([4-9]\d{8,9}|1[05-7]\d{8,9})$/

const ANY_DIGITS = new RegExp(String.raw`(?<![\d+(])[+(]?\d(?:${GAP}\d){6,14}${END}`, 'g')

function isNational(found: string, label: string): boolean {
  if (namesId(label) || DATE.test(found) || LOOK_ALIKE.test(found)) return false
  return found !== digitsOf(found) || UNBROKEN.test(found)
}

export const findPhones: Finder = amongNumbers((text, key) => [
  ...search(text, INTERNATIONAL, (found) => !DECIMAL.test(found)),
  ...search(text, NATIONAL, (found, index) => {
    // In an address, digits after a dash or between slashes are a part of its path.
    const isInPath = /^(\w-|.\/)$/.test(text.slice(Math.max(0, index - 2), index)) && /^[\d/]+$/.test(found)
    return !isInPath && isNational(found, labelAt(text, index, key))
  }),
  ...search(
    text,
    ANY_DIGITS,
    (found, index) => !DATE.test(found) && PHONE_LABEL.test(labelAt(text, index, key)),
  ),
])
