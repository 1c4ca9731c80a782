import { CALLS, type CallArgs, type Data, type Plugin } from '@x/core'

/** The options of `dropEmpty()`. */
export interface DropEmptyOptions<Name extends string = string> {
  /**
   * Decides what is removed, in place of the default rule, whose answer is `byDefault`.
   * It sees an object or an array after that has been cleaned. An item's `key` is its index.
   */
  isEmpty?: (value: unknown, key: string | number, byDefault: boolean) => boolean
  /** Default `drop-empty`. */
  name?: Name
}

const isPlain = (value: unknown): value is Data =>
  !!value && typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value))

const isEmptyByDefault = (value: unknown): boolean =>
  Array.isArray(value) || isPlain(value)
    ? !Object.keys(value).length
    : value == null || value === '' || Number.isNaN(value)

/** Removes `null`, `undefined`, `''`, `NaN` and containers left empty from properties and traits. */
export function dropEmpty<const Name extends string = 'drop-empty'>({
  name = 'drop-empty' as Name,
  isEmpty = (_value, _key, byDefault) => byDefault,
}: DropEmptyOptions<Name> = {}): Plugin & { name: NoInfer<Name> } {
  if (typeof isEmpty !== 'function') throw new TypeError(`${name}: "isEmpty" must be a function`)

  const keeps = (value: unknown, key: string | number): boolean =>
    !isEmpty(value, key, isEmptyByDefault(value))

  // It builds new containers: `delete` slows an object for every later hook, and the object may be the app's.
  function clean(data: unknown): unknown {
    if (Array.isArray(data)) return data.map(clean).filter(keeps)
    if (!isPlain(data)) return data
    const result: Data = {}
    for (const key in data) {
      const value = clean(data[key])
      if (keeps(value, key)) result[key] = value
    }
    return result
  }

  function transform({ payload }: CallArgs): void {
    payload.properties &&= clean(payload.properties) as Data
    payload.traits &&= clean(payload.traits) as Data
  }

  return { name, ...Object.fromEntries(CALLS.map((call) => [`${call}Start`, transform])) }
}
