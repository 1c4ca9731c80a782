import type { BusEvents, BusPayload } from './events'
import type { AnalyticsInstance } from './instance'
import type { Call, Data, FlushCounts, Payload, Payloads, Scope } from './payload'

/** What `abort` returns, and the hook must return in turn. */
export interface Abort {
  abort: { reason?: string; plugins?: string[] }
}

/** What the instance knows of a plugin. */
export interface PluginState {
  enabled: boolean
  initialized: boolean
  loaded: boolean
  config: Data
  /** Whether it is a destination: a plugin with a `track`, `page`, … hook that is not a step. */
  destination: boolean
}

/** What every hook is given. */
export interface HookArgs<Fields = Payload, Config = Data> {
  payload: Fields
  config: Config
  instance: AnalyticsInstance
  /** The state of each plugin, by path. */
  plugins: Record<string, PluginState>
  /** Return its result to drop the event: for the named destinations, or for all behind this hook. */
  abort: (reason?: string, destinations?: string[]) => Abort
}

/** What a hook on an event's way is given. */
export interface CallArgs<Fields = Payload, Config = Data> extends HookArgs<Fields, Config> {
  call: Call
  /** The destinations behind this hook. */
  destinations: readonly string[]
}

/** What a hook for one destination, and that destination's own hook, are given. */
export interface DestinationArgs<Fields = Payload, Config = Data> extends CallArgs<Fields, Config> {
  destination: string
}

/** What a gate is given: `payload` is missing when the question is whether `target` may be initialized. */
export interface GateArgs<Config = Data> extends HookArgs<Payload | undefined, Config> {
  /** The plugin's path, a key of `plugins`. */
  target: string
}

/** Declared as a method, so that a plugin with a config of its own fits a list of any plugins. */
export type Hook<Args> = { hook(args: Args): unknown }['hook']

type ListenersOnly = 'error' | 'trace' | `${string}Aborted`
type LifecycleEvent = Exclude<keyof BusEvents, ListenersOnly | `${Call}${'' | 'Start'}`>

type Hooks<Config> = { [C in Call as `${C}Start`]?: Hook<CallArgs<Payloads[C], Config>> } & {
  [C in Call as C | `${C}:${string}`]?: Hook<DestinationArgs<Payloads[C], Config>>
} & { [E in LifecycleEvent]?: Hook<HookArgs<BusPayload<E>, Config>> } & {
  [E in 'initialize' | 'ready' | 'reset' as `${E}:${string}`]?: Hook<HookArgs<BusPayload<E>, Config>>
}

// Not an interface: users' declaration files can spell out an unexported alias, but cannot name an interface.
type Members<Config> = {
  name: string
  config?: Config
  /** `false` registers it switched off. */
  enabled?: boolean
  /** `before` puts its Start hooks ahead of the rest. */
  stage?: 'before'
  /** `continue` skips this transform when it fails, instead of failing the event. */
  onError?: 'continue' | 'fail'
  /** Exposed as `analytics.plugins.<name>`. Each gets the instance as `this.instance` and as a last argument. */
  methods?: object & ThisType<{ instance: AnalyticsInstance }>
  /** Names of the events that it dispatches. */
  EVENTS?: Record<string, string>
  /** Steps: plugins registered with this one, whose `track` hooks transform as `trackStart` hooks do. */
  plugins?: readonly AnyPlugin[]
  /** Makes this plugin and its steps run for the chosen destinations only, once for all of them. */
  to?(destination: string): boolean
  /** Decides for each event whether this plugin and its steps run. */
  when?(args: CallArgs<Payload, Config>): boolean | PromiseLike<boolean>
  /** Its name may be used again: the later paths get `#2`, `#3`, … */
  repeatable?: boolean
  /** It has a queue of its own, so it takes events while the browser is offline. */
  worksOffline?: boolean
  /** Until this is true, its events are held. */
  loaded?(args: { config: Config }): unknown
  /**
   * Asked before another plugin is initialized and before each event is handed to a destination.
   * `false` means not yet; an abort drops the event. Call `instance.recheckGates()` when the answer changes.
   */
  gate?(args: GateArgs<Config>): boolean | Abort | undefined
  /** The identity for a call made now, such as the current request's. `identify` writes to this object. */
  scope?(): Scope | undefined
  /**
   * Runs `task` so that `scope()` returns this scope, also after an `await` in it. The core calls it when one
   * request's work resumes the event of another.
   */
  enterScope?(scope: Scope | undefined, task: () => void): void
  /** Keeps its step in view in the inspector, even where it changes only `context`. */
  showChanges?: boolean
  /** What this destination makes of an event that it was handed, for the inspector to show. It must change nothing. */
  preview?(args: { call: Call; payload: Payload }): { event: string; properties: Data } | undefined
  /** Runs once, before anything else, when the plugin is first enabled. */
  bootstrap?(args: HookArgs<AnyPlugin, Config>): unknown
  /** Sends what it has queued, within `payload.timeout`. */
  flush?(
    args: HookArgs<{ type: string; timeout: number }, Config>,
  ): FlushCounts | void | PromiseLike<FlushCounts | void>
  /** Releases what it holds, on `remove` and `close`. */
  teardown?(args: HookArgs<{ type: string }, Config>): unknown
}

/** A plugin: a plain object with a name and hooks. */
export type Plugin<Config = Data> = Members<Config> & Hooks<Config>

/** A plugin with whatever config. */
export type AnyPlugin = Plugin<object>
