import type { KeyValueStorage } from '@x/core'
import { checkSettings, type Settings } from './shape'

const FORMAT = 1

interface Stored {
  v?: number
  url?: string
  settings?: unknown
}

/** Two projects on one origin each keep a copy, while a changing query string does not pile copies up. */
export function cacheKey(url: string): string {
  let hash = 0
  for (const character of url.split('?')[0]!) hash = (hash * 31 + character.charCodeAt(0)) >>> 0
  return `__settings_${hash.toString(36)}`
}

const storedAt = (storage: KeyValueStorage, url: string): Stored =>
  (storage.getItem(cacheKey(url)) as Stored | undefined) ?? {}

/** The last good copy of `url`, if there is one in this format. Throws if it is damaged. */
export function readCache(storage: KeyValueStorage, url: string): Settings | undefined {
  const stored = storedAt(storage, url)
  return stored.v === FORMAT && stored.url === url ? checkSettings(stored.settings) : undefined
}

export function writeCache(storage: KeyValueStorage, url: string, settings: Settings): void {
  const { v = FORMAT } = storedAt(storage, url)
  if (!(v > FORMAT)) storage.setItem(cacheKey(url), { v: FORMAT, url, settings })
}
