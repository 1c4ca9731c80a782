import type { AnalyticsInstance } from '@x/core'
import { readVersioned, writeVersioned } from '@x/core/kit'
import { isDirect, type Touch, type Touches } from './touch'

/** The visitor's touches. */
export interface Memory {
  read(instance: AnalyticsInstance): Touches | undefined
  add(instance: AnalyticsInstance, touch: Touch): void
  /** Makes the touches those of whoever is signed in now, or forgets them if they were another user's. */
  followUser(instance: AnalyticsInstance): void
  clear(instance: AnalyticsInstance): void
}

/** `userId` is there while someone is signed in. */
type Stored = Partial<Touches> & { userId?: string }

const VERSION = 1

export function createMemory(key: string, maxAge: number): Memory {
  /** What storage refused, and what it held at the time: once that changes, storage is right again. */
  let unstored: { value: Stored; found: string } | undefined

  const storedText = ({ storage }: AnalyticsInstance): string => JSON.stringify(storage.getItem(key))
  const isFresh = (touch?: Touch): touch is Touch => !!touch && Date.now() - touch.at < maxAge
  const userIdOf = (instance: AnalyticsInstance): string | undefined => instance.user().userId ?? undefined

  function load(instance: AnalyticsInstance): Stored {
    if (unstored && unstored.found !== storedText(instance)) unstored = undefined
    return unstored?.value ?? readVersioned<Stored>(instance.storage, key, VERSION) ?? {}
  }

  function save(instance: AnalyticsInstance, touches: Touches): void {
    const value = { ...touches, userId: userIdOf(instance) }
    writeVersioned(instance.storage, key, VERSION, value)
    const found = storedText(instance)
    unstored = found === JSON.stringify({ v: VERSION, ...value }) ? undefined : { value, found }
  }

  function read(instance: AnalyticsInstance): Touches | undefined {
    const { first, last, userId: owner } = load(instance)
    const isTheirs = !owner || (userIdOf(instance) ?? owner) === owner
    if (isTheirs && isFresh(last)) return { first: isFresh(first) ? first : last, last }
  }

  function clear(instance: AnalyticsInstance): void {
    unstored = undefined
    instance.storage.removeItem(key)
  }

  return {
    read,
    clear,
    add(instance, touch) {
      const known = read(instance)
      if (!known || !isDirect(touch)) save(instance, { first: known?.first ?? touch, last: touch })
    },
    followUser(instance) {
      const { last, userId: owner } = load(instance)
      if (!last || owner === userIdOf(instance)) return
      const touches = read(instance)
      if (touches) save(instance, touches)
      else clear(instance)
    },
  }
}
