import { snapshot, type Call, type Data, type Payload } from '@x/core'

const FIELDS = [
  'event',
  'name',
  'groupId',
  'previousId',
  'properties',
  'traits',
  'userId',
  'anonymousId',
] as const

/** The fields without which a destination could not send each call. */
const REQUIRED: Record<Call, Record<string, 'string' | 'object'>> = {
  track: { event: 'string', properties: 'object' },
  page: { properties: 'object' },
  identify: { traits: 'object' },
  screen: { name: 'string', properties: 'object' },
  group: { groupId: 'string', traits: 'object' },
  alias: { userId: 'string' },
}

const isObject = (value: unknown): value is Data => typeof value === 'object' && value !== null

let lastTime = { ts: NaN, text: '' }

/** Formatting a time is slow, and events come in bursts. */
function isoTime(ts: number): string {
  if (ts !== lastTime.ts) lastTime = { ts, text: new Date(ts).toISOString() }
  return lastTime.text
}

/** The event as a script sees it. `options` and the rest of `meta` stay in the page. */
export function toScript(payload: Payload, call: Call): string {
  const event: Data = { type: call, messageId: payload.meta.rid }
  for (const field of FIELDS) if (payload[field] !== undefined) event[field] = payload[field]
  event.context = payload.context ?? {}
  event.timestamp = isoTime(payload.meta.ts)
  try {
    return JSON.stringify(event)
  } catch {
    // An earlier transform has added a cycle or a BigInt.
    return JSON.stringify(snapshot(event))
  }
}

/** JSON made text of each Date. Those that the script left as they were become Dates again. */
function restoreDates(before: unknown, after: unknown): void {
  if (!isObject(before) || !isObject(after)) return
  for (const key of Object.keys(before)) {
    const value = before[key]
    if (!isObject(value) || !Object.hasOwn(after, key)) continue
    if (!(value instanceof Date)) restoreDates(value, after[key])
    else if (after[key] === value.toJSON()) after[key] = value
  }
}

/** The payload with the script's changes. */
export function fromScript(json: string, payload: Payload, call: Call): Payload {
  const event = Object(JSON.parse(json)) as Data
  for (const [field, type] of Object.entries(REQUIRED[call])) {
    if (type === 'object') event[field] ??= {}
    if (typeof event[field] !== type || !event[field] || Array.isArray(event[field])) {
      const expected = type === 'object' ? 'an object' : 'a string that is not empty'
      throw new TypeError(`The live script returned a ${call} event whose \`${field}\` is not ${expected}`)
    }
  }
  restoreDates(payload, event)
  const result: Payload & Data = { ...payload }
  for (const field of FIELDS) if (field in payload || field in event) (result as Data)[field] = event[field]
  result.userId ??= null
  result.anonymousId ??= null
  const context = isObject(event.context) ? event.context : {}
  if (payload.context || Object.keys(context).length) result.context = context
  // The caller's context is in `options` too, where it would outlive a script that removes part of it.
  if (payload.options.context) result.options = { ...payload.options, context: undefined }
  const ts = typeof event.timestamp === 'string' ? Date.parse(event.timestamp) : NaN
  if (ts !== payload.meta.ts && !Number.isNaN(ts)) result.meta = { ...payload.meta, ts }
  return result
}
