// Makes the calls that a script asks for, as the person whose event or signal it was handling.
import { CALLS } from '@x/core'
import type { AnalyticsInstance, Call, CallOptions, Calls, Context, Payload, Privacy } from '@x/core'
import { uuid } from '@x/core/kit'
import { VISITOR, type Owner } from './protocol'
import type { Result } from './sandbox/replies'

/** How many calls may follow from one run, counting those made for the events that it makes. */
const MAX_DESCENDANTS = 1000

const PRIVACY_KEYS: (keyof Privacy)[] = ['doNotTrack', 'globalPrivacyControl', 'consent']

export type Ids = Pick<Payload, 'userId' | 'anonymousId'>

/** On whose behalf a script runs. It is noted in a hook, since the worker answers when other events are running. */
export interface Actor extends Ids {
  /** For an event, its hook's instance, which is bound to the event's request or scope. */
  instance: AnalyticsInstance
  privacy: Privacy
  cookies: string | undefined
  owner: Owner
  /** Whether `instance` stood for someone else from the start, as it does for the signal of a scope's call. */
  isForeign?: boolean
}

/** What an event that a script made knows of its ancestry. It travels in `options`, up to the first stage. */
export interface Descent {
  /** The operation with which the chain began. */
  root: string
  /** This event's share of the calls that may still follow. */
  allowance: number
}

/** What a script's calls answer: an event, a signal, or a hook such as `flush`. */
export interface Cause {
  operation: string
  actor: Actor
  payload?: Payload
  descent?: Descent
}

type Method = (...args: unknown[]) => Promise<unknown>

/** Requests with no ids are not one person, so each job of theirs gets an id that no other has. */
export const ownerOf = ({ userId, anonymousId }: Ids): Owner =>
  JSON.stringify({ userId, anonymousId: anonymousId ?? (userId ? null : uuid()) })

export function actorOf(instance: AnalyticsInstance, { userId, anonymousId }: Ids): Actor {
  const scope = instance.currentScope()
  return {
    instance,
    userId,
    anonymousId,
    privacy: instance.privacy(),
    cookies: scope?.cookies,
    // Not by the event's ids, which a step may have changed.
    owner: scope ? ownerOf(instance.user()) : VISITOR,
  }
}

export function takeDescent({ options }: Payload): Descent | undefined {
  const descent = options.__liveDescent as Descent | undefined
  if (descent) delete options.__liveDescent
  return descent
}

/** Whether the script saw the user that the instance has now, and so may identify or reset that user. */
function isCurrentUser({ actor, payload }: Cause): boolean {
  if (actor.isForeign) return false
  const now = actor.instance.user()
  return (['userId', 'anonymousId'] as const).every((id) =>
    // Without an event, an id that has only been given since makes no other person.
    payload ? actor[id] === now[id] && actor[id] === payload[id] : !actor[id] || actor[id] === now[id],
  )
}

function scopeOf({ actor: { instance, userId, anonymousId, cookies }, payload }: Cause): Calls {
  const context: Context = { ...payload?.context }
  // Steps may have changed these. The call's own are in the options.
  for (const key of PRIVACY_KEYS) delete context[key]
  return instance.scope({ userId, anonymousId, cookies, context: payload?.context && context })
}

function optionsOf({ operation, actor, payload }: Cause, descent: Descent): CallOptions {
  // The mark is handed on, so that no chain of events leads back to the signals.
  const __eventOrigin = operation === 'signal' ? { type: 'Signal' } : payload?.context?.__eventOrigin
  const context = { ...actor.privacy, ...(!!__eventOrigin && { __eventOrigin }) }
  return { __liveDescent: descent, ...(Object.keys(context).length > 0 && { context }) }
}

/** Makes the calls in the script's order. */
export function makeCalls(calls: Result['calls'], cause: Cause, report: (error: unknown) => void): void {
  const { root, allowance } = cause.descent ?? { root: cause.operation, allowance: MAX_DESCENDANTS }
  // The core limits how deep a chain goes, but several calls for each event would multiply on the way.
  if (calls.length > allowance) {
    return report(
      new Error('The live script keeps making events from its own events: these calls were not made'),
    )
  }
  const { instance } = cause.actor
  const options = optionsOf(cause, { root, allowance: Math.floor(allowance / calls.length) - 1 })
  const target = isCurrentUser(cause) ? instance : scopeOf(cause)

  for (const [method, first, second] of calls) {
    if (method === 'refuse') report(new TypeError(`The live script's call was not made: ${String(first)}`))
    else if (CALLS.includes(method as Call)) {
      const args = method === 'page' ? [first] : [first, second]
      void (target[method as Call] as Method)(...args, options).catch(report)
    } else if (root !== 'flush' && root !== method) {
      // Asked for in answer to a flush or a reset, these would never end.
      if (method === 'flush') instance.flush().catch(report)
      if (method === 'reset' && target === instance) instance.reset().catch(report)
    }
  }
}
