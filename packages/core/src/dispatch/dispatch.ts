// One message on its route. It collects each target's outcome, and ends when all have answered.
import type { Emitter } from '../events/emitter'
import { beginTrace, type EndTrace } from '../events/trace'
import type { Frame, Frames, Origin } from '../hooks/frames'
import type { HookResult, HookRunner } from '../hooks/runner'
import { lendMeta, type Message, type Meta } from '../payload/message'
import type { PluginEntry } from '../plugins/entry'
import type { CompiledRoute } from '../routing/compile'
import type { AnalyticsInstance } from '../types/instance'
import type { Data, Outcome, Scope } from '../types/payload'

export type Done = (result: { payload: Message; destinations?: Record<string, Outcome> }) => void

/** What the sender of a message can ask for. */
export interface DispatchOptions {
  /** How many hooks deep its own hooks run. Default: as deep as the running code. */
  depth?: number
  /** Default: that of the running code. */
  origin?: Origin
  /** Whom a call is about, if not the instance's visitor. */
  scope?: Scope
  /** Limits the targets. */
  only?: PluginEntry[]
  /** How long the targets' own hooks may take. Default `hookTimeout`. */
  timeout?: number
  /** Its receipt does not say `held` just because a step or an earlier event is slow. */
  isPatient?: boolean
  /** For End hooks: what became of the call. A destination that was refused it is left out. */
  outcomes?: Record<string, Outcome>
  /** Runs when the message has passed the steps for everyone. */
  onCommit?(payload: Message): void
  /** Runs when a target is handed the message or, with an `outcome`, never will be. */
  onWaitOver?(target: PluginEntry, outcome?: Outcome): void
  /** Runs with each target's final outcome. */
  onOutcome?(target: PluginEntry, outcome: Outcome): void
  /** Runs after the End hooks. */
  onDone?: Done
}

export interface DispatchNeeds {
  emitter: Emitter
  frames: Frames
  hooks: HookRunner
  /** The instance for hooks that run this deep for this scope and origin. */
  instanceFor(depth: number, scope: Scope | undefined, origin: Origin | undefined): AnalyticsInstance
  newMeta(): Meta
  /** Runs the End hooks and answers the sender. */
  end(dispatch: Dispatch): void
}

export class Dispatch {
  readonly route: CompiledRoute
  readonly options: DispatchOptions
  readonly frame: Frame
  /** The first outcome of each target, by path: the receipt. */
  readonly outcomes: Record<string, Outcome> = {}
  /** The message as the steps for everyone have left it so far. */
  payload: Message
  readonly #needs: DispatchNeeds
  /** A lifecycle event's `meta`, once someone has needed it. */
  #meta: Meta | undefined
  #instance: AnalyticsInstance | undefined
  #isAborted = false
  #isSending = true
  /** It waits for `send` to return, and for each target or, if there is none, for its steps. */
  #awaited = 1

  constructor(needs: DispatchNeeds, route: CompiledRoute, payload: Message, options: DispatchOptions) {
    const { current } = needs.frames
    this.#needs = needs
    this.route = route
    this.payload = payload
    this.options = options
    this.frame = { depth: options.depth ?? current.depth, origin: options.origin ?? current.origin }
  }

  /** Whether `send` is still running its steps, as it is until the first hook that returns a promise. */
  get isSending(): boolean {
    return this.#isSending
  }

  /** Whether the running code is this message's own work. If not, it must `resume` or `actFor` it. */
  get isRunning(): boolean {
    return this.#needs.frames.current === this.frame
  }

  markSent(): void {
    this.#isSending = false
  }

  /** A step has stopped it for everyone. */
  markAborted(payload: Message, outcome: Outcome): void {
    this.#isAborted = true
    this.payload = { ...payload, abort: outcome }
  }

  /** Runs `task` in this message's request and at its depth, whichever work is running now. */
  resume(task: () => void): void {
    this.#needs.frames.resume(this.frame, task)
  }

  /** Runs `task` in this message's request, as one more step of the work that is running now. */
  actFor<Result>(task: () => Result): Result {
    return this.#needs.frames.actFor(this.frame.origin, task)
  }

  runHook(
    entry: PluginEntry,
    hook: string,
    payload: Message,
    destinations: string[],
    timeout?: number,
  ): HookResult | Promise<HookResult> {
    const { call } = this.route
    const instance = (this.#instance ??= this.#needs.instanceFor(
      this.frame.depth,
      this.options.scope,
      this.frame.origin,
    ))
    if (!call) lendMeta(payload, this.#lifecycleMeta())
    return this.#needs.hooks.run(entry, hook, { payload, destinations, call, instance, timeout })
  }

  notify(type: string, fields: Data): void {
    const { emitter } = this.#needs
    if (emitter.isInUse) emitter.notify(type, fields, this.route.call ? undefined : this.#lifecycleMeta())
  }

  /** Returns nothing unless this is a call and someone listens to `trace`. */
  beginTrace({ name, path }: PluginEntry, hook: string, payload?: Message): EndTrace | undefined {
    const { emitter } = this.#needs
    const { call } = this.route
    if (!call || !emitter.hasListener('trace')) return undefined
    return beginTrace(emitter, { rid: this.payload.meta?.rid, call, plugin: name, path, hook }, payload)
  }

  expectAnswers(count: number): void {
    this.#awaited += count
  }

  /** Puts a target's outcome on the receipt. */
  answer({ path }: PluginEntry, outcome: Outcome): void {
    // Several targets and events may share one refusal, and the app may change its receipt.
    this.outcomes[path] = outcome.status === 'accepted' ? outcome : { ...outcome }
    this.countDown()
  }

  /** Notes that one thing which the message waits for is done. After the last, it ends. */
  countDown(): void {
    if (--this.#awaited > 0) return
    const { verb } = this.route
    this.notify(this.#isAborted ? `${verb}Aborted` : verb, this.payload)
    this.#needs.end(this)
  }

  #lifecycleMeta(): Meta {
    return (this.#meta ??= this.payload.meta ?? this.#needs.newMeta())
  }
}
