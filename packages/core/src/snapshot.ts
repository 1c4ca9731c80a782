import type { Data } from './types/payload'

const MAX_LEVELS = 32
const MAX_VALUES = 100_000

export const isObject = (value: unknown): value is Data =>
  !!value && typeof value === 'object' && !Array.isArray(value)

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function'

/** The plain data that stands for an object of some class. */
function simplify(value: Data): unknown {
  if (value instanceof Map) return Object.fromEntries(value)
  if (value instanceof Set) return [...value]
  if (value instanceof Error) return { name: value.name, message: value.message }
  // DOM nodes, windows and binary data are large, and no vendor can use them.
  if (value.cloneNode || value.window === value || ArrayBuffer.isView(value)) return {}.toString.call(value)
  return isFunction(value.toJSON) ? value.toJSON() : value
}

/**
 * A deep copy made of JSON values and dates. A cycle becomes `[Circular]`, a BigInt its digits, a Map an object
 * and a Set an array; functions, symbols and throwing getters become `undefined`; `__proto__` is left out.
 * Throws only past 32 levels or 100,000 values.
 */
export function snapshot<Value>(root: Value): Value {
  const ancestors: unknown[] = []
  let room = MAX_VALUES

  function copyObject(value: unknown, level: number): unknown {
    if (value instanceof Date) return new Date(value)
    for (let above = 0; above < level; above++) if (ancestors[above] === value) return '[Circular]'
    if (level > MAX_LEVELS) room = -1
    ancestors[level++] = value
    if (!Array.isArray(value) && (value as Data).constructor !== Object) value = simplify(value as Data)
    if (Array.isArray(value)) {
      const list: unknown[] = []
      while (list.length < value.length) list.push(copy(value, list.length, level))
      return list
    }
    if (!isObject(value)) return copy([value], 0, level)
    const fields: Data = {}
    for (const key of Object.keys(value)) if (key !== '__proto__') fields[key] = copy(value, key, level)
    return fields
  }

  function copy(source: object, key: string | number, level: number): unknown {
    let result: unknown
    try {
      const value = (source as Data)[key]
      if (typeof value === 'object') result = value && room > 0 ? copyObject(value, level) : value
      else if (typeof value === 'bigint') result = String(value)
      else if (typeof value !== 'function' && typeof value !== 'symbol') result = value
    } catch {
      // A throwing getter, or a limit passed further down, which the next line throws again.
    }
    if (--room < 0) throw new Error('Over 32 levels or 100,000 values')
    return result
  }

  return copy([root], 0, 0) as Value
}

/** A copy for someone else to keep: deep for a call's payload, shallow for the fields of any other event. */
export const copyOf = <Fields extends Data>(fields: Fields): Fields =>
  (fields.meta ?? fields.properties ?? fields.traits) ? snapshot(fields) : { ...fields }
