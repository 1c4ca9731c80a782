// Where a page is in its life, and what it may send there. A page that will not hear the reply repeats nothing.
import { Alarm, inPage, isHidden, KEEPALIVE_BYTES, watchPage } from '../environment'
import { bytesOf } from '../records'
import { fitsKeepalive } from '../transport/http'
import type { QueueRecord } from '../types/store'
import type { PendingBatch } from './outbox'

/** A page that has lasted this long since it arrived, or seemed to be leaving, is taken to stay. */
const SETTLE_TIME = 2000

/** Records older than this were not left by the page that the visitor has just come from. */
const RECENT = 60_000

/** Room for what a vendor puts round the items. */
const ENVELOPE_BYTES = 500

/** `leaving`: hidden, or a navigation has begun. `gone`: after `pagehide`. Outside a page it is always `staying`. */
type Stage = 'arriving' | 'staying' | 'leaving' | 'gone'

/** What a change of stage asks of the sender. */
interface Reactions {
  /** Send what waits. */
  drain(): void
  /** The same, without sitting out a backoff. */
  hurry(): void
  /** Send what was held back. */
  resume(): void
}

export class PageLife {
  readonly #sender: Reactions
  readonly #listening = new AbortController()
  readonly #settling = new Alarm(() => this.#enter('staying'))
  #stage: Stage = 'staying'
  /** Whether records wait for this page to stay. */
  #holdsBack = false

  constructor(sender: Reactions) {
    this.#sender = sender
    if (!inPage()) return
    this.#stage = 'arriving'
    this.#settling.set(SETTLE_TIME)
    const { signal } = this.#listening
    const leave = (): unknown => this.#stage === 'gone' || this.#enter('leaving')
    document.addEventListener?.('visibilitychange', () => isHidden() && leave(), { signal })
    globalThis.navigation?.addEventListener(
      'navigate',
      (event) => event.destination.sameDocument || leave(),
      {
        signal,
      },
    )
    watchPage((isAway) => this.#enter(isAway ? 'gone' : 'arriving'), signal)
  }

  get stage(): Stage {
    return this.#stage
  }

  /** Whether the batch may go now. If not, the sender is told to resume when the page stays. */
  admit({ records, unheardAt = -Infinity }: PendingBatch): boolean {
    const stage = this.#stage
    if (stage === 'staying') return true
    // Browsers fail a request in flight when its page goes, even though it arrives.
    const wasCutOff = stage !== 'arriving' && performance.now() - unheardAt < SETTLE_TIME
    const isRepeat = records[0]!.inherited || wasCutOff
    this.#holdsBack ||= isRepeat
    return !isRepeat && (stage !== 'gone' || fitsKeepalive(bytesOf(records) + ENVELOPE_BYTES))
  }

  /** A few recent records were most likely sent by a page as it left. Any others are a backlog, which goes at once. */
  onFound(records: QueueRecord[], now: number): void {
    if (this.#stage === 'staying') return this.#sender.resume()
    this.#holdsBack = true
    if (bytesOf(records) > KEEPALIVE_BYTES || records.some(({ ts }) => now - ts > RECENT)) this.settle()
  }

  /** Takes a page that has only just arrived to stay. */
  settle(): void {
    if (this.#stage === 'arriving') this.#enter('staying')
  }

  close(): void {
    this.#listening.abort()
    this.#settling.clear()
  }

  #enter(stage: Stage): void {
    this.#stage = stage
    this.#settling.clear()
    if (stage === 'arriving' || stage === 'leaving') this.#settling.set(SETTLE_TIME)
    if (stage === 'leaving') return this.#sender.drain()
    if (stage !== 'staying') return this.#sender.hurry()
    if (!this.#holdsBack) return
    this.#holdsBack = false
    this.#sender.resume()
  }
}
