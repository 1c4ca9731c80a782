/** One item on its way to a vendor. A store keeps these five fields, and may add its own to what it hands out. */
export interface QueueRecord {
  /** The event's message id. Not unique: one call may make several records. */
  rid: string
  /** When it was queued, in epoch milliseconds. */
  ts: number
  /** Only records with the same key share a request. */
  key: string
  /** The item as JSON text. */
  body: string
  /** What it counts towards `maxQueuedBytes`. */
  bytes: number
  /** Set by a browser's store on what another page queued, and may have sent as it left. It is not stored. */
  inherited?: boolean
}

/** What a store is told when a queue is opened. The bounds may change, so read them at each `add`. */
export interface QueueOptions {
  /** The most records that the queue may hold, claimed ones included. */
  maxQueued: number
  /** The most that their `bytes` may add up to. */
  maxQueuedBytes: number
  /** Reports records that leave without an `ack`, one id each: `''` for a record whose id cannot be read. */
  onDrop(rids: string[], reason: 'overflow' | 'damaged' | 'purged' | 'closed'): void
  /**
   * Reports a failure that no call can reject with, such as a lost connection. The app hears only the first of an
   * outage, unless `isLoss` says that stored records are gone.
   */
  onError(error: unknown, isLoss?: boolean): void
  /** Tells of records that others left and that can be claimed now, so that sending need not wait for `size`. */
  onFound?(records: QueueRecord[]): void
}

/** One destination's handle on its queue. Calls may overlap, and take effect in the order that they were made. */
export interface Queue {
  /**
   * Appends records and settles once they are stored, or with `false` if it has them in memory only.
   * Past a bound, the oldest unclaimed ones go as `overflow`.
   */
  add(records: QueueRecord[]): void | Promise<void | false>
  /**
   * Hands out the oldest unclaimed records: `count` of them, or fewer only if there are no more. They stay stored,
   * and this handle's alone, until it acknowledges them, closes or dies. Unreadable ones go as `damaged`.
   * With `ownOnly`, a store that marks records as `inherited` leaves those out.
   */
  claim(count: number, options?: { ownOnly?: boolean }): QueueRecord[] | Promise<QueueRecord[]>
  /** Deletes records, given as the very objects that `claim` returned. One that is gone already is ignored. */
  ack(records: QueueRecord[]): unknown
  /** How many records are still to be acknowledged, claimed ones included. */
  size(): number | Promise<number>
  /** Erases every record, claimed and set-aside ones included. Those that `size` counted go as `purged`. */
  clear(): void | Promise<void>
  /** Gives up its claims and releases what it holds. Records that will not outlive it go as `closed`. */
  close(): void | Promise<void>
}

/** Where events wait. One store can serve several destinations, each under a queue name of its own. */
export interface Store {
  /** Whether records outlive the page or process. If so, receipts wait for `add`, and the queue is polled. */
  durable: boolean
  /** Returns at once: a connection is made in the background. Nothing is touched before this call. */
  open(name: string, options: QueueOptions): Queue
}
