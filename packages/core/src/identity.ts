// Who the visitor is, and how that is stored and forgotten.
import { uuid } from './browser'
import { notify } from './bus'
import { CONSTANTS } from './constants'
import { hookArgs, runHook } from './hooks'
import { inOrder } from './lanes'
import { emit, stages } from './lifecycle'
import { hooked } from './registry'
import { isObject, tryCopy } from './snapshot'
import { access } from './storage'
import type { Engine } from './types/engine'
import type { Data, Payload, Scope, User } from './types/payload'

const { ANON_ID, USER_ID, USER_TRAITS } = CONSTANTS

export const toId = (value: unknown): string | null =>
  value === 0 || (value && typeof value !== 'object' && typeof value !== 'function') ? String(value) : null

export function loadUser(engine: Engine, initial: Partial<User> = {}): User {
  const stored = toId(access(engine, 'getItem', USER_ID))
  const userId = toId(initial.userId) ?? stored
  const traits = userId === stored && access(engine, 'getItem', USER_TRAITS)
  return {
    userId,
    anonymousId: initial.anonymousId ?? toId(access(engine, 'getItem', ANON_ID)) ?? uuid(),
    traits: { ...(isObject(traits) && traits), ...initial.traits },
  }
}

/** Stores what the storage does not have yet. */
export function saveUser(engine: Engine): void {
  const { anonymousId, userId, traits } = engine.user
  for (const [key, value] of Object.entries({
    [ANON_ID]: anonymousId,
    [USER_ID]: userId,
    [USER_TRAITS]: traits,
  })) {
    const stored = access(engine, 'getItem', key) ?? (value === traits ? {} : null)
    if (JSON.stringify(stored) !== JSON.stringify(value)) engine.instance.storage.setItem(key, tryCopy(value))
  }
}

/** The scope that a plugin supplies for the running code, if any does. */
export function currentScope(engine: Engine): Scope | undefined {
  let scope: Scope | undefined
  for (const { plugin } of hooked(engine, 'scope')) scope ??= plugin.scope!()
  return scope
}

/** Keeps the traits as the Start hooks left them, so that what they removed is not stored either. */
export function commitIdentify(engine: Engine, who: Scope, old: Scope, { traits, options }: Payload): void {
  const { userId } = who
  who.traits = { ...who.traits, ...tryCopy(traits) }
  if (who !== engine.user) return
  if (old.userId && old.userId !== userId) {
    emit(
      engine,
      'userIdChanged',
      { old: { userId: old.userId, traits: old.traits }, new: { userId, traits }, options },
      undefined,
      true,
    )
  }
  saveUser(engine)
}

export function reset(
  engine: Engine,
  keepAnonymousId: boolean | undefined,
  then: (payload: Data) => void,
): void {
  const scope = currentScope(engine)
  const { anonymousId } = scope ?? engine.user
  const blank = { userId: null, anonymousId: keepAnonymousId ? anonymousId! : null, traits: {} }
  if (scope) return then({ ...Object.assign(scope, blank) })
  const act = (payload: Data): void => {
    // A new object, so that an identify which is still in its hooks cannot store the old user again.
    engine.user = blank
    for (const key of [USER_ID, USER_TRAITS, ...(keepAnonymousId ? [] : [ANON_ID])]) {
      engine.instance.storage.removeItem(key)
    }
    for (const entry of hooked(engine, 'reset')) {
      inOrder(engine, entry, () => {
        runHook(engine, entry, 'reset', hookArgs(engine, entry, { ...payload, type: 'reset' }))
        notify(engine, `reset:${entry.name}`, payload)
      })
    }
    notify(engine, 'reset', payload)
  }
  stages(engine, 'reset', { keepAnonymousId }, act, then)
}
