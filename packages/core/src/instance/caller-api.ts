// The members whose effect depends on who calls them: the app, a hook at some depth, or a scope.
import { CALLS } from '../constants'
import type { Done } from '../dispatch/dispatch'
import type { Emitter } from '../events/emitter'
import type { Frames, Origin } from '../hooks/frames'
import type { Requests } from '../identity/requests'
import type { Reset } from '../identity/reset'
import type { Visitor } from '../identity/visitor'
import { isFunction } from '../kit/objects'
import { readArguments } from '../payload/arguments'
import { privacyOf, withPrivacy } from '../payload/privacy'
import type { Recorded } from '../payload/recorded'
import type { Data, Scope } from '../types/payload'
import type { Caller, CallSender } from './calls'
import { describeUser } from './state'

interface Needs {
  emitter: Emitter
  frames: Frames
  requests: Requests
  visitor: Visitor
  sender: CallSender
  reset: Reset
  boot(): void
}

export interface CallerApi {
  /**
   * Adds the members to `target`, for calls that are at least `depth` hooks deep and, if given, about `scope` and
   * in the request of `origin`. After an `await`, a hook may run in another: the one that resumed its event.
   */
  addTo(target: Data, depth: number, scope?: Scope, origin?: Origin): Data
  /** A promise for what `start` ends with. That also goes to the callback among `args`, if there is one. */
  withCallback(args: unknown[], start: (done: Done) => void): Promise<unknown>
}

export function createCallerApi(needs: Needs): CallerApi {
  const { emitter, frames, requests, visitor, sender } = needs

  /** Returns the way to run `callback` in a microtask, as part of the request of now and not as a nested call. */
  function defer(callback: (result: unknown) => unknown): Done {
    const request = requests.current()
    const frame = { depth: 0, origin: { request, privacy: privacyOf(request?.context) } }
    let resolve: Done
    // A reaction runs in the async context that added it, so the app's own AsyncLocalStorage is right too.
    void new Promise((resolveResult) => (resolve = resolveResult)).then((result) =>
      frames.resume(frame, () => void emitter.guard('callback', () => callback(result))),
    )
    return resolve!
  }

  const withCallback: CallerApi['withCallback'] = (args, start) =>
    new Promise((resolve) => {
      const callback = args.find(isFunction)
      if (!callback) return start(resolve)
      const runCallback = defer(callback)
      start((result) => {
        runCallback(result)
        resolve(result)
      })
    })

  function callerOf(leastDepth: number, scope: Scope | undefined): Caller {
    needs.boot()
    const request = requests.current()
    return { depth: Math.max(frames.current.depth, leastDepth), request, scope: scope ?? request }
  }

  function addCalls(target: Data, depth: number, scope: Scope | undefined, origin: Origin | undefined): Data {
    for (const call of CALLS) {
      const make = (...args: unknown[]): Promise<unknown> =>
        withCallback(args, (done) => {
          const caller = callerOf(depth, scope)
          sender.call(readArguments(call, args), caller, done)
        })
      target[call] = origin ? (...args: unknown[]) => frames.actFor(origin, () => make(...args)) : make
    }
    return target
  }

  function addTo(target: Data, depth: number, scope?: Scope, origin?: Origin): Data {
    const currentScope = (): Scope | undefined => scope ?? requests.current()
    target.scope = (given: Scope) => {
      // It keeps the privacy signals of where it was made, even if it is used after that request.
      const context = withPrivacy(given?.context, privacyOf(currentScope()?.context))
      return addCalls({}, depth, { ...given, context }, origin)
    }
    target.replay = (recorded: Recorded, { patient = false } = {}) =>
      frames.actFor(
        origin,
        () =>
          new Promise((onDone) =>
            sender.replay(recorded ?? {}, callerOf(depth, undefined), { onDone, isPatient: patient }),
          ),
      )
    target.reset = (...args: [{ keepAnonymousId?: boolean }?]) =>
      frames.actFor(origin, () =>
        withCallback(args, (done) => needs.reset(args[0]?.keepAnonymousId, callerOf(depth, undefined), done)),
      )
    target.currentScope = currentScope
    target.user = (key?: string) => describeUser(currentScope() ?? visitor.fresh(), key)
    target.privacy = () => (frames.current.origin ?? origin)?.privacy ?? privacyOf(currentScope()?.context)
    return addCalls(target, depth, scope, origin)
  }

  return { addTo, withCallback }
}
