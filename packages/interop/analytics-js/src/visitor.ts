// The user and the group, under the storage keys of Analytics.js.
import { CONSTANTS, snapshot, type AnalyticsInstance, type Data, type Plugin } from '@x/core'
import { isObject, toId, uuid } from '@x/core/kit'
import { erase, readCookie, readLocal } from './segment-storage'
import type { AnalyticsJs, Entity } from './types'

const ANONYMOUS_ID = 'ajs_anonymous_id'
const USER_ID = 'ajs_user_id'
const USER_TRAITS = 'ajs_user_traits'
const GROUP_ID = 'ajs_group_id'
const GROUP_TRAITS = 'ajs_group_properties'
/** Set once the ids have been taken over; from then on the instance's own are the newer. */
const ADOPTED = '__ajs'

/** A stored id that cannot be used counts as none. */
function storedId(value: unknown): string | null {
  try {
    return toId(value)
  } catch {
    return null
  }
}

export interface Visitor {
  user: ReturnType<AnalyticsJs['user']>
  group: Entity
  /** Hooks that keep the `ajs_*` keys in step with the instance's identity. */
  hooks: Pick<Plugin, 'setItem' | 'removeItem'>
  /** Erases all that the client and Analytics.js have stored, on this page load or an earlier one. */
  purge(): void
  /** Takes over the identity that Analytics.js stored, once for each browser. */
  adopt(): void
}

export function createVisitor(instance: AnalyticsInstance, report: (error: unknown) => void): Visitor {
  const { storage } = instance
  // Consent may refuse the writes, and the page must still know its visitor.
  const memory = new Map<string, unknown>()
  const stored = (key: string): unknown => storage.getItem(key) ?? readLocal(key) ?? readCookie(key)
  const get = (key: string): unknown => (memory.has(key) ? memory.get(key) : stored(key))

  function set(key: string, value: unknown): void {
    memory.set(key, value)
    if (value != null) storage.setItem(key, value)
    else {
      storage.removeItem(key)
      erase(key)
    }
    // What the storage has taken is read from there, so that another tab's changes show.
    if (JSON.stringify(stored(key) ?? null) === JSON.stringify(value ?? null)) memory.delete(key)
  }

  function traitsAt(key: string, next?: Data | null): Data {
    if (next !== undefined) set(key, snapshot(next))
    const traits = get(key)
    return isObject(traits) ? snapshot(traits) : {}
  }

  function forgetUser(): void {
    for (const key of [USER_ID, USER_TRAITS, GROUP_ID, GROUP_TRAITS]) set(key, null)
  }

  /** The traits and the group that were stored for another user must not pass to this one. */
  function follow(userId: string | null = instance.user('userId')): void {
    const owner = storedId(get(USER_ID))
    if (owner === userId) return
    if (owner) forgetUser()
    set(USER_ID, userId)
  }

  /** Gives `change` the id as text. One that has no faithful text is reported, and changes nothing. */
  function withId(value: unknown, field: string, change: (id: string | null) => void): void {
    let id: string | null
    try {
      id = toId(value, field)
    } catch (error) {
      return report(error)
    }
    change(id)
  }

  const forgetVisitor = (): void => void instance.reset()

  function setUser(id: string | null): void {
    const current = instance.user('userId')
    if (id === current) return
    // Another person at this browser gets another anonymous id.
    if (id && current) forgetVisitor()
    storage.setItem(CONSTANTS.USER_ID, id)
  }

  function setGroup(id: string | null): void {
    const current = group.id()
    if (id === current) return
    if (current) set(GROUP_TRAITS, null)
    set(GROUP_ID, id)
  }

  /** Traits add up while the id stays the same. */
  function identify(entity: Entity, id: string | null, traits: Data | undefined): void {
    if (id) entity.id(id)
    entity.traits({ ...entity.traits(), ...traits })
  }

  const user: Visitor['user'] = {
    id(next?: unknown) {
      if (next !== undefined) withId(next, 'userId', setUser)
      return instance.user('userId')
    },
    anonymousId(next) {
      if (next !== undefined) withId(next, 'anonymousId', (id) => instance.setAnonymousId(id ?? uuid()))
      if (!instance.user('anonymousId')) instance.setAnonymousId(uuid())
      return instance.user('anonymousId')!
    },
    // The instance stores traits as the plugins left them. Sent again, a hashed value would be hashed twice.
    traits(next) {
      follow()
      return traitsAt(USER_TRAITS, next)
    },
    identify: (given, traits) => withId(given, 'userId', (id) => identify(user, id, traits)),
    logout: forgetVisitor,
    reset: forgetVisitor,
  }

  function forgetGroup(): void {
    set(GROUP_ID, null)
    set(GROUP_TRAITS, null)
  }

  const group: Entity = {
    id(next?: unknown) {
      follow()
      if (next !== undefined) withId(next, 'groupId', setGroup)
      return storedId(get(GROUP_ID))
    },
    traits(next) {
      follow()
      return traitsAt(GROUP_TRAITS, next)
    },
    identify: (given, traits) => withId(given, 'groupId', (id) => identify(group, id, traits)),
    logout: forgetGroup,
    reset: forgetGroup,
  }

  return {
    user,
    group,
    hooks: {
      setItem({ payload: { key, value } }) {
        if (key === CONSTANTS.ANON_ID) set(ANONYMOUS_ID, value)
        if (key === CONSTANTS.USER_ID) follow(storedId(value))
      },
      removeItem({ payload: { key } }) {
        if (key === CONSTANTS.ANON_ID) set(ANONYMOUS_ID, null)
        if (key === CONSTANTS.USER_ID) forgetUser()
      },
    },
    purge() {
      for (const key of [ANONYMOUS_ID, USER_ID, USER_TRAITS, GROUP_ID, GROUP_TRAITS, ADOPTED]) set(key, null)
    },
    adopt() {
      if (storage.getItem(ADOPTED)) return
      // For the anonymous id the cookie wins, since subdomains share it.
      const anonymousId = storedId(readCookie(ANONYMOUS_ID) ?? readLocal(ANONYMOUS_ID) ?? get(ANONYMOUS_ID))
      const userId = storedId(readLocal(USER_ID) ?? readCookie(USER_ID) ?? get(USER_ID))
      const current = instance.user('userId')
      if (!current || !userId || current === userId) {
        if (anonymousId) instance.setAnonymousId(anonymousId)
        if (userId && !current) {
          memory.set(USER_ID, userId)
          user.id(userId)
          storage.setItem(CONSTANTS.USER_TRAITS, user.traits())
        }
      }
      storage.setItem(ADOPTED, { v: 1 })
    },
  }
}
