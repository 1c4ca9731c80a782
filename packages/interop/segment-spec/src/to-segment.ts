import type { Call, Data, Payload } from '@x/core'
import type { SegmentEvent } from './event'

// Formatting a time costs more than the rest together, and a burst of events shares its millisecond.
let lastTime: number | undefined
let lastTimestamp = ''

function toTimestamp(time: number): string {
  if (time !== lastTime) {
    lastTimestamp = new Date(time).toISOString()
    lastTime = time
  }
  return lastTimestamp
}

function addPageNames(event: SegmentEvent, { name, category }: Data): void {
  if (typeof name === 'string') event.name = name
  if (typeof category === 'string') event.category = category
}

/** The payload in Segment's shape. It shares `properties`, `traits` and `context` with the payload. */
export function toSegmentEvent(payload: Payload): SegmentEvent {
  const { meta, options, properties } = payload
  const type = payload.type.replace(/[A-Z:].*/, '') as Call
  const event: SegmentEvent = { type, messageId: meta.rid, timestamp: toTimestamp(meta.ts) }

  if (payload.userId != null) event.userId = payload.userId
  if (payload.anonymousId != null) event.anonymousId = payload.anonymousId
  if (payload.event != null) event.event = payload.event
  if (type === 'page' && properties) addPageNames(event, properties)
  if (payload.name != null) event.name = payload.name
  if (payload.groupId != null) event.groupId = payload.groupId
  if (payload.previousId != null) event.previousId = payload.previousId
  if (properties) event.properties = properties
  if (payload.traits) event.traits = payload.traits
  if (payload.context) event.context = payload.context
  if (options.integrations) event.integrations = options.integrations as Data
  return options.segmentFields ? { ...event, ...(options.segmentFields as Data) } : event
}
