import type { AnalyticsInstance } from '@x/core'
import { report, startTimer, toError } from '@x/core/kit'
import { actorOf, makeCalls, ownerOf, type Actor, type Cause, type Ids } from './calls'
import type { Options } from './options'
import { destinationKey, signalSpace, type Job } from './protocol'
import { SignalHistory } from './sandbox/history'
import type { Result } from './sandbox/replies'
import { Sandbox } from './sandbox/sandbox'

/** How long a replaced script waits for the events that began with it. */
const RETIREMENT = 30_000

/** Who set off a job that is about no event: for its calls, and as JSON for the script. */
interface Caller {
  actor: Actor
  user: string
}

/** The running script, and those that are loading or finishing their events. */
export class Scripts {
  current: Sandbox | undefined
  /** Resolves when the calls for the signals so far have been made. */
  signalsDone: Promise<void> | undefined
  /** How many calls scripts have asked for. */
  callsMade = 0
  /** Each sandbox that is open, with the number of events and jobs that still need it. */
  readonly #users = new Map<Sandbox, number>()
  /** Each replaced sandbox, with the way to cancel its closing. */
  readonly #retiring = new Map<Sandbox, () => void>()
  /** A new or restarted script gets its buffer from this. */
  readonly #history: SignalHistory
  /** Signals that came while the first script was loading, and are still to be processed. */
  #early: SignalHistory<{ json: string; caller: Caller }> | undefined
  #settings: object | undefined
  #closed = false

  constructor(
    private readonly options: Options,
    private readonly instance: AnalyticsInstance,
  ) {
    this.#history = new SignalHistory(signalSpace(options.memoryLimit))
    this.#early = new SignalHistory(signalSpace(options.memoryLimit))
  }

  readonly report = (error: unknown): void => {
    if (!this.#closed) report(this.instance, this.options.name, toError(error))
  }

  async swap(source: string | undefined, commit: () => boolean): Promise<boolean> {
    if (this.#closed) throw new Error(`${this.options.name}: the plugin has been removed or closed`)
    if (source === this.current?.source) return commit()
    const { actor, user } = this.#callerNow()
    const [next, loaded] = source === undefined ? [] : await this.#open(source, user)
    if (!commit()) {
      if (next) this.#close(next)
      return false
    }
    const previous = this.current
    this.current = next
    if (previous) this.#retire(previous)
    if (next && loaded) this.#introduce(next, loaded, actor)
    return true
  }

  hold(sandbox: Sandbox): void {
    const users = this.#users.get(sandbox)
    if (users !== undefined) this.#users.set(sandbox, users + 1)
  }

  release(sandbox: Sandbox): void {
    const users = this.#users.get(sandbox)
    if (users === 1 && sandbox !== this.current) this.#close(sandbox)
    else if (users) this.#users.set(sandbox, users - 1)
  }

  /** Makes the calls in a result, and throws its error. */
  apply(result: Result, cause: Cause): void {
    this.callsMade += result.calls.length
    if (result.calls.length && !this.#closed) makeCalls(result.calls, cause, this.report)
    if (result.error) throw result.error
  }

  /** Runs a job that no event waits for. Its calls are made once `after` has settled. */
  async runAside(sandbox: Sandbox, job: Job, cause: Cause, after?: unknown): Promise<void> {
    this.hold(sandbox)
    const [result] = await Promise.all([sandbox.run(job), after])
    this.release(sandbox)
    try {
      this.apply(result, cause)
    } catch (error) {
      this.report(error)
    }
  }

  /** Has the running script do an operation that is about no event. */
  async tell(operation: string, input: string = '', after?: unknown, caller?: Caller): Promise<void> {
    if (!this.current) return
    const { actor, user } = caller ?? this.#callerNow()
    return this.runAside(this.current, [operation, input, user, actor.owner], { operation, actor }, after)
  }

  get hasSettings(): boolean {
    return !!this.#settings
  }

  update(settings: object): void {
    const initial = !this.#settings
    this.#settings = settings
    void this.tell('update', JSON.stringify([settings, initial]))
  }

  /** The first script is running, or there is none to wait for. */
  started(): void {
    const early = this.#early?.items ?? []
    this.#early = undefined
    for (const { json, caller } of early) this.#take(json, caller)
  }

  /** `ids`: whose signal it is, if not the instance's own user's. */
  signal(json: string, ids?: Ids): void {
    const caller = ids ? this.#callerFor(ids) : this.#callerNow()
    if (this.#early) this.#early.add({ json, caller })
    else this.#take(json, caller)
  }

  forgetSignals(): void {
    this.#history.clear()
    this.#early?.clear()
    if (this.current?.stages.has('signal')) void this.tell('forget')
  }

  close(): void {
    this.#closed = true
    this.current = undefined
    this.forgetSignals()
    for (const sandbox of this.#users.keys()) this.#close(sandbox)
  }

  #take(json: string, caller: Caller): void {
    // Each waits for the one before, so that calls keep their order across a swap too.
    if (this.current?.stages.has('signal'))
      this.signalsDone = this.tell('signal', json, this.signalsDone, caller)
    this.#history.add({ json, owner: caller.actor.owner })
  }

  #callerFor(ids: Ids): Caller {
    const now = this.#callerNow()
    const owner = ownerOf(ids)
    if (now.actor.userId === ids.userId && now.actor.anonymousId === ids.anonymousId)
      return { ...now, actor: { ...now.actor, owner } }
    return {
      actor: { ...now.actor, ...ids, owner, cookies: undefined, isForeign: true },
      user: JSON.stringify({ ...ids, traits: {} }),
    }
  }

  #callerNow(): Caller {
    const user = this.instance.user()
    return { actor: actorOf(this.instance, user), user: JSON.stringify(user) }
  }

  /** Opens a sandbox and runs the script's top level. Throws the script's error. */
  async #open(source: string, user: string): Promise<[Sandbox, Result]> {
    const currentUser = (): string => JSON.stringify(this.instance.user())
    const sandbox = new Sandbox(source, { ...this.options, history: this.#history, user: currentUser })
    this.#users.set(sandbox, 0)
    const loaded = await sandbox.load(user)
    if (!loaded.error) return [sandbox, loaded]
    this.#close(sandbox)
    throw loaded.error
  }

  #introduce(sandbox: Sandbox, loaded: Result, actor: Actor): void {
    if (this.#settings) void this.tell('update', JSON.stringify([this.#settings, true]))
    sandbox.recall()
    const known = Object.entries(this.instance.getState('plugins')).flatMap(([name, state]) =>
      state.destination ? name : [],
    )
    for (const [stage, name] of sandbox.stages) {
      if (!stage.includes(':') || known.some((other) => destinationKey(other) === destinationKey(name)))
        continue
      this.report(
        new Error(
          `The live script has a plugin for "${name}", but the destinations are: ${known.join(', ')}`,
        ),
      )
    }
    this.apply(loaded, { operation: 'load', actor })
  }

  #retire(sandbox: Sandbox): void {
    if (!this.#users.get(sandbox)) return this.#close(sandbox)
    const cancel = startTimer(() => this.#close(sandbox), RETIREMENT, { background: true })
    this.#retiring.set(sandbox, cancel)
  }

  #close(sandbox: Sandbox): void {
    this.#retiring.get(sandbox)?.()
    this.#retiring.delete(sandbox)
    this.#users.delete(sandbox)
    sandbox.close()
  }
}
