import type { KeyValueStorage } from '@x/core'
import { readVersioned, writeVersioned } from '@x/core/kit'
import { checkSettings, type Settings } from './shape'

const FORMAT = 1

interface Stored {
  url?: string
  settings?: unknown
}

/** Two projects on one origin each keep a copy, while a changing query string does not pile copies up. */
export function cacheKey(url: string): string {
  let hash = 0
  for (const character of url.split('?')[0]!) hash = (hash * 31 + character.charCodeAt(0)) >>> 0
  return `__settings_${hash.toString(36)}`
}

/** The last good copy of `url`, if there is one in this format. Throws if it is damaged. */
export function readCache(storage: KeyValueStorage, url: string): Settings | undefined {
  const stored = readVersioned<Stored>(storage, cacheKey(url), FORMAT)
  return stored?.url === url ? checkSettings(stored.settings) : undefined
}

export function writeCache(storage: KeyValueStorage, url: string, settings: Settings): void {
  writeVersioned(storage, cacheKey(url), FORMAT, { url, settings })
}
