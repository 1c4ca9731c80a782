// Where a page is in its life. A page that will not hear the reply must not repeat what an earlier one has sent.
import { Alarm, inPage, isHidden, watchPage } from '../environment'

/** A page that has lasted this long since it arrived, or seemed to be leaving, is taken to stay. */
const SETTLE_TIME = 2000

/** `leaving`: hidden, or a navigation has begun. `gone`: after `pagehide`. Outside a page it is always `staying`. */
export type Stage = 'arriving' | 'staying' | 'leaving' | 'gone'

export class PageLife {
  readonly #onChange: (stage: Stage) => void
  readonly #listening = new AbortController()
  readonly #settling = new Alarm(() => this.#enter('staying'))
  #stage: Stage = 'staying'

  constructor(onChange: (stage: Stage) => void) {
    this.#onChange = onChange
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
    this.#onChange(stage)
  }
}
