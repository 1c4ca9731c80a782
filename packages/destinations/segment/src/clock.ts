// The time of sending, where each service reads it to correct a device's wrong clock.
import type { SegmentEvent } from '@x/segment-spec'

/** `unknown` is any other host: a proxy of either, or a collector. */
export type Service = 'segment' | 'rudderstack' | 'unknown'

export function serviceAt(host: string): Service {
  if (/^https:\/\/[\w.-]+\.(segment\.(io|com)|segmentapis\.com)(\/|$)/i.test(host)) return 'segment'
  return /^https:\/\/[\w.-]+\.rudder(stack|labs)\.com(\/|$)/i.test(host) ? 'rudderstack' : 'unknown'
}

/** Room for the two fields that `stampEvents` adds to each event. */
export const STAMP_BYTES = 84

/**
 * Segment corrects `timestamp` by the request's `sentAt`. RudderStack reads `originalTimestamp` and `sentAt` on
 * each event instead, and corrects none that has a `timestamp`.
 */
export function stampEvents(json: string, sentAt: string, service: Service): string {
  if (service === 'segment') return json
  const events = JSON.parse(json) as SegmentEvent[]
  for (const event of events) {
    event.originalTimestamp = event.timestamp
    event.sentAt = sentAt
    if (service === 'rudderstack') event.timestamp = undefined
  }
  return JSON.stringify(events)
}
