import { CALLS, type AnalyticsInstance, type Call, type Payload } from '@x/core'
import type { Result } from './sandbox/replies'

/** How many calls may follow from one run, counting those made for the events that it makes. */
const MAX_DESCENDANTS = 1000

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
  payload?: Payload
  descent?: Descent
}

type Method = (...args: unknown[]) => Promise<unknown>

export function takeDescent({ options }: Payload): Descent | undefined {
  const descent = options.__liveDescent as Descent | undefined
  if (descent) delete options.__liveDescent
  return descent
}

/** Makes the calls that a script asked for, in its order. */
export function makeCalls(
  calls: Result['calls'],
  { operation, payload, descent }: Cause,
  instance: AnalyticsInstance,
  report: (error: unknown) => void,
): void {
  const { root, allowance } = descent ?? { root: operation, allowance: MAX_DESCENDANTS }
  // The core limits how deep a chain goes, but several calls for each event would multiply on the way.
  if (calls.length > allowance) {
    return report(
      new Error('The live script keeps making events from its own events: these calls were not made'),
    )
  }
  // The mark is handed on, so that no chain of events leads back to the signals.
  const __eventOrigin = operation === 'signal' ? { type: 'Signal' } : payload?.context?.__eventOrigin
  const options = {
    __liveDescent: { root, allowance: Math.floor(allowance / calls.length) - 1 },
    ...(!!__eventOrigin && { context: { __eventOrigin } }),
  }
  const { userId, anonymousId } = instance.user()
  const foreign = payload && (payload.userId !== userId || payload.anonymousId !== anonymousId)
  // With the context goes what a request chose about tracking.
  const target = foreign
    ? instance.scope({ userId: payload.userId, anonymousId: payload.anonymousId, context: payload.context })
    : instance

  for (const [method, first, second] of calls) {
    if (CALLS.includes(method as Call)) {
      const args = method === 'page' ? [first] : [first, second]
      void (target[method as Call] as Method)(...args, options).catch(report)
    } else if (root !== 'flush' && root !== method) {
      // Asked for in answer to a flush or a reset, these would never end.
      if (method === 'flush') instance.flush().catch(report)
      if (method === 'reset' && !foreign) instance.reset().catch(report)
    }
  }
}
