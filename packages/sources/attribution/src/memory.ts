import type { AnalyticsInstance } from '@x/core'
import { isDirect, type Touch, type Touches } from './touch'

/** The visitor's touches. */
export interface Memory {
  read(instance: AnalyticsInstance): Touches | undefined
  add(instance: AnalyticsInstance, touch: Touch): void
  clear(instance: AnalyticsInstance): void
}

type Stored = Partial<Touches> & { v?: unknown }

export function createMemory(key: string, maxAge: number): Memory {
  /** What storage refused, and what it held at the time: once that changes, storage is right again. */
  let unstored: { touches: Stored; found: string } | undefined

  const storedText = ({ storage }: AnalyticsInstance): string => JSON.stringify(storage.getItem(key))
  const isFresh = (touch?: Touch): touch is Touch => !!touch && Date.now() - touch.at < maxAge

  function read(instance: AnalyticsInstance): Touches | undefined {
    if (unstored && unstored.found !== storedText(instance)) unstored = undefined
    const { v, first, last } =
      unstored?.touches ?? (instance.storage.getItem(key) as Stored | undefined) ?? {}
    if (v === 1 && isFresh(last)) return { first: isFresh(first) ? first : last, last }
  }

  return {
    read,
    add(instance, touch) {
      const known = read(instance)
      if (known && isDirect(touch)) return
      const touches = { v: 1, first: known?.first ?? touch, last: touch }
      instance.storage.setItem(key, touches)
      const found = storedText(instance)
      unstored = found === JSON.stringify(touches) ? undefined : { touches, found }
    },
    clear(instance) {
      unstored = undefined
      instance.storage.removeItem(key)
    },
  }
}
