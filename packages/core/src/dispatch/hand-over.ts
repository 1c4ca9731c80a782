// Gives a message to its target, and reads the answer.
import type { Emitter } from '../events/emitter'
import type { EndTrace } from '../events/trace'
import type { Frames } from '../hooks/frames'
import type { HookResult } from '../hooks/runner'
import { copyMessage, type Message } from '../payload/message'
import type { PluginEntry } from '../plugins/entry'
import type { Data, Outcome } from '../types/payload'
import type { Dispatch } from './dispatch'
import { createAbortHint, hintAtPipeline } from './hints'

/** A message that is ready for one target. */
interface Parcel {
  readonly dispatch: Dispatch
  readonly target: PluginEntry
  settle(outcome: Outcome, endTrace?: EndTrace): void
}

interface HandedOver {
  parcel: Parcel
  /** The payload without what the target then does to its copy, for listeners and hints. */
  before: Message
  notice: string | undefined
  endTrace: EndTrace | undefined
}

export type HandOver = (parcel: Parcel, payload: Message) => void

export function createHandOver(emitter: Emitter, frames: Frames, isDebug: () => boolean): HandOver {
  const hintAtStartHook = createAbortHint()

  /** The event that tells listeners that this target has the message, if anyone listens to it. */
  function noticeOf({ dispatch, target }: Parcel): string | undefined {
    const { verb } = dispatch.route
    // `ready:<name>` is an event of its own.
    if (!emitter.isInUse || verb === 'ready') return undefined
    const type = `${verb}:${target.name}`
    return emitter.hasListener(type) || emitter.hasListener('*') ? type : undefined
  }

  function conclude({ parcel, before, notice, endTrace }: HandedOver, result: HookResult): void {
    const { dispatch, target } = parcel
    const { verb, call } = dispatch.route
    if (result.kind === 'stopped') {
      if (call) hintAtStartHook(target, verb, result)
      return parcel.settle(result.outcome, endTrace)
    }
    const { value } = result
    if (value && call && isDebug()) void emitter.guard(verb, () => hintAtPipeline(target, before, value))
    if (notice) dispatch.notify(notice, before)
    // The destination has it, but not as safely as it promises. For the queue and a flush, that is the end too.
    const reason = (value as Data | undefined)?.held
    if (typeof reason === 'string') parcel.settle({ status: 'held', by: target.name, reason })
    parcel.settle({ status: 'accepted' }, endTrace)
  }

  return (parcel, payload) => {
    const { dispatch, target } = parcel
    const { verb, call } = dispatch.route
    const notice = noticeOf(parcel)
    const before = notice || (call && isDebug()) ? copyMessage(payload) : payload
    const handedOver = { parcel, before, notice, endTrace: dispatch.beginTrace(target, verb, payload) }
    const result = dispatch.runHook(target, verb, payload, [target.path], dispatch.options.timeout)
    if (result instanceof Promise) frames.after(result, (settled) => conclude(handedOver, settled))
    else conclude(handedOver, result)
  }
}
