// Where ids and traits are kept if the app names no storage.
import type { KeyValueStorage } from '../types/instance'
import type { Data } from '../types/payload'

type TextStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>

const cookies: TextStorage = {
  getItem(key) {
    const pair = document.cookie.split('; ').find((cookie) => cookie.startsWith(`${key}=`))
    return pair ? decodeURIComponent(pair.slice(key.length + 1)) : null
  },
  setItem: (key, text) => void (document.cookie = `${key}=${encodeURIComponent(text)}; path=/`),
  removeItem: (key) => void (document.cookie = `${key}=; path=/; max-age=-1`),
}

/** Plugins written for `analytics` can name another place for a value, as in `{ storage: 'cookie' }`. */
function namedPlace(options: unknown): TextStorage | undefined {
  const place = (options as Data | undefined)?.storage ?? options
  if (place === 'cookie') return cookies
  return place === 'sessionStorage' ? window.sessionStorage : undefined
}

/** Other programs store bare text. A number that would lose digits stays text too. */
function parse(text: string): unknown {
  // The ids are read at each call, and text with nothing escaped needs no parser.
  if (/^"[\w-]*"$/.test(text)) return text.slice(1, -1)
  try {
    const value: unknown = JSON.parse(text)
    return typeof value === 'number' && String(value) !== text ? text : (value ?? undefined)
  } catch {
    return text
  }
}

/** JSON in `localStorage`, or memory where that is missing or throws. */
export function defaultStorage(): KeyValueStorage {
  /** What could not be written, which outranks what is stored. A failed removal is `undefined`. */
  const memory = new Map<string, unknown>()

  function write(key: string, value: unknown, attempt: () => void): void {
    memory.set(key, value)
    // Without a window the attempt would only throw, which is slow.
    if (!globalThis.window) return
    try {
      attempt()
      memory.delete(key)
    } catch {
      // Storage is blocked or full, so the value stays in memory.
    }
  }

  return {
    getItem(key, options) {
      if (!globalThis.window || memory.has(key)) return memory.get(key)
      try {
        const text = namedPlace(options)?.getItem(key) ?? window.localStorage.getItem(key)
        return text === null ? undefined : parse(text)
      } catch {
        return undefined
      }
    },
    setItem: (key, value, options) =>
      write(key, value, () =>
        (namedPlace(options) ?? window.localStorage).setItem(key, JSON.stringify(value)),
      ),
    removeItem: (key, options) =>
      write(key, undefined, () => {
        namedPlace(options)?.removeItem(key)
        window.localStorage.removeItem(key)
      }),
  }
}
