// One message at one target: it is ordered, held, handed over and answered here.
import type { EndTrace } from '../events/trace'
import { startTimer } from '../kit/timers'
import type { Message } from '../payload/message'
import type { PluginEntry } from '../plugins/entry'
import type { Place } from '../queue/line'
import type { OrderedQueue, Queued } from '../queue/ordered-queue'
import type { QueueOf } from '../queue/queues'
import type { Outcome } from '../types/payload'
import type { Dispatch } from './dispatch'
import type { HandOver } from './hand-over'

export interface QueuedEventNeeds {
  queueOf: QueueOf
  handOver: HandOver
  /** Why this destination cannot take this event now, if it cannot. */
  holdReason(destination: PluginEntry, payload: Message): Outcome | undefined
  /** How long an event may wait behind something slow before its receipt says `held`. */
  patience: number
}

export class QueuedEvent implements Queued {
  readonly dispatch: Dispatch
  readonly target: PluginEntry
  readonly #needs: QueuedEventNeeds
  readonly #queue: OrderedQueue
  /** Missing for a lifecycle event, which waits for no other. */
  readonly #place: Place<Queued> | undefined
  #status: 'waiting' | 'handedOver' | 'finished' = 'waiting'
  /** The target's own copy, once the steps have run. */
  #payload: Message | undefined
  /** Whether the receipt has an outcome for this target, which may be `held`. */
  #isAnswered = false
  #cancelHeldAnswer: (() => void) | undefined
  #flush: { promise: Promise<void>; resolve(): void } | undefined

  constructor(needs: QueuedEventNeeds, dispatch: Dispatch, target: PluginEntry) {
    const { call, verb } = dispatch.route
    this.#needs = needs
    this.dispatch = dispatch
    this.target = target
    this.#queue = needs.queueOf(target)
    // A reset keeps its place among the calls, so that it cannot overtake an earlier identify.
    this.#place = call || verb === 'reset' ? this.#queue.reserve(this) : undefined
  }

  get isReady(): boolean {
    return this.#payload !== undefined
  }

  /** Whether it exists in this instance's memory only: in its steps, or held. */
  get isWaiting(): boolean {
    return this.#status === 'waiting'
  }

  markReady(payload: Message): void {
    this.#payload = payload
  }

  /** Hands it over if it has passed its steps and it is its turn. If it has to wait, its receipt says so. */
  advance(): void {
    if (this.#place === undefined) return this.isReady ? this.handOver() : undefined
    const queue = this.#queue
    queue.pump()
    if (!this.isReady || !this.isWaiting) return
    if (queue.blockedBy) this.settle(queue.blockedBy)
    else this.answerHeldSoon('core')
  }

  /**
   * What it waits behind may be a hook that awaits this very call. So its receipt soon says `held`: at once for a
   * call that is known to come from a hook.
   */
  answerHeldSoon(by: string): void {
    if (this.dispatch.options.isPatient) return
    const delay = this.dispatch.frame.depth > 1 ? 0 : this.#needs.patience
    const answer = (): void => this.dispatch.resume(() => this.settle({ status: 'held', by }))
    this.#cancelHeldAnswer ??= startTimer(answer, delay)
  }

  holdReason(): Outcome | undefined {
    const { dispatch } = this
    if (!dispatch.route.call) return undefined
    return dispatch.isRunning ? this.#askHoldReason() : dispatch.actFor(() => this.#askHoldReason())
  }

  handOver(): void {
    this.#cancelHeldAnswer?.()
    this.#moveTo('handedOver')
    if (this.dispatch.isRunning) this.#give()
    else this.dispatch.resume(() => this.#give())
  }

  /** Records an outcome. Only `held` can be followed by another, which the receipt no longer shows. */
  settle(outcome: Outcome, endTrace?: EndTrace): void {
    if (this.#status === 'finished') return
    if (this.dispatch.isRunning) this.#record(outcome, endTrace)
    else this.dispatch.actFor(() => this.#record(outcome, endTrace))
  }

  finishedOrBlocked(): Promise<void> {
    if (!this.#flush) {
      let resolve: () => void
      const promise = new Promise<void>((resolvePromise) => (resolve = resolvePromise))
      this.#flush = { promise, resolve: resolve! }
    }
    return this.#flush.promise
  }

  #askHoldReason(): Outcome | undefined {
    return this.#needs.holdReason(this.target, this.#payload!)
  }

  #give(): void {
    this.#needs.handOver(this, this.#payload!)
  }

  #record(outcome: Outcome, endTrace = this.dispatch.beginTrace(this.target, 'receipt')): void {
    this.#cancelHeldAnswer?.()
    endTrace?.({ destinations: [this.target.path], outcome })
    if (outcome.status !== 'held') this.#finish(outcome, outcome.status)
    if (this.#status === 'finished' || this.#queue.blockedBy) this.#flush?.resolve()
    if (this.#isAnswered) return
    this.#isAnswered = true
    this.dispatch.answer(this.target, outcome)
  }

  #finish(outcome: Outcome, status: Exclude<Outcome['status'], 'held'>): void {
    const { dispatch, target } = this
    const { verb, call } = dispatch.route
    // A listener of its trace may have finished it.
    if (this.#status === 'finished') return
    this.#moveTo('finished', outcome)
    if (status !== 'accepted')
      dispatch.notify(`${verb}Aborted:${target.name}`, { ...dispatch.payload, abort: outcome })
    if (call) this.#queue.count(status)
    dispatch.options.onOutcome?.(target, outcome)
    if (this.#place === undefined) return
    this.#queue.release(this.#place)
    // Others may have waited behind it. While it is being sent, `send` sees to them.
    if (!dispatch.isSending) this.#queue.pump()
  }

  #moveTo(status: 'handedOver' | 'finished', outcome?: Outcome): void {
    const wasWaiting = this.isWaiting
    if (this.#status !== 'finished') this.#status = status
    if (wasWaiting) this.dispatch.options.onWaitOver?.(this.target, outcome)
  }
}
