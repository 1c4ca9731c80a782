// When records are taken from the backlog: once enough of them wait, or once they are due.
import type { Backlog } from '../backlog'
import type { QueueRecord } from '../types/store'

export class Intake {
  readonly #backlog: Backlog
  /** How many of this destination's own records have not been claimed. */
  #unclaimed = 0
  /** Everything is to be taken, however little. */
  #isDue = false
  #claims = 0
  #newest = 0
  /** Counts purges, so that a claim from before one can tell that its records are gone. */
  #generation = 0

  constructor(backlog: Backlog) {
    this.#backlog = backlog
  }

  get isClaiming(): boolean {
    return this.#claims > 0
  }

  /** When the latest claimed record was queued. */
  get newest(): number {
    return this.#newest
  }

  hasWork(flushAt: number): boolean {
    return this.#isDue || this.#unclaimed >= flushAt
  }

  count(added: number): void {
    this.#unclaimed += added
  }

  makeDue(): void {
    this.#isDue = true
  }

  async claim(count: number, flushAt: number, ownOnly: boolean): Promise<QueueRecord[]> {
    const takesAll = this.#isDue || flushAt > count
    const generation = this.#generation
    const counted = this.#unclaimed
    this.#isDue = false
    this.#claims++
    const { records, hasMore } = await this.#backlog.claim(count, ownOnly)
    this.#claims--
    if (generation !== this.#generation) return []
    this.#unclaimed = Math.max(0, this.#unclaimed - (hasMore ? records.length : counted))
    this.#isDue ||= takesAll && hasMore
    this.#newest = records.at(-1)?.ts ?? this.#newest
    return records
  }

  reset(): void {
    this.#generation++
    this.#unclaimed = 0
  }
}
