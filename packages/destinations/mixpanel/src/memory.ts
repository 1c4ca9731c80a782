// What must wait until a visitor signs in, since Mixpanel carries nothing over from an anonymous profile.
import type { AnalyticsInstance, Data, DestinationArgs } from '@x/core'
import { readVersioned, writeVersioned } from '@x/core/kit'

/** What is kept for one anonymous id. */
export interface Kept {
  /** The traits that this destination was given before there was a user. */
  traits?: Data
  /** The profile properties of the first visit. */
  initial?: Data
}

export interface Memory {
  /** What is kept for the event's visitor. */
  read(args: DestinationArgs): Kept
  write(args: DestinationArgs, kept: Kept): void
  /** Forgets the instance's own visitor. */
  clear(instance: AnalyticsInstance): void
  /** Forgets everyone. */
  purge(instance: AnalyticsInstance): void
}

interface Stored extends Kept {
  anonymousId: string | null
  userId: string | null
}

const VERSION = 1

/** How many visitors a server keeps traits for. Past it, those who gave theirs longest ago go. */
const MAX_VISITORS = 10_000

/** One visitor, in the instance's storage. */
export function pageMemory(key: string): Memory {
  /** Set only while storage refuses it. */
  let unstored: Stored | undefined
  const load = ({ storage }: AnalyticsInstance): Stored | undefined =>
    readVersioned<Stored>(storage, key, VERSION)

  function clear({ storage }: AnalyticsInstance): void {
    // Also while the write is only put off, as it is before consent.
    if (unstored ?? storage.getItem(key)) storage.removeItem(key)
    unstored = undefined
  }

  return {
    read({ instance, payload: { anonymousId, userId } }) {
      const stored = unstored ?? load(instance)
      if (stored?.anonymousId !== anonymousId) return {}
      if (!stored.userId || stored.userId === userId) return stored
      // It is the previous user's.
      clear(instance)
      return {}
    },
    write({ instance, payload: { anonymousId, userId } }, { traits, initial }) {
      const visitor = instance.user()
      // The event may have waited, for consent say, while the visitor was reset. That leaves no traits.
      if (anonymousId !== visitor.anonymousId) return
      const next = {
        anonymousId,
        userId,
        traits: Object.keys(visitor.traits).length ? traits : undefined,
        initial,
      }
      const isStored = (): boolean =>
        JSON.stringify(load(instance)) === JSON.stringify({ v: VERSION, ...next })
      if (!isStored()) writeVersioned(instance.storage, key, VERSION, next)
      unstored = isStored() ? undefined : next
    },
    clear,
    purge: clear,
  }
}

/** The traits of many visitors, in the process's memory. */
export function serverMemory(): Memory {
  const traitsOf = new Map<string | null, Data>()
  return {
    read: ({ payload }) => ({ traits: traitsOf.get(payload.anonymousId) }),
    write({ payload: { anonymousId } }, { traits }) {
      traitsOf.delete(anonymousId)
      if (traits) traitsOf.set(anonymousId, traits)
      if (traitsOf.size > MAX_VISITORS) traitsOf.delete(traitsOf.keys().next().value!)
    },
    clear: (instance) => void traitsOf.delete(instance.user().anonymousId),
    purge: () => traitsOf.clear(),
  }
}
