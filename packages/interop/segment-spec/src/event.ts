import type { Call, Context, Data } from '@x/core'

/** An event in Segment's shape. Top-level fields beyond these survive a round trip. */
export interface SegmentEvent extends Data {
  type: Call
  messageId?: string
  /** ISO 8601 from `toSegmentEvent`; `fromSegmentEvent` takes a Date as well. */
  timestamp?: string | Date
  userId?: string | null
  anonymousId?: string | null
  event?: string
  name?: string
  category?: string
  groupId?: string
  previousId?: string | null
  properties?: Data
  traits?: Data
  context?: Context
  /** Destination name to `false`, `true` or options. `All` covers the names that are not listed. */
  integrations?: Data
}
