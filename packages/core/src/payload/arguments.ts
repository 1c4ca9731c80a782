// Sorts the arguments of the six calls, which each take several forms.
import { textOfIdObject } from '../kit/ids'
import { isFunction, isObject } from '../kit/objects'
import type { Call, CallOptions, Data } from '../types/payload'

export interface CallArguments {
  call: Call
  /** The name of the event or screen, or the id of the user or group, as it was given. */
  subject: unknown
  /** The properties or traits. */
  data: Data
  /** For `alias`. */
  previousId: unknown
  options: CallOptions
}

/** A callback may stand in the place of any argument. */
const unlessCallback = (value: unknown): unknown => (isFunction(value) ? undefined : value)

/** The name of an event or a screen. */
export const toName = (value: unknown): string | null =>
  (value && typeof value === 'string') || typeof value === 'number' ? String(value) : null

export function readArguments(call: Call, args: unknown[]): CallArguments {
  const [first, second, third] = call === 'page' ? [null, ...args] : args
  // `track({ event, … })` and `identify({ userId, … })` have their data first.
  const key = call === 'track' ? 'event' : 'userId'
  const isDataFirst = isObject(first) && (key in first || !(first instanceof Date || textOfIdObject(first)))
  const data = isDataFirst ? first : second
  const subject = isDataFirst ? first[key] : unlessCallback(first)
  // Programs written for `analytics` compare this message.
  if (call === 'track' && !toName(subject))
    throw new Error('EventMissing', { cause: 'track needs an event name' })
  return {
    call,
    subject,
    data: isObject(data) ? data : {},
    previousId: unlessCallback(second),
    options: isObject(third) ? third : {},
  }
}
