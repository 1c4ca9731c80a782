// Plugins written for `analytics` can name another place for a value, as in `{ storage: 'cookie' }`.
import type { Data, KeyValueStorage } from '@x/core'
import type { Jar } from './jar'
import { createLocal } from './local'

/** `storage`, with each use that names a place going to that place. */
export function withNamedPlaces(storage: KeyValueStorage, jar: Jar): KeyValueStorage {
  const places = new Map<unknown, KeyValueStorage>([
    ['cookie', { getItem: jar.get, setItem: jar.set, removeItem: jar.remove }],
    ['sessionStorage', createLocal('sessionStorage')],
  ])
  const placeIn = (options: unknown): KeyValueStorage | undefined =>
    places.get((options as Data | undefined)?.storage ?? options)

  return {
    getItem: (key, options) => placeIn(options)?.getItem(key) ?? storage.getItem(key),
    setItem(key, value, options) {
      const place = placeIn(options)
      // The jar answers `false` for a cookie that the browser refuses.
      if (!place || place.setItem(key, value) === false) storage.setItem(key, value)
    },
    removeItem(key, options) {
      placeIn(options)?.removeItem(key)
      storage.removeItem(key)
    },
  }
}
