import type { Abort, Data, DestinationArgs, Plugin } from '@x/core'
import type { Store } from './store'

/** The options that every HTTP destination takes. */
export interface DeliveryOptions<Name extends string = string> {
  /** The plugin's name. Default: the package's. */
  name?: Name
  /** Sends once this many events wait. Default 20. */
  flushAt?: number
  /** The longest that an event waits for others. Default 10,000. */
  flushInterval?: number
  /** The most events in a request. Default: `flushAt` if you set that, else the vendor's limit. */
  batchSize?: number
  /**
   * How many requests may be in flight. Above 1, events may arrive out of order. Default: one, and on a server with a
   * backlog up to 64, with each user's events in order.
   */
  concurrency?: number
  /** How long a request may take. Default 10,000. */
  requestTimeout?: number
  /** The wait after a first failure, which doubles up to `maxRetryDelay`. Default 500. */
  retryDelay?: number
  /** Default 60,000. */
  maxRetryDelay?: number
  /** The most events that may wait; past it the oldest are dropped and reported. Default 100,000. */
  maxQueued?: number
  /** The same bound in bytes. Default 5 MB in a browser, 50 MB elsewhere. */
  maxQueuedBytes?: number
  /** An event that has waited this long is dropped and reported. Default 7 days. */
  maxAge?: number
  /** Default: IndexedDB in a browser, memory elsewhere. */
  store?: Store
  /** Default: the global `fetch`. On Node, `node:http` takes its place unless the app has replaced or proxied it. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
  /** Whether a server gzips large bodies, where the vendor takes that. Default `true`, unless you pass `fetch`. */
  compress?: boolean
}

/** One element of a request's list of events. */
export interface Item {
  /** Stored and sent as JSON, so it must hold no secret. */
  data: object
  /** Only items with the same key share a request. It is stored too. */
  key?: string
}

/** The items of one request. */
export interface Batch {
  /** The items' `data`, as the text of a JSON array. */
  json: string
  /** The key that they share, or `''`. */
  key: string
  /** How many times they have been tried before. */
  retries: number
}

/** A POST. `content-type` defaults to `application/json`; write header names in lower case. */
export interface VendorRequest {
  /** Default: the vendor's `url`. */
  url?: string
  headers?: Record<string, string>
  body: string
  /** The endpoint takes `content-encoding: gzip`, so a large body may be compressed. */
  compress?: boolean
}

/** What the vendor answered. */
export interface Reply {
  status: number
  text: string
  /** The batch's key. */
  key: string
  /** The batch's items, for a vendor that names them by a field and not by index. */
  json: string
}

/** What a reply means. Items that it does not name were delivered, so `{}` is a success. */
export interface Verdict {
  /** The indexes of the items that are refused for good, or `true` for all. */
  failed?: number[] | true
  /** The indexes of the items to send again, or `true` for all that have not `failed`. */
  retry?: number[] | true
  /** Some item is at fault, and the reply does not say which: halve the batch until it stands alone. */
  split?: boolean
  /** The indexes of the items whose users are throttled. Only those users' items wait, for `wait` or else 30 s. */
  throttled?: number[]
  /** Our key or address is wrong. Every item is kept, and the app is told once. */
  misconfigured?: boolean
  /** The reply is not the vendor's, but a proxy's or a captive portal's. Every item is kept, and the app is told once. */
  foreign?: boolean
  /**
   * Either one item or our access is at fault, as behind a firewall. An empty batch is sent to tell which: if that is
   * turned away too, the verdict is `misconfigured`, and otherwise `split`.
   */
  suspect?: boolean
  /** The least time before the next request. Default: the `Retry-After` header. */
  wait?: number
  /** The vendor's explanation, for the error. Default: the start of the reply's text. */
  message?: string
}

