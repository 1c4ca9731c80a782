import { snapshot, type Call, type Data, type Payload } from '@x/core'
import { mapDeep } from '@x/core/kit'
import type { Spell } from './spelling'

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

const NAMES = ['event', 'name']

/** No character below U+0300 combines with another. */
const MAY_COMPOSE = /[^\0-\u02ff]/

const isContainer = (value: unknown): value is Data => typeof value === 'object' && value !== null

let lastTime = { ts: NaN, text: '' }

/** Formatting a time is slow, and events come in bursts. */
function isoTime(ts: number): string {
  if (ts !== lastTime.ts) lastTime = { ts, text: new Date(ts).toISOString() }
  return lastTime.text
}

function stringify(event: Data): string {
  try {
    return JSON.stringify(event)
  } catch {
    // An earlier transform has added a cycle or a BigInt.
    return JSON.stringify(snapshot(event))
  }
}

/** The key with its accents composed, unless `parent` has that spelling too. */
function composedKey(key: string, parent: Data): string {
  const composed = MAY_COMPOSE.test(key) ? key.normalize() : key
  return composed === key || Object.hasOwn(parent, composed) ? key : composed
}

/**
 * The event as a script sees it. `options` and the rest of `meta` stay in the page. Its name is spelt as the script
 * spells it, and its keys have their accents composed, so that the two match however each was typed.
 */
export function toScript(payload: Payload, call: Call, spell: Spell): string {
  const event: Data = { type: call, messageId: payload.meta.rid }
  for (const field of FIELDS) if (payload[field] !== undefined) event[field] = payload[field]
  for (const field of NAMES) if (typeof event[field] === 'string') event[field] = spell(event[field])
  event.context = payload.context ?? {}
  event.timestamp = isoTime(payload.meta.ts)
  const json = stringify(event)
  if (!MAY_COMPOSE.test(json) || json === json.normalize()) return json
  return JSON.stringify(mapDeep(JSON.parse(json), { key: composedKey }))
}

/** Gives back what the way into the script changed, and the script left alone: each Date, and a key's spelling. */
function restore(before: unknown, after: unknown): void {
  if (!isContainer(before) || !isContainer(after)) return
  for (const key of Object.keys(before)) {
    if (!Object.hasOwn(after, key)) {
      const composed = composedKey(key, before)
      if (!Object.hasOwn(after, composed)) continue
      after[key] = after[composed]
      delete after[composed]
    }
    const value = before[key]
    if (!(value instanceof Date)) restore(value, after[key])
    else if (after[key] === value.toJSON()) after[key] = value
  }
}

function restoreNames(payload: Data, event: Data, spell: Spell): void {
  for (const field of NAMES) {
    const name = payload[field]
    if (typeof name === 'string' && event[field] !== name && event[field] === spell(name)) event[field] = name
  }
}

function checkRequired(event: Data, call: Call): void {
  for (const [field, type] of Object.entries(REQUIRED[call])) {
    if (type === 'object') event[field] ??= {}
    if (typeof event[field] !== type || !event[field] || Array.isArray(event[field])) {
      const expected = type === 'object' ? 'an object' : 'a string that is not empty'
      throw new TypeError(`The live script returned a ${call} event whose \`${field}\` is not ${expected}`)
    }
  }
}

/** The time that the script has left on the event. A wrong one is not worth losing the event for. */
function readTime(timestamp: unknown, original: number, report: (error: Error) => void): number {
  if (timestamp === undefined) return original
  const time = typeof timestamp === 'string' || typeof timestamp === 'number' ? +new Date(timestamp) : NaN
  if (!Number.isNaN(time)) return time
  report(
    new TypeError(
      'The live script set a `timestamp` that is not ISO 8601 text, a Date or epoch milliseconds, so the event keeps its time',
    ),
  )
  return original
}

/** The payload with the script's changes. */
export function fromScript(
  json: string,
  payload: Payload,
  call: Call,
  { spell, report }: { spell: Spell; report: (error: Error) => void },
): Payload {
  const event = Object(JSON.parse(json)) as Data
  const result: Payload & Data = { ...payload }
  checkRequired(event, call)
  restore(payload, event)
  restoreNames(result, event, spell)
  for (const field of FIELDS) if (field in payload || field in event) (result as Data)[field] = event[field]
  result.userId ??= null
  result.anonymousId ??= null
  const context = isContainer(event.context) ? event.context : {}
  if (payload.context || Object.keys(context).length) result.context = context
  // The caller's context is in `options` too, where it would outlive a script that removes part of it.
  if (payload.options.context) result.options = { ...payload.options, context: undefined }
  const ts = readTime(event.timestamp, payload.meta.ts, report)
  if (ts !== payload.meta.ts) result.meta = { ...payload.meta, ts }
  return result
}
