import type { Backlog } from './backlog'
import { isHidden, later, watch, type Timer } from './environment'
import type { Ledger } from './ledger'
import type { Settings } from './options'
import { createSender } from './sender'
import type { Vendor } from './types/destination'
import type { QueueRecord } from './types/store'

/** A destination at work, from `initialize` to `teardown`. It decides when the sender sends. */
export interface Delivery {
  add(records: QueueRecord[]): void | Promise<void>
  /** Resolves to the number of records still pending. */
  flush(timeout: number): Promise<number>
  pause(paused: boolean): void
  /** Sends what is queued, now. */
  wake(): void
  purge(): Promise<void>
  close(): Promise<void>
}

/** How often a flush looks at a store whose records are in other hands. */
const FLUSH_POLL = 100

export function startDelivery(
  backlog: Backlog,
  vendor: Vendor,
  settings: Settings,
  ledger: Ledger,
): Delivery {
  const { flushInterval, store } = settings
  const sender = createSender(backlog, vendor, settings, ledger)
  const flushes = new Set<() => void>()
  let intervalTimer: Timer
  let pollTimer: Timer
  let isClosed = false
  let hasTriedAtExit = false

  sender.onRest = () => flushes.forEach((wake) => wake())

  /** A durable store may hold what an earlier visit, a closed tab or a dead worker left. */
  async function poll(): Promise<void> {
    pollTimer = later(poll, Math.max(flushInterval, 1000))
    if (!sender.paused && (await backlog.size())) sender.drain()
  }
  if (store.durable) void poll()

  const unwatch = watch((moment) => {
    if (moment === 'exit') {
      // One last try. Waiting out a backoff would keep the process alive.
      if (store.durable || !ledger.stats.queued) return
      if (hasTriedAtExit || sender.isStuck(Date.now()))
        return void ledger.warn(
          'the process is ending with events unsent: await analytics.close() first',
          'exit',
        )
      hasTriedAtExit = true
    } else if (moment !== 'soon') sender.leaving = moment === 'leave'
    sender.drain(moment === 'leave')
  })

  function add(records: QueueRecord[]): void | Promise<void> {
    const stored = backlog.add(records)
    hasTriedAtExit = false
    sender.added(records.length)
    // A hidden page may never run another timer.
    if (sender.leaving || isHidden()) queueMicrotask(sender.drain)
    intervalTimer ??= later(() => {
      intervalTimer = undefined
      sender.drain()
    }, flushInterval)
    return stored
  }

  async function flush(timeout: number): Promise<number> {
    const start = Date.now()
    // The counts must reach the core before its own deadline.
    const deadline = start + timeout - Math.min(timeout / 10, 50)
    sender.drain(true)
    for (;;) {
      let wake!: () => void
      const woken = new Promise<void>((resolve) => flushes.add((wake = resolve)))
      // Unlike the others, this timer keeps the process alive: someone awaits it.
      const timer = setTimeout(wake, Math.max(0, Math.min(FLUSH_POLL, deadline - Date.now())))
      const pending = await backlog.size()
      const isOver = !pending || Date.now() >= deadline || sender.isStuck(deadline) || sender.isPast(start)
      if (!isOver) await woken
      clearTimeout(timer)
      flushes.delete(wake)
      if (isOver || isClosed) return pending
      sender.drain()
    }
  }

  return {
    add,
    flush,
    pause(paused) {
      sender.paused = paused
      sender.drain()
    },
    wake: () => sender.drain(true),
    purge() {
      sender.abandon()
      return backlog.clear()
    },
    close() {
      sender.paused = isClosed = true
      sender.abandon()
      clearTimeout(intervalTimer)
      clearTimeout(pollTimer)
      unwatch()
      return backlog.close()
    },
  }
}
