// Events that passed a timeline before it could load. Their destination's gate holds them until they have been through it.
import type { Abort, AnalyticsInstance, Data, GateArgs, Payload } from '@x/core'
import { toEvent, toPayload, type PluginEvent } from './context'
import type { Maybe, Result } from './run'

/** A key of the options, because those survive any later transform, where the message id need not. */
const DUE = 'timelineDue'

export interface CatchUp {
  postpone(payload: Payload): void
  /** `isOpen`: whether the timeline has begun to load. */
  gate(args: GateArgs<object>, isOpen: boolean): false | Abort | undefined
  /** Resolves when no event is in the timeline. */
  idle(): Promise<void>
}

export function createCatchUp(
  instance: AnalyticsInstance,
  run: (event: PluginEvent) => Maybe<Result>,
): CatchUp {
  /** How each event's run ended, as a function that returns or throws it; nothing while it runs. */
  const runs = new WeakMap<Payload, (() => Result) | undefined>()
  const timeout = (instance.getState('context').hookTimeout as number | undefined) ?? 5000
  let running: Promise<void> | undefined

  async function finish(payload: Payload, pending: PromiseLike<Result>): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const ending = new Promise<Result>((resolve, reject) => {
      pending.then(resolve, reject)
      if (timeout < 2 ** 31) timer = setTimeout(reject, timeout, new Error(`Not done after ${timeout} ms`))
    })
    try {
      const result = await ending
      runs.set(payload, () => result)
    } catch (error) {
      runs.set(payload, () => {
        throw error
      })
    }
    clearTimeout(timer)
    running = undefined
    // Gates are asked again after a dispatch.
    instance.dispatch('timelineRan')
  }

  function resultOf(payload: Payload): Result | undefined {
    if (runs.has(payload)) return runs.get(payload)?.()
    const result = run(toEvent(payload))
    if (typeof (result as PromiseLike<Result>).then !== 'function') return result as Result
    runs.set(payload, undefined)
    running = finish(payload, result as PromiseLike<Result>)
  }

  return {
    postpone: (payload) => void (payload.options[DUE] = true),
    gate({ payload, abort }, isOpen) {
      if (!payload?.options[DUE]) return
      const result = isOpen ? resultOf(payload) : undefined
      if (result === undefined) return false
      if (typeof result === 'string') return abort(result)
      const next = toPayload(result, payload)
      delete next.options[DUE]
      // A gate changes an event only in place.
      for (const key in payload) delete (payload as unknown as Data)[key]
      Object.assign(payload, next)
    },
    async idle() {
      while (running) await running
    },
  }
}
