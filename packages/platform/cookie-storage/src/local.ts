import type { KeyValueStorage } from '@x/core'

/** `localStorage` with values as JSON, as the core keeps them, and memory for what it will not take. */
export function createLocal(): KeyValueStorage {
  const memory = new Map<string, unknown>()
  return {
    getItem(key) {
      if (memory.has(key)) return memory.get(key)
      let text: string | null = null
      try {
        text = window.localStorage.getItem(key)
        return text === null ? undefined : JSON.parse(text)
      } catch {
        // Other libraries store a bare id.
        return text ?? undefined
      }
    },
    setItem(key, value) {
      try {
        window.localStorage.setItem(key, JSON.stringify(value))
        memory.delete(key)
      } catch {
        memory.set(key, value)
      }
    },
    removeItem(key) {
      memory.delete(key)
      try {
        window.localStorage.removeItem(key)
      } catch {
        // Nothing can be stored where nothing can be reached.
      }
    },
  }
}
