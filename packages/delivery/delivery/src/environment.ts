// What delivery asks of the page and of the clock.
import { MAX_DELAY, startTimer } from '@x/core/kit'

/** A page's keepalive requests share 64 KiB. This leaves a little for other scripts. */
export const KEEPALIVE_BYTES = 62_000

export const inPage = (): boolean => !!globalThis.document
export const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden'
export const isOffline = (): boolean => globalThis.navigator?.onLine === false

/** Says when the page goes and when it is shown again. An `unload` listener would bar the back/forward cache. */
export function watchPage(onChange: (isAway: boolean) => void, signal: AbortSignal): void {
  globalThis.addEventListener?.('pagehide', () => onChange(true), { signal })
  globalThis.addEventListener?.('pageshow', (event) => event.persisted && onChange(false), { signal })
}

/** One task that waits at most once at a time. It keeps no process alive, and no Angular app from being stable. */
export class Alarm {
  readonly #task: () => void
  #cancel: (() => void) | undefined

  constructor(task: () => void) {
    this.#task = task
  }

  get isSet(): boolean {
    return !!this.#cancel
  }

  /** Does nothing if it is set already. */
  set(delay: number): void {
    this.#cancel ??= startTimer(() => this.#ring(), Math.min(delay, MAX_DELAY), { background: true })
  }

  clear(): void {
    this.#cancel?.()
    this.#cancel = undefined
  }

  #ring(): void {
    this.#cancel = undefined
    this.#task()
  }
}
