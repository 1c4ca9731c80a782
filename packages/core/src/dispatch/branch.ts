// Takes a message through its steps. Targets share a branch, and one payload, while the same steps apply to them.
import type { Emitter } from '../events/emitter'
import type { Frames } from '../hooks/frames'
import type { HookResult } from '../hooks/runner'
import { applyResult } from '../kit/hooks'
import { copyMessage, withType, type Message } from '../payload/message'
import { isWithin, type PluginEntry } from '../plugins/entry'
import type { QueueOf } from '../queue/queues'
import { stepsLeftFor, type Step } from '../routing/compile'
import { deepen } from '../snapshot'
import type { Outcome } from '../types/payload'
import type { Dispatch } from './dispatch'
import type { QueuedEvent } from './queued-event'

export interface BranchNeeds {
  emitter: Emitter
  frames: Frames
  queueOf: QueueOf
}

/** Work that runs at once, and pauses only where it yields a promise. */
type Task<Result = void> = Generator<Promise<unknown>, Result, HookResult>

type Stopped = Extract<HookResult, { kind: 'stopped' }>

const pathsOf = (events: QueuedEvent[]): string[] => events.map(({ target }) => target.path)
const without = (events: QueuedEvent[], others: QueuedEvent[]): QueuedEvent[] =>
  events.filter((event) => !others.includes(event))
const isOptional = ({ entry }: Step): boolean => entry.plugin.onError === 'continue'

export class Branch {
  readonly #needs: BranchNeeds
  readonly #dispatch: Dispatch
  /** One for each target that is still on this branch. A message may have no target at all. */
  #events: QueuedEvent[]
  #paths: string[]
  #payload: Message
  /** Until it has its own copy, its payload is the receipt's, or that of other branches too. */
  #ownsPayload = false
  /** The plugins whose steps this message skips. */
  #skipped: PluginEntry[]

  constructor(
    needs: BranchNeeds,
    dispatch: Dispatch,
    events: QueuedEvent[],
    payload: Message,
    skipped: PluginEntry[],
  ) {
    this.#needs = needs
    this.#dispatch = dispatch
    this.#events = events
    this.#paths = pathsOf(events)
    this.#payload = payload
    this.#skipped = skipped
  }

  /** Runs the whole route. It returns at the first hook that returns a promise, and goes on after that. */
  start(): void {
    const { sharedSteps, branchSteps } = this.#dispatch.route
    this.#drive(this.#run(sharedSteps, branchSteps))
  }

