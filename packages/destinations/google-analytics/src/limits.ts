import type { Data } from '@x/core'

/** What GA accepts in one set of parameters. `longer` has exceptions to `valueLength`; `standard` names do not count. */
export type Limits = readonly [
  count: number,
  nameLength: number,
  valueLength: number,
  reserved: RegExp,
  longer?: Record<string, number>,
  standard?: RegExp,
]

/** Is told what had to be cut or left out. */
export type Report = (problem: string) => void

/** GA's own identity and routing: as a parameter, one of these would replace the plugin's. */
export const RESERVED_PARAMS = /^(user_id|user_properties|send_to)$/

/** The limits of user properties. */
export const USER_LIMITS: Limits = [
  25,
  24,
  36,
  /^([csu]id|(customer|session|user|sfmc)_?id|first_(open|visit)_.*|last_(advertising|deep_link|gclid).*|(lifetime_user|non_personalized)_.*|session_number)$/,
]

/** The start of the text, never ending in half a character. */
export function cut(text: string, length: number, key: string, report: Report): string {
  if (text.length <= length) return text
  report(`"${key}" was cut to ${length} characters`)
  return text.slice(0, length).replace(/\p{Cs}$/u, '')
}

/** A name that GA accepts. One that is reserved, or starts wrongly, gets the prefix `x_`. */
export function toName(text: string, length: number, reserved: RegExp, report: Report): string {
  const name = text.replace(/[^\p{L}\p{M}\d_]+/gu, '_')
  const valid = /^(?!(firebase|ga|google)_)\p{L}/u.test(name) && !reserved.test(name)
  return cut(valid ? name : `x_${name}`, length, text, report)
}

const isObject = (value: unknown): value is Data =>
  !!value && typeof value === 'object' && !Array.isArray(value)

/** Flat values within the limits: `{ a: { b: 1 } }` becomes `{ a_b: 1 }`, and a list other than `items` JSON. */
export function toParams(data: Data, report: Report, limits: Limits, itemLimits?: Limits): Data {
  const [count, nameLength, valueLength, reserved, longer, standard] = limits
  const params: Data = {}
  let used = 0

  function add(key: string, value: unknown): void {
    if (value instanceof Date) value = value.toJSON()
    if (isObject(value)) {
      for (const inner in value) add(`${key}_${inner}`, value[inner])
    } else if (value != null) {
      const name = toName(key, nameLength, reserved, report)
      if (Object.hasOwn(params, name)) {
        report(`"${key}" was left out, since another key is "${name}" too`)
      } else if (!standard?.test(name) && ++used > count) {
        report(`"${key}" was left out, since the limit is ${count}`)
      } else if (itemLimits && name === 'items' && Array.isArray(value) && value.every(isObject)) {
        params[name] = value.map((item) => toParams(item, report, itemLimits))
      } else if (typeof value === 'boolean' || Number.isFinite(value)) {
        params[name] = value
      } else {
        const text = Array.isArray(value) ? JSON.stringify(value) : String(value)
        params[name] = cut(text, Number(longer?.[name]) || valueLength, key, report)
      }
    }
  }

  for (const key in data) add(key, data[key])
  return params
}
