import { CALLS, type CallArgs, type Data, type Plugin } from '@x/core'
import { toSnakeCase } from './words'

/** The options of `snakecase()`. */
export interface SnakecaseOptions<Name extends string = string> {
  /** Renames events too: `Order Completed` becomes `order_completed`. Default `false`. */
  events?: boolean
  /** Keys and event names to leave as they are, beside those that start with `$`. */
  keep?: readonly string[]
  /** Default `snakecase`. */
  name?: Name
}

/** An app has few keys, unless it uses ids as keys; then the cache starts afresh at this size. */
const MAX_CACHED = 1000

const isPlain = (value: unknown): value is Data =>
  !!value && typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value))

/** Renames the keys of properties and traits to snake_case, at any depth. */
export function snakecase<const Name extends string = 'snakecase'>({
  name = 'snakecase' as Name,
  events,
  keep = [],
}: SnakecaseOptions<Name> = {}): Plugin & { name: NoInfer<Name> } {
  if (!Array.isArray(keep) || !keep.every((key) => typeof key === 'string')) {
    throw new TypeError(`${name}: "keep" must be a list of keys`)
  }
  const cache = new Map<string, string>()

  function rename(key: string): string {
    let renamed = cache.get(key)
    if (!renamed) {
      if (cache.size >= MAX_CACHED) cache.clear()
      renamed = key.startsWith('$') || keep.includes(key) ? key : toSnakeCase(key)
      // Assigning to this name would replace the object's prototype.
      if (renamed === '__proto__') renamed = key
      cache.set(key, renamed)
    }
    return renamed
  }

  function transform({ payload, instance }: CallArgs): void {
    function convert(data: unknown): unknown {
      if (Array.isArray(data)) return data.map(convert)
      if (!isPlain(data)) return data
      const result: Data = {}
      for (const key in data) {
        let renamed = rename(key)
        if (renamed !== key && (Object.hasOwn(data, renamed) || Object.hasOwn(result, renamed))) {
          const error = new Error(
            `${name}: "${key}" was left as it is, since another key is "${renamed}" too`,
          )
          instance.dispatch({ type: 'error', plugin: name, error, rid: payload.meta.rid })
          renamed = key
        }
        result[renamed] = convert(data[key])
      }
      return result
    }

    payload.properties &&= convert(payload.properties) as Data
    payload.traits &&= convert(payload.traits) as Data
    if (events) payload.event &&= rename(payload.event)
  }

  return { name, ...Object.fromEntries(CALLS.map((call) => [`${call}Start`, transform])) }
}
