// The instance's own user. Storage decides who that is, and memory holds what storage has not taken.
import { ANON_ID, USER_ID, USER_TRAITS } from '../constants'
import type { Emitter } from '../events/emitter'
import { toId } from '../kit/ids'
import { isObject } from '../kit/objects'
import { snapshot } from '../snapshot'
import type { KeyValueStorage } from '../types/instance'
import type { User } from '../types/payload'
import type { HookedStorage } from './hooked-storage'

interface Needs {
  emitter: Emitter
  storage: HookedStorage
  /** The same storage, without hooks or reports. */
  rawStorage: KeyValueStorage
  newId(): string
}

/** A stored value in a form that `===` can compare. */
const comparable = (value: unknown): unknown =>
  value && typeof value === 'object' ? JSON.stringify(value) : (value ?? null)

export class Visitor {
  readonly #needs: Needs
  #user: User
  /** What storage held when it was last read or written. Any other value is someone else's change. */
  readonly #seen = new Map<string, unknown>()

  constructor(needs: Needs, initial: Partial<User> = {}) {
    const { storage, newId } = needs
    this.#needs = needs
    const storedId = this.#toId(storage.getItem(USER_ID), USER_ID)
    const userId = initial.userId == null ? storedId : this.#toId(initial.userId, 'initialUser.userId')
    const traits = userId === storedId && storage.getItem(USER_TRAITS)
    this.#user = {
      userId,
      anonymousId: this.#toId(initial.anonymousId ?? storage.getItem(ANON_ID), 'anonymousId') ?? newId(),
      traits: { ...(isObject(traits) && traits), ...snapshot(initial.traits) },
    }
    for (const key of [ANON_ID, USER_ID, USER_TRAITS]) this.#markSeen(key)
  }

  /** The user with the ids that are stored now. Most calls need no traits, which cost more to read. */
  withFreshIds(): User {
    this.#follow(ANON_ID)
    this.#follow(USER_ID)
    return this.#user
  }

  /** The user as stored now. */
  fresh(): User {
    this.withFreshIds()
    this.#follow(USER_TRAITS)
    return this.#user
  }

  /** The user id that storage had when it was last read or written. */
  get storedId(): string | null {
    const id = this.#seen.get(USER_ID) as string | number | null | undefined
    return id ? String(id) : null
  }

  /** Whether this is still the visitor. A reset replaces the object. */
  is(user: object): boolean {
    return user === this.#user
  }

  replace(user: User): void {
    this.#user = user
  }

  /** Stores what the user has and the storage lacks. */
  save(): void {
    const { storage } = this.#needs
    const user = this.fresh()
    const { anonymousId, userId, traits } = user
    const hasTraits = Object.keys(traits).length > 0
    // Before the id, so that no tab can ever find one user's traits beside the id of the next.
    if (this.#isAnotherStored() && this.#seen.get(USER_TRAITS)) this.#remove(USER_TRAITS)
    const values = { [ANON_ID]: anonymousId, [USER_ID]: userId, [USER_TRAITS]: hasTraits && traits }
    for (const [key, value] of Object.entries(values)) {
      // A hook of the previous write may have reset the visitor.
      if (!this.is(user)) return
      if (value && JSON.stringify(storage.getItem(key)) !== JSON.stringify(value)) this.#write(key, value)
    }
  }

  /** Removes the user from storage. */
  erase(keepAnonymousId: boolean | undefined): void {
    this.#remove(USER_ID)
    this.#remove(USER_TRAITS)
    if (!keepAnonymousId) this.#remove(ANON_ID)
  }

  /** A write by the app or a plugin. If it is to the user, that counts at once, whatever the hooks make of it. */
  setItem(key: string, value: unknown, options: unknown): void {
    if (!this.#seen.has(key)) return this.#needs.storage.setItem(key, value, options)
    const user = this.fresh()
    const previousId = user.userId
    this.#adopt(key, value)
    if (previousId && user.userId !== previousId) {
      user.traits = {}
      this.#remove(USER_TRAITS)
    }
    // JSON has no BigInt, and would lose what an id object's `toString` knows.
    const id = key === USER_ID ? user.userId : user.anonymousId
    this.#write(key, key === USER_TRAITS ? value : id, options)
  }

  /** A removal by the app or a plugin. The traits go with the user id. */
  removeItem(key: string, options: unknown): void {
    const hadUser = key === USER_ID && this.fresh().userId
    this.#needs.storage.removeItem(key, options, () => {
      if (!hadUser || this.fresh().userId) return
      this.#user.traits = {}
      if (this.#seen.get(USER_TRAITS)) this.#remove(USER_TRAITS)
    })
  }

  #isAnotherStored(): boolean {
    const { userId } = this.#user
    return !!userId && !!this.storedId && this.storedId !== userId
  }

  #write(key: string, value: unknown, options?: unknown): void {
    const onRefused = key === USER_ID ? () => this.#erasePreviousUser() : undefined
    this.#needs.storage.setItem(key, value, options, () => this.#markSeen(key), onRefused)
  }

  /** The next page would take the user who is still stored for the visitor. */
  #erasePreviousUser(): void {
    if (!this.#isAnotherStored()) return
    // The id is offered again, since a hook that puts writes off forgets them at a removal.
    this.#needs.storage.removeItem(USER_ID, undefined, () => {
      this.#markSeen(USER_ID)
      if (!this.storedId) this.save()
    })
  }

  #remove(key: string): void {
    this.#needs.storage.removeItem(key, undefined, () => this.#markSeen(key))
  }

  /** Takes over a value that another tab, another instance, the server or the app has changed. */
  #follow(key: string): void {
    const change = this.#readChange(key)
    if (!change) return
    const previousId = this.#user.userId
    this.#adopt(key, change.value)
    if (this.#user.userId !== previousId) this.#followTraits(previousId)
  }

  /** After a change of user. Stored traits that have not changed with the id are still the previous user's. */
  #followTraits(previousId: string | null): void {
    const isLeftOver = previousId && this.#seen.get(USER_TRAITS) && !this.#readChange(USER_TRAITS)
    this.#adopt(USER_TRAITS, isLeftOver ? {} : this.#needs.storage.getItem(USER_TRAITS))
    if (isLeftOver) this.#remove(USER_TRAITS)
  }

  #markSeen(key: string): void {
    if (!this.#readChange(key) && !this.#seen.has(key)) this.#seen.set(key, null)
  }

  /** The stored value, if it is not the one last seen. It counts as seen from now on. */
  #readChange(key: string): { value: unknown } | undefined {
    try {
      const value = this.#needs.rawStorage.getItem(key)
      const seen = comparable(value)
      if (seen === this.#seen.get(key)) return undefined
      this.#seen.set(key, seen)
      return { value }
    } catch {
      // Loading and saving report a storage that throws. Until it works again, memory is all there is.
      return undefined
    }
  }

  #adopt(key: string, value: unknown): void {
    if (key === ANON_ID) this.#user.anonymousId = this.#toId(value, key)
    else if (key === USER_ID) this.#user.userId = this.#toId(value, key)
    else this.#user.traits = isObject(value) ? value : {}
  }

  #toId(value: unknown, field: string): string | null {
    try {
      return toId(value, field)
    } catch (thrown) {
      this.#needs.emitter.report('core', thrown)
      return null
    }
  }
}
