// The visitor as GA may know them: from the payloads that reached the plugin, never from the instance's own traits.
import type { Data, KeyValueStorage, Payload } from '@x/core'
import { readVersioned, writeVersioned } from '@x/core/kit'
import { cut, ID_LENGTH, toName, toParams, USER_LIMITS, type Report } from '../limits'

export interface Visitor {
  readonly userId?: string | null
  readonly properties?: Data
}

export const NO_ONE: Visitor = {}

const VERSION = 1

/** The known properties with the traits over them. A trait that is `null` clears its property. */
function withTraits(known: Data | undefined, traits: Data, report: Report): Data {
  const merged = { ...known, ...toParams(traits, USER_LIMITS, report) }
  for (const key in traits) if (traits[key] === null) delete merged[toName(key, USER_LIMITS, report)]
  return toParams(merged, USER_LIMITS, report)
}

export class VisitorMemory {
  readonly #key: string
  #visitor: Visitor = NO_ONE
  #anonymousId: string | null | undefined

  constructor(pluginName: string) {
    this.#key = `__ga_user_${pluginName}`
  }

  /** Reads the stored visitor, and returns them if they are the instance's user. */
  restore(storage: KeyValueStorage, userId: string | null): Visitor {
    this.#visitor = readVersioned<Visitor>(storage, this.#key, VERSION) ?? NO_ONE
    const storedId = this.#visitor.userId
    // The user may have changed on a page where this plugin was off or absent.
    if (storedId && !userId) this.forget(storage)
    // Another id may also be a step's hash of the same one. The first event tells.
    return storedId && storedId !== userId ? NO_ONE : this.#visitor
  }

  /** The visitor of this event. `traits` are those of an `identify`. */
  follow(storage: KeyValueStorage, payload: Payload, traits: Data | undefined, report: Report): Visitor {
    const previous = this.#visitor
    const userId = payload.userId && cut(payload.userId, ID_LENGTH, 'user_id', report)
    // Traits from before a sign-in stay; another person's do not.
    const isSamePerson = previous.userId
      ? previous.userId === userId
      : (this.#anonymousId ?? payload.anonymousId) === payload.anonymousId
    const known = isSamePerson ? previous.properties : undefined
    const properties = traits ? withTraits(known, traits, report) : known
    this.#anonymousId = payload.anonymousId
    if (userId == previous.userId && properties === previous.properties) return previous
    if (!userId && !properties) return this.forget(storage)
    this.#visitor = { userId, properties }
    writeVersioned(storage, this.#key, VERSION, this.#visitor)
    return this.#visitor
  }

  forget(storage: KeyValueStorage): Visitor {
    storage.removeItem(this.#key)
    return (this.#visitor = NO_ONE)
  }
}
