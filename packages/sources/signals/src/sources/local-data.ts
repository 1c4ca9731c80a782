import { inPage, intercept, type SignalSource, type SourceHost } from './source'

/** Reads and writes through the methods of `localStorage` and `sessionStorage`. */
export const localDataSource: SignalSource = (host: SourceHost) => {
  if (!inPage()) return
  const { prototype } = Storage
  const { getItem } = prototype
  /** Apps read a key again and again, which would push all else out of the buffer. */
  const read = new Set<string>()

  for (const method of ['getItem', 'setItem', 'removeItem'] as const) {
    intercept(host, prototype, method, (proceed, [key]: [string], storage) => {
      const isRead = method === 'getItem'
      // The library's own keys start with two underscores.
      if (typeof key !== 'string' || key.startsWith('__') || (isRead && read.has(key))) return proceed()
      const before = getItem.call(storage, key)
      const result = proceed()
      const now = getItem.call(storage, key)
      if ((before ?? now) === null) return result
      if (isRead) read.add(key)
      host.record('localData', {
        action: isRead ? 'read' : before === null ? 'created' : now === null ? 'deleted' : 'updated',
        identifier: key,
        data: now && now.length <= host.options.maxBodySize ? now : '',
      })
      return result
    })
  }
}
