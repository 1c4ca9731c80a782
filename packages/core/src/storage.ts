import { report, safely } from './bus'
import { checkNesting } from './hooks'
import { adopt } from './identity'
import { send } from './send'
import type { Engine, Message } from './types/engine'
import type { KeyValueStorage } from './types/instance'
import type { Data } from './types/payload'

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
        // Without a window the read would only throw, which slows the creation of each instance on a server.
        return memory.has(key) || !globalThis.window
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
  const latest = new Map<string, Data>()
  function write(method: 'setItem' | 'removeItem', fields: Data & { key: string }): void {
    const commit = ({ key, value, options }: Message): void => {
      // Async hooks can finish out of order, and an older write must not undo a newer one.
      if (latest.get(fields.key) === fields)
        use(method, key, ...(method === 'setItem' ? [value] : []), options)
    }
    const done = (): unknown => latest.get(fields.key) === fields && latest.delete(fields.key)
    void safely(engine, method, () => {
      checkNesting(engine, engine.depth)
      latest.set(fields.key, fields)
      send(engine, `${method}Start`, fields, { commit, done }, engine.depth + 1)
    })
  }
  return {
    getItem: (key, options) => use('getItem', key, options),
    setItem(key, value, options) {
      adopt(engine, key, value)
      write('setItem', { key, value, options })
    },
    removeItem: (key, options) => write('removeItem', { key, options }),
  }
}