  #drive(task: Task, result?: unknown): void {
    const { value: pause } = task.next(result as HookResult)
    if (pause) this.#needs.frames.after(pause, (next) => this.#drive(task, next))
  }

  /** A branch that has split off is past the shared steps, and has none. */
  *#run(sharedSteps: Step[] | undefined, branchSteps: Step[]): Task {
    const hasTargets = this.#events.length > 0
    try {
      if (sharedSteps) {
        if (sharedSteps.length && !(yield* this.#pass(sharedSteps))) return
        this.#dispatch.options.onCommit?.(this.#payload)
      }
      if (branchSteps.length && !(yield* this.#pass(branchSteps))) return
      this.#giveCopies()
    } catch (thrown) {
      // A hook left a payload that cannot be copied.
      const failure = this.#needs.emitter.report('core', thrown)
      for (const event of this.#events) event.settle(failure)
    } finally {
      if (!hasTargets) this.#dispatch.countDown()
    }
  }

  /** Runs the steps in order. Returns `false` if the branch ends among them, because it is stopped or splits. */
  *#pass(steps: Step[]): Task<boolean> {
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!
      const served = this.#eventsServedBy(step)
      if (!served) continue
      if (served.length < this.#events.length) {
        this.#split(steps, index, served)
        return false
      }
      const refusal = this.#needsLoading(step) ? yield* this.#awaitLoading(step) : undefined
      const given = this.#payloadFor(step)
      const endTrace = this.#dispatch.beginTrace(step.entry, step.hook, given)
      const pending = refusal ?? this.#dispatch.runHook(step.entry, step.hook, given, this.#paths)
      const result = pending instanceof Promise ? yield pending : pending
      const isSkipped = this.#take(step, given, result)
      endTrace?.({ ...this.#describe(result), after: this.#payload, isSkipped })
      if (result.kind === 'returned' || isSkipped) this.#announce(step)
      else if (this.#stop(step, result) === 'all') return false
    }
    return true
  }

  /** The events that a step runs for, or nothing if it does not run. */
  #eventsServedBy({ entry, targets }: Step): QueuedEvent[] | undefined {
    if (this.#skipped.length && isWithin(entry, this.#skipped)) return undefined
    if (!targets) return this.#events
    const served = this.#events.filter(({ target }) => targets.includes(target))
    return served.length ? served : undefined
  }

  /** The step at `index` is for only some of the targets, so each part goes on as a branch of its own. */
  #split(steps: Step[], index: number, served: QueuedEvent[]): void {
    const events = this.#events
    const parts = steps[index]!.isShareable
      ? [served, without(events, served)]
      : events.map((event) => [event])
    for (const part of parts) {
      const left = part.length > 1 ? steps.slice(index) : stepsLeftFor(part[0]!.target, steps, index)
      const branch = new Branch(this.#needs, this.#dispatch, part, this.#payload, this.#skipped)
      branch.#drive(branch.#run(undefined, left))
    }
  }

  /** A destination's loading concerns its own events only, even if it has hooks for everyone. */
  #needsLoading({ entry: { state } }: Step): boolean {
    return !state.loaded && !state.destination && this.#dispatch.route.call !== undefined
  }

  /** Waits for a transform to load. Returns the step's result if it has not, and so cannot run. */
  *#awaitLoading(step: Step): Task<Stopped | undefined> {
    const { name, state, load } = step.entry
    const queue = this.#needs.queueOf(step.entry)
    let outcome: Outcome | undefined
    if (load.isLoading && !queue.tryPark()) outcome = queue.overflow()
    else if (load.isLoading) {
      for (const event of this.#events) event.answerHeldSoon(name)
      // Without a target, no `held` answers the caller, so the wait needs an end.
      const mayGiveUp = isOptional(step) || !this.#events.length
      yield mayGiveUp ? load.attempt!.endedOrLate : load.attempt!.ended
      queue.unpark()
      if (load.isLoading) outcome = this.#reportLate(name)
    }
    if (!state.loaded) outcome ??= load.refusal
    return outcome && { kind: 'stopped', outcome }
  }

  #reportLate(plugin: string): Outcome {
    const details = { rid: this.#payload.meta?.rid }
    return this.#needs.emitter.report(plugin, 'Not loaded, and the event can wait no longer', details)
  }

  #payloadFor(step: Step): Message {
    if (step.targets && !this.#ownsPayload) {
      this.#payload = copyMessage(this.#payload)
      this.#ownsPayload = true
    }
    // A step that may be skipped works on a copy, so that half-done changes do not stay.
    const payload = isOptional(step) ? copyMessage(this.#payload) : this.#payload
    return payload.type === step.type ? payload : withType(payload, step.type)
  }

  /** Takes in what a step did to the payload. Returns whether the step was skipped instead. */
  #take(step: Step, given: Message, result: HookResult): boolean {
    const isQuestion = step.hook === 'when'
    const isSkipped =
      result.kind === 'stopped' ? isOptional(step) && !!result.outcome.error : isQuestion && !result.value
    if (isSkipped && result.kind === 'returned') this.#skipped = [...this.#skipped, step.entry]
    if (!isSkipped)
      this.#payload = result.kind === 'stopped' || isQuestion ? given : applyResult(given, result.value)
    if (!step.targets) this.#dispatch.payload = this.#payload
    return isSkipped
  }

  #describe(result: HookResult): { destinations: string[]; outcome?: Outcome } {
    if (result.kind === 'returned') return { destinations: this.#paths }
    return { destinations: pathsOf(this.#eventsStoppedBy(result)), outcome: result.outcome }
  }

  #announce({ entry, hook, targets }: Step): void {
    if (!targets && this.#needs.emitter.isInUse) this.#dispatch.notify(`${hook}:${entry.name}`, this.#payload)
  }

  #eventsStoppedBy({ only }: Stopped): QueuedEvent[] {
    return only ? this.#events.filter(({ target }) => only.includes(target.name)) : this.#events
  }

  /** Settles the events that a step has stopped, and tells whether that is all of them. */
  #stop(step: Step, result: Stopped): 'all' | 'some' {
    const stopped = this.#eventsStoppedBy(result)
    const left = without(this.#events, stopped)
    // An abort that names destinations does not stop a message that has none.
    const isForAll = result.only ? stopped.length > 0 && !left.length : true
    if (isForAll && !step.targets) this.#dispatch.markAborted(this.#payload, result.outcome)
    for (const event of stopped) event.settle(result.outcome)
    this.#events = left
    this.#paths = pathsOf(left)
    return isForAll ? 'all' : 'some'
  }

  /** Gives each target its own copy of the payload. */
  #giveCopies(): void {
    const { call, verb, sharedSteps, branchSteps } = this.#dispatch.route
    // Once there is a snapshot, `deepen` copies it faster. A call's payload that met no hook still is one.
    let clean = call && !sharedSteps.length && !branchSteps.length ? this.#payload : undefined
    for (const event of this.#events) {
      const copy = clean ? deepen({ ...clean }) : copyMessage(this.#payload)
      copy.type = verb
      if (call) clean = copy
      event.markReady(copy)
    }
    if (!this.#dispatch.isSending) for (const event of this.#events) event.advance()
  }
}
