import { snapshot, type CallArgs, type Data, type Payload, type Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption, isObject, isPlainObject, isThenable } from '@x/core/kit'

type Values = object | null | undefined

/** Values to add, or a function of the payload that returns them. It may be async, or return nothing. */
export type Enrichment = Data | ((payload: Payload) => Values | PromiseLike<Values>)

/** The options of `enrich()`. */
export interface EnrichOptions<Name extends string = string> {
  /** Added to `track`, `page` and `screen`. */
  properties?: Enrichment
  /** Added to `identify` and `group`. */
  traits?: Enrichment
  /** Added to all six calls. */
  context?: Enrichment
  /** Lets the added values win over the caller's. Default `false`. */
  overwrite?: boolean
  /** Default `enrich`. */
  name?: Name
}

type Field = 'properties' | 'traits' | 'context'

/** Builds a new object, since an earlier hook may have put one of the app's own in the payload. */
function merge(own: Data | undefined, added: Data, overwrite?: boolean): Data {
  const result = { ...own }
  for (const key in added) {
    const value = added[key]
    const current = Object.hasOwn(result, key) ? result[key] : undefined
    if (isPlainObject(current) && isPlainObject(value)) result[key] = merge(current, value, overwrite)
    else if (value !== undefined && (overwrite || current === undefined)) result[key] = value
  }
  return result
}

/** Adds properties, traits and context to every event, at any depth. The caller's own values win. */
export function enrich<const Name extends string = 'enrich'>(
  options: EnrichOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const { name = 'enrich' as Name, overwrite, ...sources } = options
  checkKeys(name, options, ['properties', 'traits', 'context', 'overwrite', 'name'])
  const fields = Object.keys(sources) as Field[]
  const check = (field: Field, values: unknown): void =>
    checkOption(name, field, !values || isObject(values), 'an object or a function that returns one')
  for (const field of fields) check(field, typeof sources[field] !== 'function' && sources[field])

  function transform({ payload }: CallArgs): unknown {
    let pending: boolean | undefined
    const results = fields.map((field): unknown => {
      const take = (values: unknown): unknown => (check(field, values), snapshot(values))
      const source = (field === 'context' || payload[field]) && sources[field]
      const result = typeof source === 'function' ? source(payload) : source
      if (!isThenable(result)) return take(result)
      pending = true
      const promise = Promise.resolve(result).then(take)
      // If a later function throws, nothing else waits for this one.
      promise.catch(() => {})
      return promise
    })
    const add = (settled: unknown[]): void =>
      fields.forEach((field, index) => {
        if (settled[index]) payload[field] = merge(payload[field], settled[index] as Data, overwrite)
      })
    return pending ? Promise.all(results).then(add) : add(results)
  }

  return { name, ...callHooks('Start', transform) }
}
