import type { Data } from './types/payload'

const MAX_LEVELS = 32
const MAX_VALUES = 100_000

export const isObject = (value: unknown): value is Data =>
  typeof value === 'object' && !!value && !Array.isArray(value)

/** What to copy in place of an object that is not plain. */
function simplify(value: object): unknown {
  const { nodeName, nodeType, toJSON } = value as Data
  if (nodeType) return `[${String(nodeName)}]`
  if (value instanceof Error) return { ...value, name: value.name, message: value.message }
  if (value instanceof Map) return Object.fromEntries(value)
  if (typeof toJSON === 'function') return toJSON.call(value)
  return Symbol.iterator in value || {}.toString.call(value) === '[object Object]' ? value : String(value)
}

/**
 * A deep copy made of JSON values and dates. A cycle becomes `[Circular]`, a throwing getter `[Unreadable]`,
 * a BigInt its digits, a Map an object and a Set an array; functions and symbols become `undefined`, and `__proto__` is left out.
 * Throws only past 32 levels or 100,000 values.
 */
export function snapshot<Value>(root: Value): Value {
  const ancestors: unknown[] = []
  let room = MAX_VALUES

  function copy(value: unknown, level: number): unknown {
    if (level > MAX_LEVELS) room = -1
    for (let above = 0; above < level; above++) if (ancestors[above] === value) return '[Circular]'
    ancestors[level] = value
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      if (value instanceof Date) return new Date(value)
      if (!Array.isArray(value)) value = simplify(value as object)
      if (typeof value !== 'object' || !value) return read([value], 0, level)
      if (Symbol.iterator in value) {
        const list: unknown[] = []
        for (const item of value as Iterable<unknown>) list.push(read([item], 0, level))
        return list
      }
    }
    const result: Data = {}
    for (const key of Object.keys(value as Data)) {
      const item = read(value as Data, key, level)
      if (key !== '__proto__') result[key] = item
    }
    return result
  }

  function read(source: object, key: string | number, level: number): unknown {
    let value: unknown
    try {
      value = (source as Data)[key]
      if (typeof value === 'object') value &&= copy(value, level + 1)
      else if (typeof value === 'bigint') value = String(value)
      else if (typeof value === 'function' || typeof value === 'symbol') value = undefined
    } catch {
      value = '[Unreadable]'
    }
    if (--room < 0) throw new RangeError(`The event has over ${MAX_LEVELS} levels or ${MAX_VALUES} values`)
    return value
  }

  return read([root], 0, -1) as Value
}

/** A copy to show, or nothing if a hook has made the payload too large to copy. */
export function tryCopy<Value>(payload: Value): Value | undefined {
  try {
    return snapshot(payload)
  } catch {
    return undefined
  }
}
