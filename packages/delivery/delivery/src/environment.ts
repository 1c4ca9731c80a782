import { MAX_DELAY } from './limits'

export type Timer = ReturnType<typeof setTimeout>

/** A timer that does not keep a process alive. */
export function later(task: () => void, delay: number): Timer {
  const timer = setTimeout(task, Math.min(delay, MAX_DELAY))
  timer.unref?.()
  return timer
}

export const inPage = (): boolean => !!globalThis.document
export const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden'
export const isOffline = (): boolean => globalThis.navigator?.onLine === false

/** Says when the page goes and when it is shown again. An `unload` listener would bar the back/forward cache. */
export function watchPage(onChange: (isAway: boolean) => void, signal: AbortSignal): void {
  globalThis.addEventListener?.('pagehide', () => onChange(true), { signal })
  globalThis.addEventListener?.('pageshow', (event) => event.persisted && onChange(false), { signal })
}

/** Says when the page may be about to go, while there is still time to hear a reply. */
export function beforeLeaving(task: () => void, signal: AbortSignal): void {
  globalThis.document?.addEventListener('visibilitychange', () => isHidden() && task(), { signal })
  globalThis.navigation?.addEventListener('navigate', (event) => event.destination.sameDocument || task(), {
    signal,
  })
}
