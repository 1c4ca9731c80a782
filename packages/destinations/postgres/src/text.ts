// Postgres stores neither a NUL nor half of a surrogate pair, and one of them would fail a whole insert.
import type { Data } from '@x/core'
import { mapDeep } from '@x/core/kit'

const REPLACEMENT = '\ufffd'
const UNSTORABLE = /[\0\p{Surrogate}]/gu

/** How `JSON.stringify` writes those characters. Plain text such as `\u0000` matches too, and comes to no harm. */
const MAY_BE_UNSTORABLE = /\\u(0000|d[89a-f])/

export const toStorableText = (text: string): string => text.replace(UNSTORABLE, REPLACEMENT)

function toStorableKey(key: string, source: Data, result: Data): string {
  let storable = toStorableText(key)
  if (storable === key) return key
  // Two keys may now look alike, and neither value may be lost.
  while (Object.hasOwn(source, storable) || Object.hasOwn(result, storable)) storable += REPLACEMENT
  return storable
}

/** The same JSON, with U+FFFD for each character that cannot be stored. Most has none, and is not parsed. */
export function toStorableJson(json: string): string {
  if (!json.includes('\\u') || !MAY_BE_UNSTORABLE.test(json)) return json
  const leaf = (value: unknown): unknown => (typeof value === 'string' ? toStorableText(value) : value)
  return JSON.stringify(mapDeep(JSON.parse(json), { leaf, key: toStorableKey }))
}
