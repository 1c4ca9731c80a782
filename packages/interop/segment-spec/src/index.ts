export { destinationKey } from './destination-key'
export type { SegmentEvent } from './event'
export { fromSegmentEvent } from './from-segment'
export { toSegmentEvent } from './to-segment'
