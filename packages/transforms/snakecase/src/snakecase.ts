import type { CallArgs, Data, Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption, mapDeep, report } from '@x/core/kit'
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

/** Renames the keys of properties and traits to snake_case, at any depth. */
export function snakecase<const Name extends string = 'snakecase'>(
  options: SnakecaseOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const { name = 'snakecase' as Name, events, keep = [] } = options
  checkKeys(name, options, ['events', 'keep', 'name'], 'warn')
  checkOption(
    name,
    'keep',
    Array.isArray(keep) && keep.every((key) => typeof key === 'string'),
    'a list of keys',
  )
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
    function key(old: string, source: Data, result: Data): string {
      const renamed = rename(old)
      if (renamed === old || !(Object.hasOwn(source, renamed) || Object.hasOwn(result, renamed)))
        return renamed
      report(instance, name, `"${old}" was left as it is, since another key is "${renamed}" too`, {
        rid: payload.meta.rid,
      })
      return old
    }

    payload.properties &&= mapDeep(payload.properties, { key }) as Data
    payload.traits &&= mapDeep(payload.traits, { key }) as Data
    if (events) payload.event &&= rename(payload.event)
  }

  return { name, ...callHooks('Start', transform) }
}
