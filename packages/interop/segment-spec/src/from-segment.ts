import type { Data, Payload } from '@x/core'
import type { SegmentEvent } from './event'
import { toSegmentEvent } from './to-segment'

const SAME_NAME = ['event', 'name', 'groupId', 'previousId', 'properties', 'traits', 'context'] as const
const PLACED = new Set<string>([
  ...SAME_NAME,
  ...['type', 'messageId', 'timestamp', 'userId', 'anonymousId', 'category', 'integrations'],
])

/**
 * The event as a payload. `base` is the payload that it was made from, and supplies what Segment's shape has
 * no place for: the stage in `type`, `options` and the rest of `meta`. A field that the event lacks is removed.
 */
export function fromSegmentEvent(event: SegmentEvent, base?: Payload): Payload {
  const time = new Date(event.timestamp ?? NaN).getTime()
  const payload: Payload = {
    ...base,
    type: base?.type.startsWith(event.type ?? '') ? base.type : event.type,
    userId: event.userId ?? null,
    anonymousId: event.anonymousId ?? null,
    options: { ...base?.options },
    meta: {
      ...base?.meta,
      rid: event.messageId ?? base?.meta.rid ?? uuid(),
      ts: Number.isNaN(time) ? (base?.meta.ts ?? Date.now()) : time,
    },
  }

  const fields = payload as unknown as Data
  for (const key of SAME_NAME) {
    if (event[key] != null) fields[key] = event[key]
    else if (fields[key] != null) delete fields[key]
  }
  if (payload.type.startsWith('alias')) payload.previousId ??= null
  // A page's name lives in its properties, unless the two differ.
  if (payload.type.startsWith('page') && base?.name == null && payload.name === event.properties?.name) {
    delete payload.name
  }

  const { options } = payload
  if (event.integrations) options.integrations = event.integrations
  else delete options.integrations

  delete options.segmentFields
  const unplaced = Object.entries(event).filter(([key]) => !PLACED.has(key))
  const implied = toSegmentEvent(payload)
  for (const key of ['name', 'category'] as const) {
    if (implied[key] !== (event[key] ?? undefined)) unplaced.push([key, event[key]])
  }
  if (unplaced.length) options.segmentFields = Object.fromEntries(unplaced)
  return payload
}

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
function uuid(): string {
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot) => {
    const digit = Math.floor(Math.random() * 16)
    return (slot === 'x' ? digit : 8 + (digit % 4)).toString(16)
  })
}
