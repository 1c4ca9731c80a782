// The `trace` event: one hook's run on one event, or what became of the event at one destination.
import type { Message } from '../payload/message'
import { snapshot } from '../snapshot'
import type { TraceStep } from '../types/events'
import type { Outcome } from '../types/payload'
import type { Emitter } from './emitter'

export type EndTrace = (end: {
  destinations: string[]
  /** Default: the payload as it was before. */
  after?: Message
  /** Missing if the event went on. */
  outcome?: Outcome
  isSkipped?: boolean
}) => void

/** Notes the payload and the time, and returns the function that tells the listeners how the step ended. */
export function beginTrace(
  emitter: Emitter,
  step: Partial<Pick<TraceStep, 'rid' | 'call' | 'plugin' | 'path' | 'hook'>>,
  payload: Message | undefined,
): EndTrace {
  const before = snapshot(payload)
  const began = performance.now()
  return ({ destinations, after = before, outcome, isSkipped }) => {
    const { status, ...cause } = outcome ?? { status: 'passed' }
    emitter.notify('trace', {
      ...step,
      destinations,
      time: performance.now() - began,
      before,
      after: snapshot(after),
      outcome: isSkipped ? 'skipped' : status,
      ...cause,
    })
  }
}
