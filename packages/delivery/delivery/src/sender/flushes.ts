// Waiting for a backlog to empty.
import { startTimer, within } from '@x/core/kit'

/** How often a flush looks at a store whose records are in other hands. */
const POLL_INTERVAL = 100

/** The counts must reach the core before its own deadline. */
const MAX_MARGIN = 50

export interface Flushable {
  /** Asks the store how many records are pending. */
  size(): Promise<number>
  /** Stands in for `size` when the store stalls. */
  estimate(): number
  drain(): void
  /** Whether waiting for this long would be of no use. */
  isHopeless(timeLeft: number): boolean
}

export class Flushes {
  readonly #sleepers = new Set<() => void>()

  /** Has each flush look again now. */
  wake(): void {
    for (const wake of this.#sleepers) wake()
  }

  /** Resolves to the number of records that are pending when none is, `timeout` has passed or waiting is of no use. */
  async run(timeout: number, target: Flushable): Promise<number> {
    const start = performance.now()
    const left = (): number => start + timeout - performance.now()
    const margin = Math.min(timeout / 10, MAX_MARGIN)
    for (;;) {
      let wake!: () => void
      const woken = new Promise<void>((resolve) => (wake = resolve))
      this.#sleepers.add(wake)
      // Unlike the others, these timers keep the process alive: someone awaits them.
      const cancel = startTimer(wake, Math.min(POLL_INTERVAL, left() - margin))
      const pending = await within(target.size(), left() + POLL_INTERVAL).catch(target.estimate)
      const isOver = !pending || left() <= margin || target.isHopeless(left() - margin)
      target.drain()
      if (!isOver) await woken
      cancel()
      this.#sleepers.delete(wake)
      if (isOver) return pending
    }
  }
}
