// Numbers that a state gives to a person: those with a layout of their own, and any after its name.
import { namesId } from '../keys'
import { amongNumbers, labelled } from './numbers'
import { labelAt, search, type Finder } from './search'

const MONTH_AND_DAY = String.raw`(?:0[1-9]|1[0-2])[0-3]\d`

const LAYOUTS = Object.values({
  unitedStates: String.raw`(?!000)\d{3}(?:-\d\d-|\.\d\d\.| \d\d (?!\d{4} \d))\d{4}`,
  unitedKingdom: String.raw`[A-Z]{2}(?: \d\d \d\d \d\d | ?\d{6} ?)[A-D]`,
  brazil: String.raw`\d{3}\.\d{3}\.\d{3}-\d\d`,
  italy: String.raw`[A-Z]{6}\d\d[A-Z]\d\d[A-Z]\d{3}[A-Z]`,
  switzerland: String.raw`756\.\d{4}\.\d{4}\.\d\d`,
  china: String.raw`[1-8]\d{5}(?:19|20)\d\d${MONTH_AND_DAY}\d{3}X`,
  korea: String.raw`\d\d${MONTH_AND_DAY}-[1-4]\d{6}`,
})
const LAID_OUT = new RegExp(String.raw`(?<!\w|\d[.-])(?:${LAYOUTS.join('|')})(?!\w|[.-]\d)`, 'g')

const ANY_NUMBER = /(?<!\w)[A-Z]{0,2}\d(?:[ .-]?\d){5,17}-?[A-Z]?(?!\w)/g
const LABEL = labelled(
  'ssn|social_security|my_social|tax_id|steuer_id|passport|aadhaa?r|cpf|dni|nie|nif|pesel|bsn|nhs|person_?nummer|身份证|снилс',
)

export const findNationalIds: Finder = amongNumbers((text, key) => [
  ...search(text, LAID_OUT, (_, index) => !namesId(labelAt(text, index, key))),
  ...search(text, ANY_NUMBER, (_, index) => LABEL.test(labelAt(text, index, key))),
])
