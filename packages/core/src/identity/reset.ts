// Forgets the visitor, or the user of the current request.
import type { Done } from '../dispatch/dispatch'
import type { Send } from '../dispatch/dispatcher'
import type { Emitter } from '../events/emitter'
import { MAX_NESTING, NO_REQUEST, RUNAWAY, type Frames } from '../hooks/frames'
import type { Outcome, Scope, User } from '../types/payload'
import { forgetUser } from './identify'
import type { Visitor } from './visitor'

interface Needs {
  emitter: Emitter
  frames: Frames
  visitor: Visitor
  send: Send
}

interface Caller {
  depth: number
  /** The request or scope that the reset was called for. */
  scope: Scope | undefined
}

export type Reset = (keepAnonymousId: boolean | undefined, caller: Caller, done: Done) => void

export function createReset({ emitter, frames, visitor, send }: Needs): Reset {
  function resetVisitor(keepAnonymousId: boolean | undefined, depth: number, done: Done): void {
    const previous = visitor.fresh()
    // A new object, so that an identify which is still in its hooks cannot store the old user again.
    const blank: User = {
      userId: null,
      anonymousId: keepAnonymousId ? previous.anonymousId : null,
      traits: {},
    }
    let hasEnded = false

    function forgetInMemory(): void {
      if (visitor.is(previous)) visitor.replace(blank)
    }
    function onCommit(): void {
      // At the caller's depth: one level deeper, another hook's runaway would stop these writes.
      frames.enter({ depth, origin: NO_REQUEST }, () => {
        forgetInMemory()
        visitor.erase(keepAnonymousId)
        visitor.save()
      })
    }
    const onDone: Done = (result) => {
      const abort = result.payload.abort as Outcome | undefined
      hasEnded = true
      // Only an abort keeps the visitor signed in. A failing hook does not.
      if (abort?.error) onCommit()
      else if (abort && visitor.is(blank) && !blank.userId) visitor.replace(previous)
      done(result)
    }

    send('resetStart', { keepAnonymousId }, { onCommit, onDone, depth: depth + 1, origin: NO_REQUEST })
    // Calls made while an async hook runs already belong to the next visitor.
    if (!hasEnded) forgetInMemory()
  }

  return (keepAnonymousId, { depth, scope }, done) => {
    // Not `guardNesting`: another hook's runaway must not keep the visitor from being forgotten.
    if (depth > MAX_NESTING)
      return done({ payload: { type: 'resetEnd', abort: emitter.report('core', RUNAWAY) } })
    if (!scope) return resetVisitor(keepAnonymousId, depth, done)
    // A request's reset concerns that request alone.
    forgetUser(scope)
    Object.assign(scope, {
      userId: null,
      anonymousId: keepAnonymousId ? scope.anonymousId : null,
      traits: {},
    })
    const { cookies, ...shown } = scope
    done({ payload: { ...shown, type: 'resetEnd' } })
  }
}
