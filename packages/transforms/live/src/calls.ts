import { CALLS, type AnalyticsInstance, type Call, type Payload } from '@x/core'
import type { Result } from './sandbox/replies'

type Method = (...args: unknown[]) => Promise<unknown>

/** What a script's calls answer: an event, a signal, or a hook such as `flush`. */
export interface Cause {
  operation: string
  payload?: Payload
}

/** Makes the calls that a script asked for, in its order. */
export function makeCalls(
  calls: Result['calls'],
  { operation, payload }: Cause,
  instance: AnalyticsInstance,
  report: (error: unknown) => void,
): void {
  // The mark is handed on, so that no chain of events leads back to the signals.
  const __eventOrigin = operation === 'signal' ? { type: 'Signal' } : payload?.context?.__eventOrigin
  const options = __eventOrigin ? { context: { __eventOrigin } } : {}
  const { userId, anonymousId } = instance.user()
  const foreign = payload && (payload.userId !== userId || payload.anonymousId !== anonymousId)
  const target = foreign
    ? instance.scope({
        userId: payload.userId,
        anonymousId: payload.anonymousId,
        // What a request chose about tracking also holds for the events that follow from it.
        context: payload.context,
      })
    : instance

  for (const [method, ...args] of calls) {
    if (CALLS.includes(method as Call)) {
      ;(target[method as Call] as Method)(...args, options).catch(report)
    } else if (operation !== 'flush' && operation !== method) {
      // Asked for by the script's own `flush` or `reset`, these would never end.
      if (method === 'flush') instance.flush().catch(report)
      if (method === 'reset' && !foreign) instance.reset().catch(report)
    }
  }
}
