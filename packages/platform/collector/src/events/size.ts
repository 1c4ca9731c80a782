// The limits on one event's size and shape.
import type { Data } from '@x/core'
import { BadEvent } from './fields'

/** Half of what the core copies. An event of the default size cannot have so many. */
const MAX_VALUES = 50_000
/** The longest that JSON writes a UTF-16 unit (`\u0000`) and a number. */
const MAX_UNIT_BYTES = 6
const MAX_NUMBER_BYTES = 25
/** Quotes, a colon and a comma. */
const PUNCTUATION = 4

interface Tally {
  readonly depth: number
  values: number
  /** No less than the size as JSON. */
  bytes: number
}

function count(value: unknown, level: number, tally: Tally): void {
  tally.values++
  tally.bytes += typeof value === 'string' ? value.length * MAX_UNIT_BYTES + PUNCTUATION : MAX_NUMBER_BYTES
  if (typeof value !== 'object' || !value) return
  if (level > tally.depth) throw new BadEvent(`it nests over ${tally.depth} levels`)
  if (Array.isArray(value)) {
    for (const item of value) count(item, level + 1, tally)
    return
  }
  for (const key in value) {
    tally.bytes += key.length * MAX_UNIT_BYTES + PUNCTUATION
    count((value as Data)[key], level + 1, tally)
  }
}

export const jsonBytes = (value: Data): number => new TextEncoder().encode(JSON.stringify(value)).length

/** Throws a `BadEvent` if `event`, with the bytes that its envelope adds, is too deep or too large. */
export function checkSize(
  event: Data,
  limits: { depth: number; eventBytes: number },
  addedBytes: number,
): void {
  const tally: Tally = { depth: limits.depth, values: 0, bytes: addedBytes }
  count(event, 1, tally)
  if (tally.values > MAX_VALUES) throw new BadEvent(`it has over ${MAX_VALUES} values`)
  // Most events are so far below the limit that they need not be written out to tell.
  if (tally.bytes > limits.eventBytes && jsonBytes(event) + addedBytes > limits.eventBytes)
    throw new BadEvent(`it is over ${limits.eventBytes} bytes`)
}
