// What `identify` does to the visitor or to a scope.
import type { Send } from '../dispatch/dispatcher'
import { toId } from '../kit/ids'
import type { Message } from '../payload/message'
import { snapshot } from '../snapshot'
import type { Scope } from '../types/payload'
import type { Visitor } from './visitor'

/**
 * Gives `person` the id at once, so that the next call has it. Returns the function that keeps the traits, once the
 * Start hooks have had the chance to remove some.
 */
export type Identify = (person: Scope, newId: string | null) => (passed: Message) => void

export function createIdentify(visitor: Visitor, send: Send): Identify {
  /** How often each person has given way to another user. */
  const changes = new WeakMap<Scope, number>()
  return (person, newId) => {
    const isVisitor = visitor.is(person)
    if (isVisitor) visitor.fresh()
    const old = {
      userId: newId ? idOrNull(person.userId) : toId(person.userId, 'userId'),
      traits: person.traits,
    }
    const userId = newId ?? old.userId
    const isAnotherUser = old.userId !== null && old.userId !== userId
    person.userId = userId
    if (isAnotherUser) forgetUser(person)
    const changesAtCall = (changes.get(person) ?? 0) + Number(isAnotherUser)
    changes.set(person, changesAtCall)

    return ({ traits, options }) => {
      if (isVisitor) visitor.fresh()
      // While the hooks ran, someone else may have signed in, or this user out.
      const isStillThem =
        userId === null ? changes.get(person) === changesAtCall : idOrNull(person.userId) === userId
      if (isStillThem) person.traits = { ...person.traits, ...snapshot(traits) }
      if (!visitor.is(person)) return
      if (isAnotherUser) send('userIdChanged', snapshot({ old, new: { userId, traits }, options }))
      visitor.save()
    }
  }
}

/** Removes what describes a user, other than the id. A scope's context may have a session and traits too. */
export function forgetUser(person: Scope): void {
  person.traits &&= {}
  if (!person.context?.session && !person.context?.traits) return
  const { session, traits, ...context } = person.context
  person.context = context
}

/** An id that is being replaced need not be a usable one. */
function idOrNull(value: unknown): string | null {
  try {
    return toId(value)
  } catch {
    return null
  }
}
