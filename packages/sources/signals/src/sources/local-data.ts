import { inBrowser } from '@x/core/kit'
import { intercept, type SignalSource, type SourceHost } from './source'

/** The library's own keys, also where a storage of the app's puts a prefix before them. They hold unredacted data. */
const OWN_KEY = /^(__|ajs_)|__(unsent_events|user_traits|user_id|anon_id)/

/** Reads and writes through the methods of `localStorage` and `sessionStorage`. */
export const localDataSource: SignalSource = (host: SourceHost) => {
  if (!inBrowser()) return
  const { prototype } = Storage
  const { getItem } = prototype
  /** The keys read in each visit. Apps read a key again and again, which would push all else out of the buffer. */
  const readKeys = new WeakMap<object, Set<string>>()

  function isFirstRead(key: string): boolean {
    const visit = host.visit()
    const keys = readKeys.get(visit) ?? new Set()
    if (keys.has(key)) return false
    readKeys.set(visit, keys.add(key))
    return true
  }

  for (const method of ['getItem', 'setItem', 'removeItem'] as const) {
    intercept(host, prototype, method, (proceed, [key]: [string], storage) => {
      const isRead = method === 'getItem'
      if (typeof key !== 'string' || OWN_KEY.test(key)) return proceed()
      const before = getItem.call(storage, key)
      const result = proceed()
      const now = getItem.call(storage, key)
      if ((before ?? now) === null || (isRead && !isFirstRead(key))) return result
      host.record('localData', {
        action: isRead ? 'read' : before === null ? 'created' : now === null ? 'deleted' : 'updated',
        identifier: key,
        data: now && now.length <= host.options.maxBodySize ? now : '',
      })
      return result
    })
  }
}
