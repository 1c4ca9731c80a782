// Checking a factory's options. No message shows a value, since it may be a secret.
import { isObject } from './objects'
import { nearest } from './text'

/** Throws a `TypeError` such as `acme: "apiKey" must be a non-empty string` unless `isValid`. */
export function checkOption(
  plugin: string,
  option: string,
  isValid: unknown,
  expected: string,
): asserts isValid {
  if (!isValid) throw new TypeError(`${plugin}: "${option}" must be ${expected}`)
}

/**
 * Names each key of `options` that is not `known`, with the nearest one that is. Choose `warn` if a release of
 * the plugin has ignored such keys, so that its users' programs keep working.
 */
export function checkKeys(
  plugin: string,
  options: unknown,
  known: readonly string[],
  onUnknown: 'throw' | 'warn' = 'throw',
): void {
  for (const key of isObject(options) ? Object.keys(options) : []) {
    if (known.includes(key)) continue
    const meant = nearest(key, known, Math.ceil(key.length / 2))
    const hint = meant ? `. Did you mean "${meant}"?` : ''
    const message = `${plugin}: "${key}" must be one of ${known.join(', ')}${hint}`
    if (onUnknown === 'throw') throw new TypeError(message)
    console.warn(`[@x] ${message}`)
  }
}
