// Takes a message through its steps. Targets share a branch, and one payload, while the same steps apply to them.
import type { Emitter } from '../events/emitter'
import type { EndTrace } from '../events/trace'
import type { Frames } from '../hooks/frames'
import type { HookResult } from '../hooks/runner'
import { applyResult } from '../kit/hooks'
import { copyMessage, withType, type Message } from '../payload/message'
import { isWithin, type PluginEntry } from '../plugins/entry'
import type { QueueOf } from '../queue/queues'
import { stepsLeftFor, type Step } from '../routing/compile'
import { clonePayload } from '../snapshot'
import type { Outcome } from '../types/payload'
import type { Dispatch } from './dispatch'
import type { QueuedEvent } from './queued-event'

export interface BranchNeeds {
  emitter: Emitter
  frames: Frames
  queueOf: QueueOf
}

/** After a step the branch goes on to the next, waits for a promise, or has ended: it is done, stopped or split. */
type Progress = 'next' | 'paused' | 'ended'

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
  /** The route's shared steps, and after those its branch steps. */
  #steps: Step[]
  #nextIndex = 0
  readonly #hasTargets: boolean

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
    this.#steps = dispatch.route.sharedSteps
    this.#hasTargets = events.length > 0
  }

  /** Runs the steps. It returns at the first hook that returns a promise, and goes on after that. */
  run(finishPausedStep?: () => Progress): void {
    let progress: Progress
    try {
      progress = finishPausedStep?.() ?? 'next'
      while (progress === 'next') {
        const step = this.#steps[this.#nextIndex++]
        progress = step ? this.#enter(step) : this.#finishStage()
      }
    } catch (thrown) {
      // A hook left a payload that cannot be copied.
      const failure = this.#needs.emitter.report('core', thrown)
      for (const event of this.#events) event.settle(failure)
      progress = 'ended'
    }
    if (progress === 'ended' && !this.#hasTargets) this.#dispatch.countDown()
  }

  #pause<Value>(promise: Promise<Value>, finishStep: (value: Value) => Progress): Progress {
    this.#needs.frames.after(promise, (value) => this.run(() => finishStep(value)))
    return 'paused'
  }

  #finishStage(): Progress {
    const { route, options } = this.#dispatch
    if (this.#steps !== route.sharedSteps) return this.#giveCopies()
    options.onCommit?.(this.#payload)
    this.#steps = route.branchSteps
    this.#nextIndex = 0
    return 'next'
  }

  #enter(step: Step): Progress {
    const served = this.#eventsServedBy(step)
    if (!served) return 'next'
    if (served.length < this.#events.length) return this.#split(step, served)
    return this.#needsLoading(step) ? this.#awaitLoading(step) : this.#runStep(step)
  }

  /** With a `refusal`, that stands in for the hook's result. */
  #runStep(step: Step, refusal?: Outcome): Progress {
    const given = this.#payloadFor(step)
    const endTrace = this.#dispatch.beginTrace(step.entry, step.hook, given)
    const result: HookResult | Promise<HookResult> = refusal
      ? { kind: 'stopped', outcome: refusal }
      : this.#dispatch.runHook(step.entry, step.hook, given, this.#paths)
    return result instanceof Promise
      ? this.#pause(result, (settled) => this.#conclude(step, given, settled, endTrace))
      : this.#conclude(step, given, result, endTrace)
  }

  #conclude(step: Step, given: Message, result: HookResult, endTrace: EndTrace | undefined): Progress {
    const isSkipped = this.#take(step, given, result)
    endTrace?.({ ...this.#describe(result), after: this.#payload, isSkipped })
    if (result.kind === 'stopped' && !isSkipped) return this.#stop(step, result)
    if (!step.targets && this.#needs.emitter.isInUse)
      this.#dispatch.notify(`${step.hook}:${step.entry.name}`, this.#payload)
    return 'next'
  }

  /** The events that a step runs for, or nothing if it does not run. */
  #eventsServedBy({ entry, targets }: Step): QueuedEvent[] | undefined {
    if (this.#skipped.length && isWithin(entry, this.#skipped)) return undefined
    if (!targets) return this.#events
    const served = this.#events.filter(({ target }) => targets.includes(target))
    return served.length ? served : undefined
  }

  /** This step is for only some of the targets, so each part goes on from it as a branch of its own. */
  #split(step: Step, served: QueuedEvent[]): Progress {
    const index = this.#nextIndex - 1
    const parts = step.isShareable
      ? [served, without(this.#events, served)]
      : this.#events.map((event) => [event])
    for (const part of parts) {
      const branch = new Branch(this.#needs, this.#dispatch, part, this.#payload, this.#skipped)
      branch.#steps =
        part.length > 1 ? this.#steps.slice(index) : stepsLeftFor(part[0]!.target, this.#steps, index)
      branch.run()
    }
    return 'ended'
  }

  /** A destination's loading concerns its own events only, even if it has hooks for everyone. */
  #needsLoading({ entry: { state } }: Step): boolean {
    return !state.loaded && !state.destination && this.#dispatch.route.call !== undefined
  }

  /** Runs a transform's step once that has loaded, or refuses it if it does not. */
  #awaitLoading(step: Step): Progress {
    const { name, state, load } = step.entry
    const queue = this.#needs.queueOf(step.entry)
    if (!load.isLoading) return this.#runStep(step, load.refusal)
    if (!queue.tryPark()) return this.#runStep(step, queue.overflow())
    for (const event of this.#events) event.answerHeldSoon(name)
    // Without a target, no `held` answers the caller, so the wait needs an end.
    const mayGiveUp = isOptional(step) || !this.#hasTargets
    return this.#pause(mayGiveUp ? load.attempt!.endedOrLate : load.attempt!.ended, () => {
      queue.unpark()
      if (load.isLoading) return this.#runStep(step, this.#reportLate(name))
      return this.#runStep(step, state.loaded ? undefined : load.refusal)
    })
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

  #eventsStoppedBy({ only }: Stopped): QueuedEvent[] {
    return only ? this.#events.filter(({ target }) => only.includes(target.name)) : this.#events
  }

  /** Settles the events that a step has stopped. The branch goes on for any others. */
  #stop(step: Step, result: Stopped): Progress {
    const stopped = this.#eventsStoppedBy(result)
    const left = without(this.#events, stopped)
    // An abort that names destinations does not stop a message that has none.
    const isForAll = result.only ? stopped.length > 0 && !left.length : true
    if (isForAll && !step.targets) this.#dispatch.markAborted(this.#payload, result.outcome)
    for (const event of stopped) event.settle(result.outcome)
    this.#events = left
    this.#paths = pathsOf(left)
    return isForAll ? 'ended' : 'next'
  }

  /** Gives each target its own copy of the payload. */
  #giveCopies(): Progress {
    const { call, verb, sharedSteps, branchSteps } = this.#dispatch.route
    // Once there is a snapshot, `clonePayload` copies it faster. A call's payload that met no hook still is one.
    let clean = call && !sharedSteps.length && !branchSteps.length ? this.#payload : undefined
    for (const event of this.#events) {
      const copy = clean ? clonePayload(clean) : copyMessage(this.#payload)
      copy.type = verb
      if (call) clean ??= copy
      event.markReady(copy)
    }
    if (!this.#dispatch.isSending) for (const event of this.#events) event.advance()
    return 'ended'
  }
}
