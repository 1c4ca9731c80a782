// Telling kinds of value apart, and walking nested data.
import type { Data } from '../types/payload'

/** Whether it is an object of any class, but no array. */
export const isObject = (value: unknown): value is Data =>
  !!value && typeof value === 'object' && !Array.isArray(value)

/** Whether it is an object of no class, as a literal or `JSON.parse` makes. */
export function isPlainObject(value: unknown): value is Data {
  if (!value || typeof value !== 'object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function'

/** Whether `await` would wait for it. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as Partial<PromiseLike<unknown>> | undefined)?.then)

/** What `mapDeep` does at each place. The key of an array's item is its index. */
export interface DeepMapper {
  /** Replaces a value that is neither an array nor a plain object. */
  leaf?(value: unknown): unknown
  /** Renames a key of `source`. `result` has the keys so far, so that a clash can be avoided. */
  key?(key: string, source: Data, result: Data): string
  /** Whether a value stays, once it has been mapped itself. */
  keep?(value: unknown, key: string | number): boolean
}

/** Rebuilds arrays and plain objects at any depth, and leaves `value` as it is. It must have no cycle. */
export function mapDeep(value: unknown, mapper: DeepMapper): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => mapDeep(item, mapper))
    return mapper.keep ? items.filter((item, index) => mapper.keep!(item, index)) : items
  }
  if (isPlainObject(value)) return mapFields(value, mapper)
  return mapper.leaf ? mapper.leaf(value) : value
}

function mapFields(source: Data, mapper: DeepMapper): Data {
  const result: Data = {}
  for (const key in source) {
    const newKey = mapper.key ? mapper.key(key, source, result) : key
    const mapped = mapDeep(source[key], mapper)
    // Assigning to `__proto__` would replace the object's prototype.
    if (newKey !== '__proto__' && (!mapper.keep || mapper.keep(mapped, key))) result[newKey] = mapped
  }
  return result
}
