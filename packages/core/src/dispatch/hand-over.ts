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

  return (parcel, payload) => {
    const { dispatch, target } = parcel
    const { verb, call } = dispatch.route
    const wantsHint = call && isDebug()
    const notice = noticeOf(parcel)
    // What listeners are told must not show what the destination then does to its copy.
    const before = wantsHint || notice ? copyMessage(payload) : payload
    const endTrace = dispatch.beginTrace(target, verb, payload)

    function conclude(result: HookResult): void {
      if (result.kind === 'stopped') {
        if (call) hintAtStartHook(target, verb, result)
        return parcel.settle(result.outcome, endTrace)
      }
      const { value } = result
      if (wantsHint && value) void emitter.guard(verb, () => hintAtPipeline(target, before, value))
      if (notice) dispatch.notify(notice, before)
      // The destination has it, but not as safely as it promises. For the queue and a flush, that is the end too.
      const reason = (value as Data | undefined)?.held
      if (typeof reason === 'string') parcel.settle({ status: 'held', by: target.name, reason })
      parcel.settle({ status: 'accepted' }, endTrace)
    }

    const result = dispatch.runHook(target, verb, payload, [target.path], dispatch.options.timeout)
    if (result instanceof Promise) frames.after(result, conclude)
    else conclude(result)
  }
}
