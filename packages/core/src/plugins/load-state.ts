// How far one plugin is from taking events.
import { within } from '../kit/timers'
import type { Outcome } from '../types/payload'
import type { PluginState } from '../types/plugin'

/**
 * idle → initializing → waiting (for `loaded()` to be true) → ready. An `initializeStart` hook can abort it, which
 * holds its events until it is enabled again. One that has failed or been removed refuses them.
 */
type Status = 'idle' | 'initializing' | 'waiting' | 'ready' | 'aborted' | 'failed' | 'removed'

/** One try at loading. */
interface Attempt {
  /** Resolves when the plugin has loaded or never will, however long that takes. */
  ended: Promise<void>
  /** The same, but no later than `loadTimeout`. */
  endedOrLate: Promise<unknown>
  isLate: boolean
  end(): void
}

export class LoadState {
  /** What plugins and the app see of it. */
  readonly #shown: PluginState
  #status: Status = 'idle'
  #attempt: Attempt | undefined
  #refusal: Outcome | undefined

  constructor(shown: PluginState) {
    this.#shown = shown
  }

  get status(): Status {
    return this.#status
  }

  get isLoading(): boolean {
    return this.#status === 'initializing' || this.#status === 'waiting'
  }

  /** Missing while it is idle. */
  get attempt(): Readonly<Attempt> | undefined {
    return this.#attempt
  }

  /** The outcome of each event for it, once it has failed or been removed. */
  get refusal(): Outcome | undefined {
    return this.#refusal
  }

  begin(timeout: number, onLate: (error: unknown) => void, onEnd: () => void): void {
    let resolve: () => void
    const ended = new Promise<void>((resolveEnded) => (resolve = resolveEnded))
    const attempt: Attempt = {
      ended,
      endedOrLate: within(ended, timeout, { background: true }).catch((error) => {
        onLate(error)
        attempt.isLate = true
      }),
      isLate: false,
      end() {
        resolve()
        onEnd()
      },
    }
    this.#attempt = attempt
    this.#status = 'initializing'
  }

  markInitialized(): void {
    this.#shown.initialized = true
    if (this.#status === 'initializing') this.#status = 'waiting'
  }

  markLoaded(): void {
    this.#shown.loaded = true
    this.#end('ready')
  }

  /** Its initialization was aborted, or it failed. */
  markStopped(outcome: Outcome): void {
    if (outcome.error) this.#refusal = outcome
    this.#end(outcome.error ? 'failed' : 'aborted')
  }

  /** Refuses all events from now on. `dropWaiting` runs before those that wait for the load go on. */
  markRemoved(refusal: Outcome, dropWaiting: () => void): void {
    this.#refusal = refusal
    this.#status = 'removed'
    dropWaiting()
    this.#attempt?.end()
  }

  /** Gives an initialization that did not succeed another try. */
  allowRetry(): void {
    if (this.#status !== 'aborted' && this.#status !== 'failed') return
    this.#status = 'idle'
    this.#attempt = undefined
    this.#refusal = undefined
  }

  #end(status: Status): void {
    if (this.#status !== 'removed') this.#status = status
    this.#attempt?.end()
  }
}
