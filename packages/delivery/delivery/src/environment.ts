import { MAX_DELAY } from './limits'

export type Timer = ReturnType<typeof setTimeout> | undefined

/** A timer that does not keep a process alive. */
export function later(task: () => void, delay: number): Timer {
  const timer = setTimeout(task, Math.min(delay, MAX_DELAY))
  timer.unref?.()
  return timer
}

export const inPage = (): boolean => typeof document !== 'undefined'
export const isHidden = (): boolean => inPage() && document.visibilityState === 'hidden'
export const isOffline = (): boolean => globalThis.navigator?.onLine === false

/** `soon`: the page may be about to go. `leave` and `return`: it goes, or comes back. `exit`: the process is idle. */
export type Moment = 'soon' | 'leave' | 'return' | 'exit'

const watchers = new Set<(moment: Moment) => void>()
const tell = (moment: Moment): void => watchers.forEach((watcher) => watcher(moment))
const exit = (): void => tell('exit')
let listening: AbortController

/**
 * Reports the moments at which queued events are at risk, and returns the way to stop. All watchers share one set
 * of listeners, since Node warns past ten. None is `unload` or `beforeunload`, which bar the back/forward cache.
 */
export function watch(watcher: (moment: Moment) => void): () => void {
  if (!watchers.size) {
    globalThis.process?.on?.('beforeExit', exit)
    listening = new AbortController()
    if (inPage()) {
      const options = { signal: listening.signal }
      document.addEventListener('visibilitychange', () => isHidden() && tell('soon'), options)
      window.addEventListener('pagehide', () => tell('leave'), options)
      window.addEventListener('pageshow', (event) => event.persisted && tell('return'), options)
      // Sent as a navigation starts, a batch is often acknowledged in time, and the next page need not repeat it.
      window.navigation?.addEventListener(
        'navigate',
        (event) => event.destination.sameDocument || tell('soon'),
        options,
      )
    }
  }
  watchers.add(watcher)
  return () => {
    if (!watchers.delete(watcher) || watchers.size) return
    globalThis.process?.off?.('beforeExit', exit)
    listening.abort()
  }
}
