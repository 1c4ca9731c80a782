// Making ids, and the one rule for taking them.
import { isObject } from './objects'

const TEMPLATE = 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'
/** A byte gives two of the template's 30 random digits. */
const BYTES_PER_ID = 15

const codesOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0))

/**
 * Makes a source of random UUIDs, which draws the bytes for `batch` of them at a time. In a browser
 * `crypto.randomUUID` would be a third of an event's cost, and a page without HTTPS has none.
 */
export function createUuids(batch: number): () => string {
  const digits = codesOf('0123456789abcdef')
  const codes = codesOf(TEMPLATE)
  const places = [...codes.keys()].filter((place) => TEMPLATE[place] === 'x')
  const bytes = new Uint8Array(BYTES_PER_ID * batch)
  let left = 0
  return () => {
    try {
      left ||= crypto.getRandomValues(bytes).length
    } catch {
      // React Native has no `crypto`, and Cloudflare Workers refuse it outside a request.
      while (left < BYTES_PER_ID) bytes[left++] = Math.random() * 256
    }
    left -= BYTES_PER_ID
    for (let index = 0; index < BYTES_PER_ID; index++) {
      const byte = bytes[left + index]!
      codes[places[2 * index]!] = digits[byte >> 4]!
      codes[places[2 * index + 1]!] = digits[byte & 15]!
    }
    return String.fromCharCode(...codes)
  }
}

let nextUuid: (() => string) | undefined

/** A random UUID, on any runtime. */
export const uuid = (): string => (nextUuid ??= createUuids(1))()

/** One word. `[object Object]`, a date and a printed document are not. */
const ID_TEXT = /^[^\s{}[\]]+$/

/** The text of a database's id object, such as an `ObjectId`: one whose own `toString` gives one word. */
export function textOfIdObject(value: unknown): string | undefined {
  if (!isObject(value) || value instanceof Error || ArrayBuffer.isView(value)) return undefined
  try {
    const text: unknown = value.toString()
    return typeof text === 'string' && ID_TEXT.test(text) ? text : undefined
  } catch {
    return undefined
  }
}

/**
 * An id as text, or `null` for `null`, `undefined` and `''`. It takes text, a BigInt, an id object and a number
 * that has kept all its digits. For anything else it throws a `TypeError` that names `field`.
 */
export function toId(value: unknown, field: string = 'id'): string | null {
  if (typeof value === 'string' || value == null) return value || null
  const isExact = typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER
  const text = isExact || typeof value === 'bigint' ? String(value) : textOfIdObject(value)
  if (text) return text
  const given = typeof value === 'number' ? value : `this ${typeof value}`
  throw new TypeError(`"${field}" must be text, a safe number, a BigInt or an id object, not ${given}`)
}
