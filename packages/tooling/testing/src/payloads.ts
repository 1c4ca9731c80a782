import type { Data, KeyValueStorage, Payload } from '@x/core'

/** Only plain objects and arrays have fields: a Date or a Set is one value. */
export const hasFields = (value: unknown): value is Data =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'

/** Each value in `value` that has no fields, with its path. The elements of a list share the path `list[]`. */
export function leaves(value: unknown, path = ''): [path: string, value: unknown][] {
  if (!hasFields(value)) return [[path, value]]
  return Object.entries(value).flatMap(([key, field]) => {
    if (Array.isArray(value)) return leaves(field, `${path}[]`)
    // Quoted, so that a key with a dot or a line break cannot pass for another field.
    if (!/^[\p{L}\p{N}_$-]+$/u.test(key)) return leaves(field, `${path}[${JSON.stringify(key)}]`)
    return leaves(field, path ? `${path}.${key}` : key)
  })
}

/** Names an event in a few words: `track "Order Completed"`, or `identify`. */
export function label({ type, event, name }: Partial<Payload>): string {
  const title = event ?? name
  return `${type?.replace(/Start$/, '')}${title === undefined ? '' : ` ${JSON.stringify(title)}`}`
}

/** Keeps a trial instance away from the `localStorage` of the test around it. */
export function memoryStorage(): KeyValueStorage {
  const items = new Map<string, unknown>()
  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
}
