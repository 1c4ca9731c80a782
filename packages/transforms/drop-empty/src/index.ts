import type { CallArgs, Data, Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption, isPlainObject, mapDeep, type DeepMapper } from '@x/core/kit'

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

const isEmptyByDefault = (value: unknown): boolean =>
  Array.isArray(value) || isPlainObject(value)
    ? !Object.keys(value).length
    : value == null || value === '' || Number.isNaN(value)

/** Removes `null`, `undefined`, `''`, `NaN` and containers left empty from properties and traits. */
export function dropEmpty<const Name extends string = 'drop-empty'>(
  options: DropEmptyOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const { name = 'drop-empty' as Name, isEmpty = (_value, _key, byDefault) => byDefault } = options
  checkKeys(name, options, ['isEmpty', 'name'], 'warn')
  checkOption(name, 'isEmpty', typeof isEmpty === 'function', 'a function')
  const cleaner: DeepMapper = { keep: (value, key) => !isEmpty(value, key, isEmptyByDefault(value)) }

  // It builds new containers: `delete` slows an object for every later hook, and the object may be the app's.
  function transform({ payload }: CallArgs): void {
    payload.properties &&= mapDeep(payload.properties, cleaner) as Data
    payload.traits &&= mapDeep(payload.traits, cleaner) as Data
  }

  return { name, ...callHooks('Start', transform) }
}
