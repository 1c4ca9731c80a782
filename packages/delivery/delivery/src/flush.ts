import type { Backlog } from './backlog'
import { later, type Timer } from './environment'
import { FLUSH_POLL } from './limits'
import type { DeliveryStats } from './types/destination'

/**
 * Waits until the backlog is empty, `timeout` has passed or waiting is of no use, and resolves to the number of
 * records still pending. It drains after each look, and looks again early when its function in `flushes` is called.
 */
export async function awaitEmpty(
  timeout: number,
  backlog: Backlog,
  stats: DeliveryStats,
  flushes: Set<() => void>,
  drain: () => void,
  isOfNoUse: (start: number, deadline: number) => boolean,
): Promise<number> {
  const start = Date.now()
  // The counts must reach the core before its own deadline.
  const deadline = start + timeout - Math.min(timeout / 10, 50)
  // A store that stalls cannot say what is pending, so the running count stands in.
  let limit!: Timer
  const estimate = new Promise<number>(
    (resolve) => (limit = later(() => resolve(stats.queued), timeout + FLUSH_POLL)),
  )
  for (;;) {
    let wake!: () => void
    const woken = new Promise<void>((resolve) => flushes.add((wake = resolve)))
    // Unlike the others, this timer keeps the process alive: someone awaits it.
    const timer = setTimeout(wake, Math.min(FLUSH_POLL, deadline - Date.now()))
    const pending = await Promise.race([backlog.size(), estimate])
    const isOver = !pending || Date.now() >= deadline || isOfNoUse(start, deadline)
    drain()
    if (!isOver) await woken
    clearTimeout(timer)
    flushes.delete(wake)
    if (!isOver) continue
    clearTimeout(limit)
    return pending
  }
}
