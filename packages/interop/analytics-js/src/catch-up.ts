// Takes events through a timeline that they reached too early.
//
// A timeline's plugins load with their destination, so not before consent. An event that comes sooner cannot wait in
// the timeline's hook, which has a time limit. It is marked instead, and goes on to wait in the destination's queue.
// There the timeline's gate holds it until the plugins have loaded and have run on it. The queue asks the gate about
// its first event only, so events catch up one at a time, in order.
import type { Abort, AnalyticsInstance, Data, GateArgs, Payload } from '@x/core'
import { isThenable, within } from '@x/core/kit'
import { toEvent, toPayload, type PluginEvent } from './context'
import type { Maybe, Result } from './run'

/** The mark is a key of the options, because those survive any later transform, where the message id need not. */
const MARK = '__timelineDue'

/** How far an event has come in the timeline. */
type Run = { status: 'running' } | { status: 'done'; result: Result } | { status: 'failed'; error: unknown }

/** A gate can change an event only in place. */
function overwrite(payload: Payload, next: Payload): void {
  for (const key in payload) delete (payload as unknown as Data)[key]
  Object.assign(payload, next)
}

export class CatchUp {
  readonly #instance: AnalyticsInstance
  readonly #transform: (event: PluginEvent) => Maybe<Result>
  readonly #timeout: number
  /** A gate must answer at once, so it finds an async run here when it is asked again. */
  readonly #runs = new WeakMap<Payload, Run>()
  #running: Promise<void> | undefined

  constructor(instance: AnalyticsInstance, transform: (event: PluginEvent) => Maybe<Result>) {
    this.#instance = instance
    this.#transform = transform
    this.#timeout = instance.getState('context').hookTimeout as number
  }

  /** Marks an event that has yet to pass the timeline. */
  postpone(payload: Payload): void {
    payload.options[MARK] = true
  }

  /** Holds a marked event until it has passed the timeline. `isOpen`: whether the timeline has begun to load. */
  gate({ payload, abort }: GateArgs<object>, isOpen: boolean): false | Abort | undefined {
    if (!payload?.options[MARK]) return undefined
    if (!isOpen) return false
    const run = this.#runs.get(payload) ?? this.#start(payload)
    if (run.status === 'running') return false
    if (run.status === 'failed') throw run.error
    if (typeof run.result === 'string') return abort(run.result)
    overwrite(payload, toPayload(run.result, payload))
    delete payload.options[MARK]
    return undefined
  }

  /** Resolves when no event is in the timeline. */
  async idle(): Promise<void> {
    while (this.#running) await this.#running
  }

  #start(payload: Payload): Run {
    const result = this.#transform(toEvent(payload))
    if (!isThenable(result)) return { status: 'done', result }
    const run: Run = { status: 'running' }
    this.#runs.set(payload, run)
    this.#running = within(result as PromiseLike<Result>, this.#timeout).then(
      (result) => this.#finish(payload, { status: 'done', result }),
      (error: unknown) => this.#finish(payload, { status: 'failed', error }),
    )
    return run
  }

  #finish(payload: Payload, run: Run): void {
    this.#runs.set(payload, run)
    this.#running = undefined
    this.#instance.recheckGates()
  }
}