/** All that a destination says about its vendor. */
export interface Vendor {
  /** The plugin's name, unless the options give one. */
  name: string
  /** Where it posts. Less its query, the address of the latest request is public as `config.url`. */
  url: string
  /** Tells this project's queue from another's at the same `url`. Only a hash of it is stored. */
  account?: string
  /** Masked wherever they appear in an error. */
  secrets?: (string | undefined)[]
  /** What one request may hold. Leave room in `batchBytes` for what `request` puts round the items. */
  limits: { batchSize: number; batchBytes: number; itemBytes: number }
  /** This vendor's own defaults for the user's options. */
  defaults?: Pick<DeliveryOptions, 'concurrency' | 'retryDelay' | 'maxRetryDelay' | 'maxAge'>
  /** The factory's own options. With this list, a key that is neither in it nor a delivery option is named. */
  optionKeys?: readonly string[]
  /** What such a key does. Default `warn`. */
  onUnknownOption?: 'warn' | 'throw'
  /**
   * Whose a stored item is. With it, a server sends different users' items side by side when a backlog grows.
   * `data` is what `map` returned, or that read back from the store, where an earlier release may have left it.
   */
  userOf?(data: Data, key: string): readonly [userId: unknown, anonymousId?: unknown]
  /** Turns a call into items. With none, or with the result of `abort(reason)`, the receipt says `dropped`. */
  map(args: DestinationArgs): Item[] | Abort
  /** Builds the request. It runs for each attempt, so this is the place for secrets and the time of sending. */
  request(batch: Batch): VendorRequest
  /**
   * Reads a reply. Where it returns nothing or throws, the status decides: 2xx is delivered, unless it is an HTML
   * page; 400, 409, 413 and 422 are split; 408, 425, 429 and 5xx are retried; the rest are `misconfigured`.
   * A request with no reply is always retried.
   */
  read?(reply: Reply): Verdict | undefined
}

/** A vendor that is not reached by HTTP, such as a database. Its `url` is public, so it must hold no password. */
export interface DirectVendor extends Omit<Vendor, 'request' | 'read'> {
  /** Sends a batch. With no verdict it was delivered. If it throws, or `signal` aborts first, it is tried again. */
  send(batch: Batch, signal: AbortSignal): Promise<Verdict | void>
  /** Releases what `send` holds, when the plugin is removed or closed. */
  close?(): unknown
}

/** A destination's counts since it was created. A call that maps to several items counts once for each. */
export interface DeliveryStats {
  /** Waiting or in flight. With a shared store, as of the last look at it. */
  queued: number
  delivered: number
  /** Counted each time that an event has to be sent again. */
  retried: number
  dropped: number
  /** `dropped`, by reason. */
  reasons: Partial<Record<DropReason, number>>
  /** `open` while the endpoint keeps failing and gets only an occasional probe. */
  circuit: 'open' | 'closed'
}

/** Whether a destination can take more events. */
export interface DeliveryHealth {
  /** The share of `maxQueued` or of `maxQueuedBytes` that is in use, whichever is larger: 0 to 1. */
  load: number
  /** `failed` from an error of the store until it answers again. */
  store: 'ok' | 'failed'
  /** Whether the store outlives the page or process. */
  durable: boolean
}

/** Why an event will never be delivered: the `reason` of `deliveryFailed`. */
export type DropReason = 'refused' | 'oversized' | 'expired' | 'overflow' | 'damaged' | 'purged' | 'closed'

/** The plugin that `createDestination` returns. */
export type Destination<Name extends string = string> = Plugin<{ url: string; account?: string }> & {
  name: Name
  methods: {
    /** The counts of queued, delivered, retried and dropped events. */
    stats(): DeliveryStats
    /** How full the queue is, and whether its store works. */
    health(): DeliveryHealth
    /**
     * From now on no accepted event is evicted, or expires by the default `maxAge`. When the queue is full or its
     * store fails, the new event's receipt says `failed`, with an error whose `retryable` is `true`.
     */
    keepAccepted(): void
  }
}
