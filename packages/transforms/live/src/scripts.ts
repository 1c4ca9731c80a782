import type { AnalyticsInstance } from '@x/core'
import { makeCalls, type Cause } from './calls'
import type { Options } from './options'
import { destinationKey, signalSpace } from './protocol'
import { SignalHistory } from './sandbox/history'
import type { Result } from './sandbox/replies'
import { Sandbox } from './sandbox/sandbox'

/** How long a replaced script waits for the events that began with it. */
const RETIREMENT = 30_000

/** The running script, and those that are loading or finishing their events. */
export class Scripts {
  current: Sandbox | undefined
  /** Resolves when the calls for the signals so far have been made. */
  signalsDone: Promise<void> | undefined
  /** How many calls scripts have asked for. */
  callsMade = 0
  /** Each sandbox that is open, with the number of events and jobs that still need it. */
  readonly #users = new Map<Sandbox, number>()
  readonly #retiring = new Map<Sandbox, ReturnType<typeof setTimeout>>()
  readonly #history: SignalHistory
  /** Signals that came while the first script was loading, and are still to be processed. */
  #early: SignalHistory | undefined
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
    if (!this.#closed)
      this.instance.dispatch({ type: 'error', plugin: this.options.name, error: error as Error })
  }

  async swap(source: string | undefined, commit: () => boolean): Promise<boolean> {
    if (this.#closed) throw new Error(`${this.options.name}: the plugin has been removed or closed`)
    if (source === this.current?.source) return commit()
    const user = (): string => JSON.stringify(this.instance.user())
    const next =
      source === undefined
        ? undefined
        : new Sandbox(source, { ...this.options, history: this.#history, user })
    if (next) this.#users.set(next, 0)
    const loaded = await next?.load()
    if (loaded?.error || !commit()) {
      if (next) this.#close(next)
      if (loaded?.error) throw loaded.error
      return false
    }
    const previous = this.current
    this.current = next
    if (previous) this.#retire(previous)
    if (next && loaded) this.#introduce(next, loaded)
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
  apply(result: Result, cause: Cause, instance: AnalyticsInstance): void {
    this.callsMade += result.calls.length
    if (result.calls.length && !this.#closed) makeCalls(result.calls, cause, instance, this.report)
    if (result.error) throw result.error
  }

  /** Runs a job that no event waits for. */
  async tell(
    cause: Cause,
    input?: string,
    after?: unknown,
    sandbox: Sandbox | undefined = this.current,
  ): Promise<void> {
    if (!sandbox) return
    this.hold(sandbox)
    const [result] = await Promise.all([sandbox.run(cause.operation, input), after])
    this.release(sandbox)
    try {
      this.apply(result, cause, this.instance)
    } catch (error) {
      this.report(error)
    }
  }

  get hasSettings(): boolean {
    return !!this.#settings
  }

  update(settings: object): void {
    const initial = !this.#settings
    this.#settings = settings
    void this.tell({ operation: 'update' }, JSON.stringify([settings, initial]))
  }

  /** The first script is running, or there is none to wait for. */
  started(): void {
    const early = this.#early?.items ?? []
    this.#early = undefined
    for (const json of early) this.signal(json)
  }

  signal(json: string): void {
    if (this.#early) return this.#early.add(json)
    // Each waits for the one before, so that calls keep their order across a swap too.
    if (this.current?.stages.has('signal'))
      this.signalsDone = this.tell({ operation: 'signal' }, json, this.signalsDone)
    this.#history.add(json)
  }

  forgetSignals(): void {
    this.#history.clear()
    this.#early?.clear()
    if (this.current?.stages.has('signal')) void this.tell({ operation: 'forget' })
  }

  close(): void {
    this.#closed = true
    this.current = undefined
    this.forgetSignals()
    for (const sandbox of this.#users.keys()) this.#close(sandbox)
  }

  #introduce(sandbox: Sandbox, loaded: Result): void {
    if (this.#settings) void this.tell({ operation: 'update' }, JSON.stringify([this.#settings, true]))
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
    this.apply(loaded, { operation: 'load' }, this.instance)
  }

  #retire(sandbox: Sandbox): void {
    if (!this.#users.get(sandbox)) return this.#close(sandbox)
    const timer = setTimeout(() => this.#close(sandbox), RETIREMENT)
    timer.unref?.()
    this.#retiring.set(sandbox, timer)
  }

  #close(sandbox: Sandbox): void {
    clearTimeout(this.#retiring.get(sandbox))
    this.#retiring.delete(sandbox)
    this.#users.delete(sandbox)
    sandbox.close()
  }
}
