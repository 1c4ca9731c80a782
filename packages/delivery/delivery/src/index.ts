export { createDestination } from './server/create'
export { requireChoice, requireText, requireUrl } from './options'
export { indexedDbStore } from './stores/indexed-db'
export { memoryStore } from './stores/memory'
export type {
  Batch,
  DeliveryHealth,
  DeliveryOptions,
  DeliveryStats,
  Destination,
  DirectVendor,
  DropReason,
  Item,
  Reply,
  Vendor,
  VendorRequest,
  Verdict,
} from './types/destination'
export type { Queue, QueueOptions, QueueRecord, Store } from './types/store'
