import type { Jar } from './jar'
import { TRAITS } from './storage'

/** A jar that can tell when something else has changed its cookies. */
export interface WatchedJar extends Jar {
  /** Returns the way to stop. */
  watch(names: readonly string[], read: (key: string) => unknown): () => void
}

/**
 * The core and its plugins learn of another tab's writes from the window's `storage` event, which cookies do not
 * fire. This fires it for them: at once where there is a Cookie Store API, and otherwise when the tab is returned to.
 */
export function watched(jar: Jar): WatchedJar {
  const known = new Map<string, string | null>()
  const current = (name: string): string | null => JSON.stringify(jar.get(name)) ?? null

  function own<Result>(name: string, result: Result): Result {
    known.set(name, current(name))
    return result
  }

  return {
    get: jar.get,
    set: (name, value) => own(name, jar.set(name, value)),
    remove: (name) => own(name, jar.remove(name)),
    watch(names, read) {
      if (typeof StorageEvent === 'undefined') return () => {}
      for (const name of names) known.set(name, current(name))
      const compare = (): void => {
        const changed = names.filter((name) => known.get(name) !== current(name))
        for (const name of changed) known.set(name, current(name))
        // Whether the local traits still count depends on the ids.
        for (const key of changed.length ? new Set([...changed, TRAITS]) : []) {
          window.dispatchEvent(new StorageEvent('storage', { key, newValue: JSON.stringify(read(key)) }))
        }
      }
      const stop = new AbortController()
      const { signal } = stop
      for (const type of ['focus', 'pageshow', 'visibilitychange'])
        window.addEventListener(type, compare, { signal })
      try {
        ;(window as { cookieStore?: EventTarget }).cookieStore?.addEventListener('change', compare, {
          signal,
        })
      } catch {
        // A sandboxed frame has no cookies to watch.
      }
      return () => stop.abort()
    },
  }
}
