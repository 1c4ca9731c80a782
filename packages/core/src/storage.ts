import { report, toError } from './bus'
import { CONSTANTS } from './constants'
import { emit, stages } from './lifecycle'
import type { Engine } from './types/engine'
import type { KeyValueStorage } from './types/instance'

/** JSON in `localStorage`, or memory where that is missing or throws. */
export function defaultStorage(): KeyValueStorage {
  const memory = new Map<string, unknown>()
  return {
    getItem(key) {
      if (memory.has(key)) return memory.get(key)
      let text: string | null | undefined
      try {
        text = window.localStorage.getItem(key)
        return JSON.parse(text!) ?? undefined
      } catch {
        return text
      }
    },
    setItem(key, value) {
      try {
        window.localStorage.setItem(key, JSON.stringify(value ?? null))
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
        // Then nothing was stored there.
      }
    },
  }
}

/** Uses the storage without hooks. A storage that throws is reported. */
export function access(
  engine: Engine,
  method: keyof KeyValueStorage,
  key: string,
  ...rest: unknown[]
): unknown {
  try {
    return engine.storage[method](key, ...(rest as [unknown]))
  } catch (thrown) {
    report(engine, { plugin: 'storage', hook: method, error: toError(thrown) })
  }
}

/** The storage as plugins and the app use it: hooks can change or abort each write. */
export function hookedStorage(engine: Engine): KeyValueStorage {
  return {
    getItem: (key, options) => access(engine, 'getItem', key, options),
    setItem(key, value, options) {
      if (key === CONSTANTS.ANON_ID) engine.user.anonymousId = value as string
      if (key === CONSTANTS.USER_ID) engine.user.userId = value as string
      stages(engine, 'setItem', { key, value, options }, (item) => {
        access(engine, 'setItem', item.key as string, item.value, item.options)
        emit(engine, 'setItem', item)
      })
    },
    removeItem: (key, options) =>
      stages(engine, 'removeItem', { key, options }, (item) => {
        access(engine, 'removeItem', item.key as string, item.options)
        emit(engine, 'removeItem', item)
      }),
  }
}
