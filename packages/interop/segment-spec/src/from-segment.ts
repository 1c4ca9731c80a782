import type { Data, Payload } from '@x/core'
import { toId, uuid } from '@x/core/kit'
import type { SegmentEvent } from './event'
import { toSegmentEvent } from './to-segment'

const SAME_NAME = ['event', 'name', 'groupId', 'previousId', 'properties', 'traits', 'context'] as const
const PLACED = new Set<string>([
  ...SAME_NAME,
  ...['type', 'messageId', 'timestamp', 'userId', 'anonymousId', 'category', 'integrations'],
])

/** Text stays as it is, even when empty, so that a round trip changes nothing. */
const textOf = (id: unknown, field: string): string | null => (typeof id === 'string' ? id : toId(id, field))

/**
 * The event as a payload. `base` is the payload that it was made from, and supplies what Segment's shape has
 * no place for: the stage in `type`, `options` and the rest of `meta`. A field that the event lacks is removed.
 * Ids become text, and one that has no faithful text throws a `TypeError`.
 */
export function fromSegmentEvent(event: SegmentEvent, base?: Payload): Payload {
  const payload: Payload = {
    ...base,
    type: base?.type.startsWith(event.type ?? '') ? base.type : event.type,
    userId: textOf(event.userId, 'userId'),
    anonymousId: textOf(event.anonymousId, 'anonymousId'),
    options: { ...base?.options },
    meta: metaOf(event, base?.meta),
  }
  copyFields(event, payload)
  // A page's name lives in its properties, unless the two differ.
  if (payload.type.startsWith('page') && base?.name == null && payload.name === event.properties?.name) {
    delete payload.name
  }
  keepInOptions(event, payload)
  return payload
}

function metaOf({ messageId, timestamp }: SegmentEvent, base: Payload['meta'] | undefined): Payload['meta'] {
  const time = new Date(timestamp ?? NaN).getTime()
  return {
    ...base,
    rid: toId(messageId, 'messageId') ?? base?.rid ?? uuid(),
    ts: Number.isNaN(time) ? (base?.ts ?? Date.now()) : time,
  }
}

function copyFields(event: SegmentEvent, payload: Payload): void {
  const fields = payload as unknown as Data
  for (const key of SAME_NAME) {
    const value = key === 'groupId' || key === 'previousId' ? textOf(event[key], key) : event[key]
    if (value != null) fields[key] = value
    else if (fields[key] != null) delete fields[key]
  }
  if (payload.type.startsWith('alias')) payload.previousId ??= null
}

/** Keeps what a payload has no field for, so that `toSegmentEvent` can put it back. */
function keepInOptions(event: SegmentEvent, payload: Payload): void {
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
}
