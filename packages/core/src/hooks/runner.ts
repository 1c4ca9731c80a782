// Runs one hook, so that nothing it does can reach the app.
import type { Emitter } from '../events/emitter'
import { readAbort } from '../kit/hooks'
import { within } from '../kit/timers'
import type { AnalyticsInstance } from '../types/instance'
import type { Call, Data, Outcome, Payload } from '../types/payload'
import type { Abort, PluginState } from '../types/plugin'
import type { Frames } from './frames'

export type HookResult =
  | { kind: 'returned'; value: unknown }
  /** It aborted or failed. `only` names the destinations that an abort is for, if it is not for all. */
  | { kind: 'stopped'; outcome: Outcome; only?: string[]; value?: unknown }

/** What the runner needs to know of a plugin. */
interface HookOwner {
  name: string
  plugin: Data
  state: PluginState
}

export interface HookInput {
  payload?: unknown
  destinations?: string[]
  call?: Call
  /** Default: the app's own. */
  instance?: AnalyticsInstance
  /** Default `hookTimeout`. */
  timeout?: number
  /** Its failure is not reported. */
  isQuiet?: boolean
}

interface Needs {
  emitter: Emitter
  frames: Frames
  hookTimeout: number
  instance: AnalyticsInstance
  pluginStates(): Record<string, PluginState>
}

const abort = (reason?: string, plugins?: string[]): Abort => ({ abort: { reason, plugins } })

function readResult({ name }: HookOwner, value: unknown): HookResult {
  const aborted = readAbort(value)
  if (!aborted) return { kind: 'returned', value }
  const outcome: Outcome = { status: 'dropped', by: name, reason: aborted.reason }
  return { kind: 'stopped', outcome, only: aborted.plugins, value }
}

export class HookRunner {
  readonly #needs: Needs

  constructor(needs: Needs) {
    this.#needs = needs
  }

  /** Calls a hook and reports its failure. The result is a promise only if the hook returned one. */
  run(owner: HookOwner, hook: string, input: HookInput): HookResult | Promise<HookResult> {
    const { payload, destinations, call, instance = this.#needs.instance } = input
    const destination = destinations?.[0]
    try {
      const value = (owner.plugin as Record<string, ((args: Data) => unknown) | undefined>)[hook]?.({
        payload,
        config: owner.state.config,
        plugins: this.#needs.pluginStates(),
        instance,
        abort,
        call,
        destinations,
        destination,
        target: destination,
      })
      const isAsync = (value as Data | undefined)?.then
      return isAsync ? this.#await(owner, hook, input, value) : readResult(owner, value)
    } catch (thrown) {
      return this.#fail(owner, hook, input, thrown)
    }
  }

  /** Calls a hook whose answer is needed at once. */
  ask(owner: HookOwner, hook: string, input: HookInput): HookResult {
    const result = this.run(owner, hook, input)
    if (!(result instanceof Promise)) return result
    return { kind: 'stopped', outcome: this.#needs.emitter.report(owner.name, `${hook} must not be async`) }
  }

  #await(owner: HookOwner, hook: string, input: HookInput, pending: unknown): Promise<HookResult> {
    const { frames, hookTimeout } = this.#needs
    // It fails in its own frame, so that an error listener which makes a call cannot feed itself for ever.
    const frame = frames.current
    return within(pending, input.timeout ?? hookTimeout)
      .then((value) => readResult(owner, value))
      .catch((thrown) => frames.resume(frame, () => this.#fail(owner, hook, input, thrown)))
  }

  #fail({ name }: HookOwner, hook: string, { payload, isQuiet }: HookInput, thrown: unknown): HookResult {
    if (isQuiet) return { kind: 'stopped', outcome: { status: 'failed', by: name } }
    const { meta } = { ...(payload as Partial<Payload> | undefined) }
    return { kind: 'stopped', outcome: this.#needs.emitter.report(name, thrown, { hook, rid: meta?.rid }) }
  }
}
