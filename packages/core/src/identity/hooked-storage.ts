// The storage as the instance uses it: hooks can change or abort each write, and a throw is reported.
import type { Send } from '../dispatch/dispatcher'
import type { Emitter } from '../events/emitter'
import type { Frames } from '../hooks/frames'
import type { Message } from '../payload/message'
import type { KeyValueStorage } from '../types/instance'
import type { Data } from '../types/payload'

/** `onStored` runs when the write has passed its hooks and reached the storage, and `onRefused` if it has not. */
export interface HookedStorage extends KeyValueStorage {
  setItem(key: string, value: unknown, options?: unknown, onStored?: () => void, onRefused?: () => void): void
  removeItem(key: string, options?: unknown, onStored?: () => void): void
}

export function hookStorage(
  storage: KeyValueStorage,
  emitter: Emitter,
  frames: Frames,
  send: Send,
): HookedStorage {
  /** The newest unfinished write of each key. */
  const newest = new Map<string, Data>()

  function attempt(use: () => unknown): unknown {
    try {
      return use()
    } catch (thrown) {
      emitter.report('storage', thrown)
    }
  }

  function write(
    method: 'setItem' | 'removeItem',
    fields: Data & { key: string },
    onStored?: () => void,
    onRefused?: () => void,
  ): void {
    // Async hooks can finish out of order, and an older write must not undo a newer one.
    const isNewest = (): boolean => newest.get(fields.key) === fields
    function onCommit({ key, value, options }: Message): void {
      if (!isNewest()) return
      attempt(() =>
        method === 'setItem'
          ? storage.setItem(key as string, value, options)
          : storage.removeItem(key as string, options),
      )
      onStored?.()
    }
    function onDone({ payload }: { payload: Message }): void {
      if (!isNewest()) return
      newest.delete(fields.key)
      if (payload.abort) onRefused?.()
    }
    void emitter.guard(method, () => {
      frames.guardNesting()
      newest.set(fields.key, fields)
      send(`${method}Start`, fields, { onCommit, onDone, depth: frames.current.depth + 1 })
    })
  }

  return {
    getItem: (key, options) => attempt(() => storage.getItem(key, options)),
    setItem: (key, value, options, onStored, onRefused) =>
      write('setItem', { key, value, options }, onStored, onRefused),
    removeItem: (key, options, onStored) => write('removeItem', { key, options }, onStored),
  }
}
