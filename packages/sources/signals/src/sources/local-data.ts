import type { SignalData } from '../types'
import { inPage, intercept, type SignalSource } from './source'

/** Reads and writes through the methods of `localStorage` and `sessionStorage`. */
export const localDataSource: SignalSource = (host) => {
  if (!inPage()) return
  const { prototype } = Storage
  const { getItem } = prototype
  /** Apps read a key again and again, which would push all else out of the buffer. */
  const read = new Set<string>()

  function note(action: SignalData['localData']['action'], key: unknown, value: string | null): void {
    const identifier = String(key)
    // The library's own keys start like this.
    if (identifier.startsWith('__') || value === null || (action === 'read' && read.has(identifier))) return
    if (action === 'read') read.add(identifier)
    else read.delete(identifier)
    host.record('localData', {
      action,
      identifier,
      data: value.length > host.options.maxBodySize ? '' : value,
    })
  }

  intercept(host, prototype, 'getItem', (proceed, [key]) => {
    const value = proceed() as string | null
    host.attempt(() => note('read', key, value))
    return value
  })
  for (const method of ['setItem', 'removeItem'] as const) {
    intercept(host, prototype, method, (proceed, [key]: [string], storage) => {
      const before = host.attempt(() => getItem.call(storage, key))
      proceed()
      host.attempt(() => {
        const now = getItem.call(storage, key)
        if (now === null) note('deleted', key, before === null ? null : '')
        else note(before === null ? 'created' : 'updated', key, now)
      })
    })
  }
}
