// Numbers that a state gives to a person: those with a layout of their own, and any after its name.
import { namesId } from '../keys'
import { NATIONAL_ID_LABEL } from '../labels'
import { amongNumbers, DATE } from './numbers'
import { labelAt, search, type Finder } from './search'

const MONTH_AND_DAY = String.raw`(?:0[1-9]|1[0-2])[0-3]\d`

const LAYOUTS = Object.values({
  unitedStates: String.raw`(?!000)\d{3}(?:-\d\d-|\.\d\d\.| \d\d (?!\d{4} \d))\d{4}`,
  unitedKingdom: String.raw`[A-Z]{2}(?: \d\d \d\d \d\d | ?\d{6} ?)[A-D]`,
  brazil: String.raw`\d{3}\.\d{3}\.\d{3}-\d\d`,
  chile: String.raw`\d\d?\.\d{3}\.\d{3}-[\dK]`,
  spain: String.raw`[XYZ\d]\d{7}[A-Z]`,
  india: String.raw`[A-Z]{3}P[A-Z]\d{4}[A-Z]`,
  mexico: String.raw`[A-Z]{4}\d\d${MONTH_AND_DAY}(?:[HM][A-Z]{5}\w\d|[A-Z\d]{3})`,
  italy: String.raw`[A-Z]{6}\d\d[A-Z]\d\d[A-Z]\d{3}[A-Z]`,
  switzerland: String.raw`756\.\d{4}\.\d{4}\.\d\d`,
  china: String.raw`[1-8]\d{5}(?:19|20)\d\d${MONTH_AND_DAY}\d{3}[\dX]`,
  korea: String.raw`\d\d${MONTH_AND_DAY}-[1-4]\d{6}`,
})
const LAID_OUT = new RegExp(String.raw`(?<!\w|\d[.-])(?:${LAYOUTS.join('|')})(?!\w|[.-]\d)`, 'g')

/** Digits, perhaps mixed with capitals. A space may come only before a digit. */
const ANY_NUMBER = /(?<!\w|\d[.-])(?=[A-Z]{0,6}-?\d)\w(?:[./-]?[A-Z\d]| \d){5,19}(?:\(\w\))?(?!\w)/g

export const findNationalIds: Finder = amongNumbers((text, key) => [
  ...search(text, LAID_OUT, (_, index) => !namesId(labelAt(text, index, key))),
  ...search(
    text,
    ANY_NUMBER,
    (found, index) => !DATE.test(found) && NATIONAL_ID_LABEL.test(labelAt(text, index, key)),
  ),
])
