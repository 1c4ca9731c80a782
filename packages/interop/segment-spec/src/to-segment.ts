import type { Call, Data, Payload } from '@x/core'
import type { SegmentEvent } from './event'

// Formatting a time costs more than the rest together, and a burst of events shares its millisecond.
let lastTime: number | undefined
let lastTimestamp = ''

/** The payload in Segment's shape. It shares `properties`, `traits` and `context` with the payload. */
export function toSegmentEvent(payload: Payload): SegmentEvent {
  const { meta, options, properties } = payload
  if (meta.ts !== lastTime) {
    lastTimestamp = new Date(meta.ts).toISOString()
    lastTime = meta.ts
  }
  const type = payload.type.replace(/[A-Z:].*/, '') as Call
  const event: SegmentEvent = { type, messageId: meta.rid, timestamp: lastTimestamp }

  if (payload.userId != null) event.userId = payload.userId
  if (payload.anonymousId != null) event.anonymousId = payload.anonymousId
  if (payload.event != null) event.event = payload.event
  if (type === 'page') {
    if (typeof properties?.name === 'string') event.name = properties.name
    if (typeof properties?.category === 'string') event.category = properties.category
  }
  if (payload.name != null) event.name = payload.name
  if (payload.groupId != null) event.groupId = payload.groupId
  if (payload.previousId != null) event.previousId = payload.previousId
  if (properties) event.properties = properties
  if (payload.traits) event.traits = payload.traits
  if (payload.context) event.context = payload.context
  if (options.integrations) event.integrations = options.integrations as Data
  return options.segmentFields ? { ...event, ...(options.segmentFields as Data) } : event
}
