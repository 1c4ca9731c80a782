/** The largest delay that `setTimeout` takes; past it, a timer fires at once. */
export const MAX_DELAY = 2 ** 31 - 1

/** A page's keepalive requests share 64 KiB. This leaves a little for other scripts. */
export const KEEPALIVE_BYTES = 62_000

/** A page's batches are small enough for three to share the keepalive quota. */
export const PAGE_BATCH_BYTES = 20_000

/** After this many failures in a row the circuit is open. */
export const CIRCUIT_FAILURES = 5

/** A longer `Retry-After` is more likely a mistake than a wish. */
export const MAX_RETRY_AFTER = 3_600_000

/** A batch that still meets a 500 after this many retries may be its cause. */
export const SUSPECT_AFTER = 8

/** How often a flush looks at a store whose records are in other hands. */
export const FLUSH_POLL = 100
