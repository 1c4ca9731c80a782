import { report } from './bus'
import { adopt } from './identity'
import { send } from './send'
import type { Engine, Message } from './types/engine'
import type { KeyValueStorage } from './types/instance'

/** JSON in `localStorage`, or memory where that is missing or throws. */
export function defaultStorage(): KeyValueStorage {
  const memory = new Map<string, unknown>()
  const write = (method: 'setItem' | 'removeItem') => (key: string, value?: unknown) => {
    try {
      window.localStorage[method](key, JSON.stringify(value))
      memory.delete(key)
    } catch {
      memory.set(key, method === 'setItem' ? value : undefined)
    }
  }
  return {
    getItem(key) {
      let text: string | null | undefined
      try {
        return memory.has(key)
          ? memory.get(key)
          : (JSON.parse((text = window.localStorage.getItem(key)!)) ?? undefined)
      } catch {
        return text
      }
    },
    setItem: write('setItem'),
    removeItem: write('removeItem'),
  }
}

/** The storage as the app and plugins use it: hooks can change or abort each write, and a throw is reported. */
export function hookedStorage(engine: Engine, storage: KeyValueStorage): KeyValueStorage {
  function use(method: keyof KeyValueStorage, ...args: unknown[]): unknown {
    try {
      return storage[method](...(args as [string, unknown]))
    } catch (thrown) {
      report(engine, 'storage', thrown)
    }
  }
  return {
    getItem: (key, options) => use('getItem', key, options),
    setItem(key, value, options) {
      const commit = (item: Message): unknown => use('setItem', item.key, item.value, item.options)
      adopt(engine, key, value)
      send(engine, 'setItemStart', { key, value, options }, { commit })
    },
    removeItem: (key, options) =>
      send(
        engine,
        'removeItemStart',
        { key, options },
        { commit: (item) => use('removeItem', item.key, item.options) },
      ),
  }
}
