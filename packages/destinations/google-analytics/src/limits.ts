// GA silently discards names and values beyond its limits. This makes them valid, and says what that cost.
import type { Data } from '@x/core'
import { isObject, truncate } from '@x/core/kit'

/** What GA accepts in one set of parameters. */
export interface Limits {
  count: number
  nameLength: number
  valueLength: number
  /** The names whose values may be longer. */
  longer?: Record<string, number>
  isReserved(name: string): boolean
  /** Google's own names, which are valid as they are and do not count. */
  standard?: RegExp
  /** The limits of each entry of `items`. */
  items?: Limits
}

/** Is told what had to be cut or left out. */
export type Report = (problem: string) => void

export const NAME_LENGTH = 40
export const ID_LENGTH = 256
const MAX_ITEMS = 200

/** GA's own identity and routing: as a parameter, one of these would replace the plugin's. */
export const isIdentity = (name: string): boolean => /^(user_id|user_properties|send_to)$/.test(name)

const RESERVED_USER_PROPERTIES =
  /^([csu]id|(customer|session|user|sfmc)_?id|first_(open|visit)_.*|last_(advertising|deep_link|gclid).*|(lifetime_user|non_personalized)_.*|session_number)$/

const STANDARD_ITEM_PARAMS =
  /^(item_(id|name|brand|variant|category[2-5]?|list_(id|name))|promotion_(id|name)|creative_(name|slot)|affiliation|coupon|currency|discount|google_business_vertical|index|location_id|price|quantity)$/

export const USER_LIMITS: Limits = {
  count: 25,
  nameLength: 24,
  valueLength: 36,
  isReserved: (name) => RESERVED_USER_PROPERTIES.test(name),
}

/** The limits of an event's parameters. gtag and the Measurement Protocol differ in an item's `customCount`. */
export function eventLimits(valueLength: number, customCount: number): Limits {
  const limits = { count: 25, nameLength: NAME_LENGTH, valueLength, isReserved: isIdentity }
  return { ...limits, items: { ...limits, count: customCount, standard: STANDARD_ITEM_PARAMS } }
}

export function cut(text: string, length: number, key: string, report: Report): string {
  if (text.length > length) report(`"${key}" was cut to ${length} characters`)
  return truncate(text, length)
}

/** A name that GA accepts. One that is reserved, or starts wrongly, gets the prefix `x_`. */
export function toName(
  text: string,
  { nameLength, isReserved, standard }: Pick<Limits, 'nameLength' | 'isReserved' | 'standard'>,
  report: Report,
): string {
  const name = text.replace(/[^\p{L}\p{M}\d_]+/gu, '_')
  const isValid = standard?.test(name) || (/^(?!(firebase|ga|google)_)\p{L}/u.test(name) && !isReserved(name))
  return cut(isValid ? name : `x_${name}`, nameLength, text, report)
}

/** The values at any depth, under joined keys: `{ a: { b: 1 } }` gives `['a_b', 1]`. */
const flatten = (data: Data, prefix: string = ''): [string, unknown][] =>
  Object.entries(data).flatMap(([key, given]): [string, unknown][] => {
    const value = given instanceof Date ? given.toJSON() : given
    if (isObject(value)) return flatten(value, `${prefix}${key}_`)
    return value == null ? [] : [[prefix + key, value]]
  })

function toValue(name: string, key: string, value: unknown, limits: Limits, report: Report): unknown {
  const { items, longer, valueLength } = limits
  if (typeof value === 'boolean' || Number.isFinite(value)) return value
  if (items && name === 'items' && Array.isArray(value) && value.every(isObject)) {
    if (value.length > MAX_ITEMS) report(`"${key}" was cut to ${MAX_ITEMS} entries`)
    return value.slice(0, MAX_ITEMS).map((item) => toParams(item, items, report))
  }
  const text = Array.isArray(value) ? JSON.stringify(value) : String(value)
  return cut(text, Number(longer?.[name]) || valueLength, key, report)
}

/** Flat values within the limits. A list other than `items` becomes JSON. */
export function toParams(data: Data, limits: Limits, report: Report): Data {
  const params: Data = {}
  let used = 0
  for (const [key, value] of flatten(data)) {
    const name = toName(key, limits, report)
    if (Object.hasOwn(params, name)) report(`"${key}" was left out, since another key is "${name}" too`)
    else if (!limits.standard?.test(name) && ++used > limits.count)
      report(`"${key}" was left out, since the limit is ${limits.count}`)
    else params[name] = toValue(name, key, value, limits, report)
  }
  return params
}
