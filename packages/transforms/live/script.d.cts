// The globals of a live script. Start the script with: /// <reference types="@x/live/script" />

type LiveData = Record<string, unknown>

/** An event, as a script sees it. `type` and `messageId` cannot be changed. */
interface LiveEvent {
  readonly type: 'track' | 'page' | 'identify' | 'screen' | 'group' | 'alias'
  readonly messageId: string
  /** ISO 8601. */
  timestamp: string
  userId: string | null
  anonymousId: string | null
  context: LiveData
  event?: string
  name?: string
  groupId?: string
  previousId?: string | null
  properties?: LiveData
  traits?: LiveData
}

type LiveTrackEvent = LiveEvent & { event: string; properties: LiveData }
type LivePageEvent = LiveEvent & { properties: LiveData }
type LiveIdentifyEvent = LiveEvent & { traits: LiveData }
type LiveScreenEvent = LiveEvent & { name: string; properties: LiveData }
type LiveGroupEvent = LiveEvent & { groupId: string; traits: LiveData }
type LiveAliasEvent = LiveEvent & { userId: string; previousId: string | null }

/** The event to pass on, `null` to drop it, or nothing to pass on the one that was given. */
type LiveResult = LiveEvent | null | undefined

type LivePluginType = keyof typeof LivePluginType
declare const LivePluginType: {
  /** Ahead of the app's transforms. */
  readonly before: 'before'
  /** At the place of `live()` in the list of plugins. */
  readonly enrichment: 'enrichment'
  /** Once the destinations have had the event. Its result is ignored. */
  readonly after: 'after'
  /** Sees no events: only `update`, `reset` and `flush`. */
  readonly utility: 'utility'
}

declare const UpdateType: { readonly initial: true; readonly refresh: false }

/** Extend it, and hand an instance to `analytics.add`. */
declare class LivePlugin {
  /** With a `destination`, the plugin sees and changes only what that destination gets. */
  constructor(type?: LivePluginType, destination?: string | null)
  readonly type: LivePluginType
  readonly destination: string | null
  /** Gets every event. `super.process(event)` calls the method for the event's type. */
  process(event: LiveEvent): LiveResult
  track(event: LiveTrackEvent): LiveResult
  page(event: LivePageEvent): LiveResult
  identify(event: LiveIdentifyEvent): LiveResult
  screen(event: LiveScreenEvent): LiveResult
  group(event: LiveGroupEvent): LiveResult
  alias(event: LiveAliasEvent): LiveResult
  /** `type` is an `UpdateType`. */
  update(settings: LiveData, type: boolean): void
  reset(): void
  flush(): void
}

/** Its calls are made in order, once the script has returned. */
declare const analytics: {
  readonly userId: string | null
  readonly anonymousId: string | null
  readonly traits: LiveData
  add(plugin: LivePlugin): void
  track(event: string, properties?: object | null): void
  page(properties?: object | null): void
  identify(userId: string | null, traits?: object | null): void
  screen(title: string, category?: string | null, properties?: object | null): void
  screen(title: string, properties: object): void
  group(groupId: string, traits?: object | null): void
  alias(userId: string): void
  reset(): void
  flush(): void
}

/** A script cannot create an instance, and this throws. Use `analytics`. */
declare const Analytics: never

interface Console {
  log(...values: unknown[]): void
  info(...values: unknown[]): void
  debug(...values: unknown[]): void
  warn(...values: unknown[]): void
  error(...values: unknown[]): void
}
// eslint-disable-next-line no-var -- only a `var` merges with the declaration in the DOM's or Node's types
declare var console: Console

type LiveConstants<Value extends string> = { readonly [V in Value as Capitalize<V>]: V }

type SignalType = 'interaction' | 'navigation' | 'network' | 'localData' | 'instrumentation' | 'userDefined'
declare const SignalType: LiveConstants<SignalType>
declare const NavigationAction: LiveConstants<
  'forward' | 'backward' | 'modal' | 'entering' | 'leaving' | 'page' | 'popup'
>
declare const NetworkAction: LiveConstants<'request' | 'response'>
declare const LocalDataAction: LiveConstants<
  'created' | 'read' | 'loaded' | 'updated' | 'saved' | 'deleted' | 'undefined'
>
declare const EventType: LiveConstants<LiveEvent['type']>

/** A signal. The shape of `data` depends on `type`. */
declare class RawSignal<Data = LiveData> {
  constructor(type: SignalType, data: Data)
  type: SignalType
  data: Data
  anonymousId: string | null
  /** ISO 8601. */
  timestamp: string
  index: number
  context?: LiveData
}
declare class NavigationSignal extends RawSignal<{ action: string; screen: string }> {
  constructor(action: string, screen: string)
}
declare class InteractionSignal extends RawSignal<{ component: string; info?: string; data?: unknown }> {
  constructor(component: string, info?: string, data?: unknown)
}
declare class NetworkSignal extends RawSignal<{ action: string; url: string; data?: unknown }> {
  constructor(action: string, url: string, data?: unknown)
}
declare class LocalDataSignal extends RawSignal<{ action: string; identifier: string; data?: unknown }> {
  constructor(action: string, identifier: string, data?: unknown)
}
declare class InstrumentationSignal extends RawSignal<{ type: string; rawEvent: object }> {
  constructor(rawEvent: object)
}

type LiveSearch = [
  from?: { index: number } | null,
  type?: SignalType | null,
  predicate?: ((signal: RawSignal) => unknown) | null,
]

/** The latest signals. Each search goes back in time from a signal, and never returns that signal. */
declare class Signals {
  constructor(maxBufferSize?: number)
  /** Newest first. */
  signalBuffer: RawSignal[]
  signalCounter: number
  maxBufferSize: number
  add(signal: RawSignal<object>): void
  getNextIndex(): number
  find(...search: LiveSearch): RawSignal | undefined
  filter(...search: LiveSearch): RawSignal[]
  findAndApply<Result>(
    from: LiveSearch[0],
    type: LiveSearch[1],
    predicate: LiveSearch[2],
    apply: (found: RawSignal) => Result,
  ): Result | undefined
}
declare const signals: Signals

/** The type of the `processSignal` that a script may define. */
type ProcessSignal = (signal: RawSignal, tools: { analytics: typeof analytics; signals: Signals }) => void
