import type { KeyValueStorage } from '@x/core'

/** The value of stored JSON. A number that would lose digits, as a long id does, stays text. Throws for other text. */
function parse(text: string): unknown {
  const value: unknown = JSON.parse(text)
  return typeof value === 'number' && String(value) !== text ? text : value
}

/** Web storage with values as JSON, as the core keeps them, and memory for what it will not take. */
export function createLocal(area: 'localStorage' | 'sessionStorage'): KeyValueStorage {
  const memory = new Map<string, unknown>()
  return {
    getItem(key) {
      if (memory.has(key)) return memory.get(key)
      let text: string | null = null
      try {
        text = window[area].getItem(key)
        return text === null ? undefined : parse(text)
      } catch {
        // Other libraries store a bare id.
        return text ?? undefined
      }
    },
    setItem(key, value) {
      try {
        window[area].setItem(key, JSON.stringify(value))
        memory.delete(key)
      } catch {
        memory.set(key, value)
      }
    },
    removeItem(key) {
      memory.delete(key)
      try {
        window[area].removeItem(key)
      } catch {
        // Nothing can be stored where nothing can be reached.
      }
    },
  }
}
