// Who the visitor is, and how that is stored and forgotten.
import { report } from './bus'
import { ANON_ID, USER_ID, USER_TRAITS } from './constants'
import { ask, atDepth, MAX_NESTING } from './hooks'
import { isEnabled } from './registry'
import { planOf } from './routes'
import { send } from './send'
import { isObject, snapshot } from './snapshot'
import { pick } from './state'
import type { Engine, Order } from './types/engine'
import type { Outcome, Scope, User } from './types/payload'

export const toId = (value: unknown): string | null =>
  (value && typeof value === 'string') || typeof value === 'number' ? String(value) : null

export function loadUser({ instance: { storage }, uuid }: Engine, initial: Partial<User> = {}): User {
  const stored = toId(storage.getItem(USER_ID))
  const userId = initial.userId ?? stored
  const traits = userId === stored && storage.getItem(USER_TRAITS)
  return {
    userId,
    anonymousId: initial.anonymousId ?? toId(storage.getItem(ANON_ID)) ?? uuid(),
    traits: { ...(isObject(traits) && traits), ...snapshot(initial.traits) },
  }
}

/** Stores what the user has and the storage lacks. */
export function saveUser({ instance: { storage }, state: { user } }: Engine): void {
  const save = (key: string, value: unknown): void => {
    if (value && JSON.stringify(storage.getItem(key)) !== JSON.stringify(value)) storage.setItem(key, value)
  }
  save(ANON_ID, user.anonymousId)
  save(USER_ID, user.userId)
  save(USER_TRAITS, Object.keys(user.traits).length && user.traits)
}

/** Takes over a stored value that was changed from outside: by another tab, or through `storage.setItem`. */
export function adopt({ state: { user } }: Engine, key: string | null, value: unknown): void {
  if (key === ANON_ID) user.anonymousId = toId(value)
  if (key === USER_ID) user.userId = toId(value)
  if (key === USER_TRAITS) user.traits = isObject(value) ? value : {}
}

export function reset(
  engine: Engine,
  keepAnonymousId: boolean | undefined,
  depth: number,
  done: Order['done'],
): void {
  const { state, instance } = engine
  // Not `checkNesting`: another hook's runaway must not keep the visitor from being forgotten.
  if (depth > MAX_NESTING)
    return done!({ payload: { type: 'resetEnd', abort: report(engine, 'core', 'A hook feeds itself') } })
  const who = currentUser(engine)
  const blank = { userId: null, anonymousId: keepAnonymousId ? who.anonymousId! : null, traits: {} }
  // A request's reset concerns that request alone.
  if (who !== state.user) return done!({ payload: { ...Object.assign(who, blank), type: 'resetEnd' } })
  // A new object, so that an identify which is still in its hooks cannot store the old user again.
  const forget = (): void => void (state.user === who && (state.user = blank))
  // At the caller's depth: one level deeper, another hook's runaway would stop these writes.
  const commit = (): void =>
    atDepth(engine, depth, () => {
      forget()
      for (const key of [USER_ID, USER_TRAITS, ANON_ID]) {
        if (key !== ANON_ID || !keepAnonymousId) instance.storage.removeItem(key)
      }
      saveUser(engine)
    })
  let ended = false
  const finish: Order['done'] = (result) => {
    const abort = result.payload.abort as Outcome | undefined
    ended = true
    // Only an abort keeps the visitor signed in. A failing hook does not.
    if (abort?.error) commit()
    else if (abort && state.user === blank && !state.user.userId) state.user = who as User
    done!(result)
  }
  send(engine, 'resetStart', { keepAnonymousId }, { commit, done: finish }, depth + 1)
  // Calls made while an async hook runs already belong to the next visitor.
  if (!ended) forget()
}

/** Whom a call made now is about: the scope that a plugin supplies, or else the instance's user. */
export function currentUser(engine: Engine): Scope {
  const supplier = planOf(engine, 'scope').targets.find(isEnabled)
  if (!supplier) return engine.state.user
  const { returned, stop } = ask(engine, supplier, 'scope')
  // After a failure the call is about no one, rather than about the wrong user.
  return stop ? {} : ((returned as Scope | undefined) ?? engine.state.user)
}

/** What `user(key)` returns. */
export const describeUser = (
  { userId = null, anonymousId = null, traits = {} }: Scope,
  key?: string,
): unknown =>
  pick({ userId, anonymousId, traits }, key === 'id' ? 'userId' : key === 'anonId' ? 'anonymousId' : key)
