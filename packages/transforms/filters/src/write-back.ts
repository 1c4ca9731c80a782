import type { Call, Payload } from '@x/core'
import { fromSegmentEvent, type SegmentEvent } from '@x/segment-spec'

/** The payload for an event that actions have changed, with no second copy of what they removed. */
export function writeBack(event: SegmentEvent, payload: Payload, call: Call, before: SegmentEvent): Payload {
  // A page's name and category mirror its properties, so they go when those go.
  for (const key of call === 'page' ? (['name', 'category'] as const) : []) {
    const isMirror = key === 'category' || payload.name == null
    if (isMirror && event[key] === before[key] && before[key] === before.properties?.[key]) {
      const value = event.properties?.[key]
      event[key] = typeof value === 'string' ? value : undefined
    }
  }
  const result = fromSegmentEvent({ ...event, type: call }, payload)
  // The caller's `options.context` is already part of `context`.
  delete result.options.context
  // Destinations count on these being there.
  if (call === 'identify' || call === 'group') result.traits ??= {}
  else if (call !== 'alias') result.properties ??= {}
  return result
}
