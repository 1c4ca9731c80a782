// Stored values that carry the version of their format in `v`.
import type { KeyValueStorage } from '../types/instance'
import { isObject } from './objects'

/** The value under `key`, if it is in this version of its format. Its fields are not checked. */
export function readVersioned<Fields extends object>(
  storage: Pick<KeyValueStorage, 'getItem'>,
  key: string,
  version: number,
): (Fields & { v: number }) | undefined {
  const stored = storage.getItem(key)
  return isObject(stored) && stored.v === version ? (stored as Fields & { v: number }) : undefined
}

export const isNewerFormat = (stored: unknown, version: number): boolean =>
  isObject(stored) && (stored.v as number) > version

/** Stores `{ v: version, ...fields }`, unless a later release has stored a newer format there. */
export function writeVersioned(
  storage: Pick<KeyValueStorage, 'getItem' | 'setItem'>,
  key: string,
  version: number,
  fields: object,
): void {
  if (!isNewerFormat(storage.getItem(key), version)) storage.setItem(key, { v: version, ...fields })
}
