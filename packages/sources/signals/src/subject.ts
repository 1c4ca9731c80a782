// Whom a signal is about, and the calls that act for that person.
import type { AnalyticsInstance, Calls, Privacy } from '@x/core'
import { scriptAnalytics, type ScriptAnalytics } from './script/analytics'
import type { Ids } from './script/people'

export interface Subject extends Ids {
  /** Whether it is the instance's own user, and not that of a request or scope. */
  isVisitor: boolean
  /** Whether the call or request says that nothing about it may be shared. */
  hasOptedOut: boolean
  /** Its calls are about this person, with their privacy choice, whenever they are made. */
  analytics: ScriptAnalytics
}

const optsOut = ({ doNotTrack, globalPrivacyControl, consent }: Privacy): boolean =>
  !!(doNotTrack || globalPrivacyControl) || consent?.categoryPreferences?.analytics === false

/** The current user, unless the signal comes from a call with other `ids`, as one on a scope has. */
export function subjectOf(instance: AnalyticsInstance, ids?: Ids): Subject {
  const current = instance.user()
  const request = instance.currentScope()
  const privacy = instance.privacy()
  const isCurrent =
    !ids || (ids.anonymousId ? ids.anonymousId === current.anonymousId : ids.userId === current.userId)
  const user = isCurrent ? current : { ...ids, traits: {} }
  let scope: Calls | undefined

  /** After an `await`, another request or none may be the current one. */
  const isStillCurrent = (): boolean => isCurrent && instance.currentScope() === request

  const analytics = scriptAnalytics(
    (call, ...args) => {
      const isOnInstance = isStillCurrent() || call === 'flush'
      const target = isOnInstance ? instance : (scope ??= instance.scope(user))
      const options = { context: { ...privacy, __eventOrigin: { type: 'Signal' } } }
      // A scope has no `reset`, and the instance's would forget someone else.
      void (target as Partial<Record<typeof call, (...args: never[]) => unknown>>)[call]?.(
        ...([...args, options] as never[]),
      )
    },
    () => (isStillCurrent() ? instance.user() : user),
  )

  const { userId, anonymousId } = user
  return { userId, anonymousId, isVisitor: isCurrent && !request, hasOptedOut: optsOut(privacy), analytics }
}
