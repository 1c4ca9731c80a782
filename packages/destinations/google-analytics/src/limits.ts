import type { Data } from '@x/core'

/** What GA accepts in one set of parameters or user properties. */
export interface Limits {
  count: number
  nameLength: number
  valueLength: number
  reserved: RegExp
  /** Limits of each entry of `items`, where such a list is allowed. */
  items?: Limits
  /** Names that do not count. */
  standard?: RegExp
}

/** Is told what had to be cut or left out. */
export type Report = (problem: string) => void

const PAGE_LENGTHS: Data = { page_location: 1000, page_referrer: 420, page_title: 300 }

/** GA's own identity and routing: as a parameter, one of these would replace the plugin's. */
const RESERVED_PARAMS = /^(user_id|user_properties|send_to)$/

/** The limits of user properties. */
export const USER_LIMITS: Limits = {
  count: 25,
  nameLength: 24,
  valueLength: 36,
  reserved:
    /^([csu]id|(customer|session|user)_?id|first_(open|visit)_.*|last_(advertising|deep_link|gclid).*|lifetime_user_engagement|non_personalized_ads|session_number|sfmc_id)$/,
}

/** The limits of event parameters, given the longest value and how many custom parameters an item may have. */
export function eventLimits(valueLength: number, itemCount: number): Limits {
  const limits = { count: 25, nameLength: 40, valueLength, reserved: RESERVED_PARAMS }
  const standard =
    /^(item_(id|name|brand|variant|category[2-5]?|list_(id|name))|affiliation|coupon|discount|index|location_id|price|quantity)$/
  return { ...limits, items: { ...limits, count: itemCount, standard } }
}

/** The start of the text, never ending in half a character. */
export function cut(text: string, length: number, label: string, report: Report): string {
  if (text.length <= length) return text
  report(`${label} was cut to ${length} characters`)
  return text.slice(0, length).replace(/\p{Cs}$/u, '')
}

/** A name that GA accepts. One that is reserved, or starts wrongly, gets the prefix `x_`. */
export function toName(text: string, length: number, reserved: RegExp, report: Report): string {
  const name = text.replace(/[^\p{L}\p{M}\d_]+/gu, '_')
  const valid = /^(?!(firebase|ga|google)_)\p{L}/u.test(name) && !reserved.test(name)
  return cut(valid ? name : `x_${name}`, length, `the name "${text}"`, report)
}

const isContainer = (value: unknown): value is Data =>
  typeof value === 'object' && !!value && !(value instanceof Date)

/** Flat values within the limits. `{ a: { b: 1 } }` becomes `{ a_b: 1 }`, and a list becomes JSON. */
export function toParams(data: Data, limits: Limits, report: Report): Data {
  const params: Data = {}
  let room = limits.count

  function add(key: string, value: unknown): void {
    if (value instanceof Date) value = value.toJSON()
    if (value == null) return
    if (isContainer(value) && !Array.isArray(value)) {
      for (const inner in value) add(`${key}_${inner}`, value[inner])
      return
    }
    const name = toName(key, limits.nameLength, limits.reserved, report)
    if (Object.hasOwn(params, name)) return report(`"${key}" was left out: another key is "${name}" too`)
    if (!limits.standard?.test(name) && room-- <= 0)
      return report(`"${key}" was left out: the limit is ${limits.count}`)

    if (name === 'items' && limits.items && Array.isArray(value) && value.every(isContainer)) {
      params.items = value.map((item) => toParams(item, limits.items!, report))
    } else if (typeof value === 'boolean' || Number.isFinite(value)) {
      params[name] = value
    } else {
      const text = Array.isArray(value) ? JSON.stringify(value) : String(value)
      params[name] = cut(text, Math.max(limits.valueLength, +PAGE_LENGTHS[name]! || 0), `"${key}"`, report)
    }
  }

  for (const key in data) add(key, data[key])
  return params
}
