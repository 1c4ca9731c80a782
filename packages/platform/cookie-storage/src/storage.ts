import type { KeyValueStorage } from '@x/core'
import { readVersioned, writeVersioned } from '@x/core/kit'
import type { Jar } from './jar'
import { ANONYMOUS_ID, TRAITS, USER_ID, VISIT_KEYS } from './keys'

/** `{ v: 1, ids: [anonymousId, userId] }`: whom this origin's traits describe. */
const OWNER = '__user_traits_owner'
const OWNER_VERSION = 1

const IDS = [ANONYMOUS_ID, USER_ID]
const IDENTITY = [...IDS, TRAITS]

/** Keeps `shared` keys in cookies and the rest locally. Reading never writes, since only writes pass consent. */
export function createStorage(
  jar: Jar,
  local: KeyValueStorage,
  shared: readonly string[],
  onRefused: (key: string) => void,
): KeyValueStorage {
  const get = (key: string): unknown =>
    (shared.includes(key) ? jar.get(key) : undefined) ?? local.getItem(key)
  const ids = (): unknown[] => IDS.map((key) => get(key) ?? null)

  let hasRead = false

  function put(key: string, value: unknown): void {
    if (shared.includes(key)) {
      if (jar.set(key, value)) return void local.removeItem(key)
      // The previous value would hide the new one.
      jar.remove(key)
      onRefused(key)
    }
    local.setItem(key, value)
  }

  /** Another subdomain may have signed the visitor out, or another one in, since the traits were stored. */
  function areTraitsStale(): boolean {
    const owner = readVersioned<{ ids?: unknown }>(local, OWNER, OWNER_VERSION)
    return !!owner && JSON.stringify(owner.ids) !== JSON.stringify(ids())
  }

  function forgetOtherVisitor(): void {
    const sharedId = jar.get(ANONYMOUS_ID)
    const localId = local.getItem(ANONYMOUS_ID)
    const outvoted = sharedId !== undefined && localId !== undefined && sharedId !== localId
    if (outvoted) for (const key of IDENTITY) local.removeItem(key)
    if (areTraitsStale()) for (const key of [TRAITS, OWNER]) local.removeItem(key)
  }

  /** A local copy that a cookie has replaced would come back when that cookie is erased. */
  function dropReplaced(): void {
    for (const key of VISIT_KEYS) if (jar.get(key) !== undefined) local.removeItem(key)
  }

  function stampOwner(): void {
    if (local.getItem(TRAITS) === undefined) local.removeItem(OWNER)
    else writeVersioned(local, OWNER, OWNER_VERSION, { ids: ids() })
  }

  function removeItem(key: string): void {
    if (IDENTITY.includes(key)) forgetOtherVisitor()
    if (shared.includes(key)) jar.remove(key)
    local.removeItem(key)
    if (IDENTITY.includes(key)) stampOwner()
  }

  return {
    getItem(key) {
      // Later reads only hide stale traits: they may come while another tab is halfway through an `identify`.
      if (!hasRead) {
        forgetOtherVisitor()
        dropReplaced()
      }
      hasRead = true
      return key === TRAITS && areTraitsStale() ? jar.get(key) : get(key)
    },
    setItem(key, value) {
      if (value === undefined || value === null) return removeItem(key)
      if (!IDENTITY.includes(key)) return put(key, value)
      forgetOtherVisitor()
      put(key, value)
      // The ids move into cookies together, or other subdomains would see half an identity.
      for (const id of IDS) {
        const left = id === key ? undefined : local.getItem(id)
        if (left !== undefined) put(id, get(id))
      }
      stampOwner()
    },
    removeItem,
  }
}
