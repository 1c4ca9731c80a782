// The user and the group, under the storage keys of Analytics.js.
import { CONSTANTS, snapshot, type AnalyticsInstance, type Data, type Plugin } from '@x/core'
import { erase, readCookie, readLocal } from './segment-storage'
import type { AnalyticsJs, Entity } from './types'

const ANONYMOUS_ID = 'ajs_anonymous_id'
const USER_ID = 'ajs_user_id'
const USER_TRAITS = 'ajs_user_traits'
const GROUP_ID = 'ajs_group_id'
const GROUP_TRAITS = 'ajs_group_properties'
/** Set once the ids have been taken over; from then on the instance's own are the newer. */
const ADOPTED = '__ajs'

export const toId = (value: unknown): string | null =>
  (typeof value === 'string' && value) || typeof value === 'number' ? String(value) : null

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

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

export function createVisitor(instance: AnalyticsInstance): Visitor {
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
    return isData(traits) ? snapshot(traits) : {}
  }

  /** Traits that were stored for another user must not pass to this one. */
  function follow(userId: string | null): void {
    const owner = toId(get(USER_ID))
    if (owner === userId) return
    if (owner) set(USER_TRAITS, null)
    set(USER_ID, userId)
  }

  const user: Visitor['user'] = {
    id(next) {
      if (next !== undefined) storage.setItem(CONSTANTS.USER_ID, toId(next))
      return instance.user('userId')
    },
    anonymousId(next) {
      if (next !== undefined || !instance.user('anonymousId')) instance.setAnonymousId(toId(next) ?? newId())
      return instance.user('anonymousId')!
    },
    // The instance stores traits as the plugins left them. Sent again, a hashed value would be hashed twice.
    traits(next) {
      follow(instance.user('userId'))
      return traitsAt(USER_TRAITS, next)
    },
  }

  return {
    user,
    group: {
      id(next) {
        if (next !== undefined) set(GROUP_ID, toId(next))
        return toId(get(GROUP_ID))
      },
      traits: (next) => traitsAt(GROUP_TRAITS, next),
    },
    hooks: {
      setItem({ payload: { key, value } }) {
        if (key === CONSTANTS.ANON_ID) set(ANONYMOUS_ID, value)
        if (key === CONSTANTS.USER_ID) follow(toId(value))
      },
      removeItem({ payload: { key } }) {
        if (key === CONSTANTS.ANON_ID) set(ANONYMOUS_ID, null)
        if (key === CONSTANTS.USER_ID)
          for (const own of [USER_ID, USER_TRAITS, GROUP_ID, GROUP_TRAITS]) set(own, null)
      },
    },
    purge() {
      for (const key of [ANONYMOUS_ID, USER_ID, USER_TRAITS, GROUP_ID, GROUP_TRAITS, ADOPTED]) set(key, null)
    },
    adopt() {
      if (storage.getItem(ADOPTED)) return
      // For the anonymous id the cookie wins, since subdomains share it.
      const anonymousId = toId(readCookie(ANONYMOUS_ID) ?? readLocal(ANONYMOUS_ID) ?? get(ANONYMOUS_ID))
      const userId = toId(readLocal(USER_ID) ?? readCookie(USER_ID) ?? get(USER_ID))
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

function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16))
  // `crypto.randomUUID` is missing on pages served over plain HTTP.
  bytes[6] = 0x40 + (bytes[6]! % 16)
  bytes[8] = 0x80 + (bytes[8]! % 64)
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}
