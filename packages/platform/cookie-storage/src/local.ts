import type { KeyValueStorage } from '@x/core'
import { parse } from './parse'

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
