import type { BusEvents, BusPayload } from './events'
import type { Call, CallOptions, Data, FlushCounts, Payload, Privacy, Receipt, Scope, User } from './payload'
import type { AnyPlugin, PluginState } from './plugin'

/** Where ids and traits are kept. It takes and returns values, not JSON text. */
export interface KeyValueStorage {
  getItem(key: string, options?: unknown): unknown
  setItem(key: string, value: unknown, options?: unknown): unknown
  removeItem(key: string, options?: unknown): unknown
}

/** The options of `Analytics()`. */
export interface AnalyticsConfig<Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]> {
  app?: string
  version?: string | number
  /** Prints hints about likely mistakes. */
  debug?: boolean
  plugins?: Plugins
  /** Default: `localStorage` in a browser, memory elsewhere. */
  storage?: KeyValueStorage
  initialUser?: Partial<User>
  /** How long an async hook may take. Default 5,000. */
  hookTimeout?: number
  /** How long `ready` waits for a plugin. Default 10,000. */
  loadTimeout?: number
  /** How many events may wait for one plugin. Default 1,000 in a page and 100,000 elsewhere. */
  maxHeld?: number
}

type Callback = (receipt: Receipt) => void
type Last = [options?: CallOptions | Callback, callback?: Callback]
type Rest<Fields = object> = [data?: Fields | Callback, ...Last]

/** The six calls. Each resolves to a receipt, which also goes to a function among its arguments. */
export interface Calls<Events = Record<string, object | undefined>> {
  track<Name extends keyof Events & string>(
    event: Name,
    ...rest: undefined extends Events[Name]
      ? Rest<Events[Name]>
      : Record<never, never> extends Events[Name]
        ? Rest<Events[Name]>
        : [properties: Events[Name], ...Last]
  ): Promise<Receipt>
  track<Name extends keyof Events & string>(
    event: { event: Name } & (string extends keyof Events ? Data : NonNullable<Events[Name]>),
    callback?: Callback,
  ): Promise<Receipt>
  page(...rest: Rest): Promise<Receipt>
  identify(userIdOrTraits?: string | number | bigint | object | null, ...rest: Rest): Promise<Receipt>
  screen(name: string, ...rest: Rest): Promise<Receipt>
  group(groupId: string | number | bigint | object, ...rest: Rest): Promise<Receipt>
  /** `previousId` defaults to the current user id, or else the anonymous id. */
  alias(
    userId: string | number | bigint | object,
    previousId?: string | number | bigint | object | Callback,
    ...last: Last
  ): Promise<Receipt>
}

/** The way that one call's events take. */
export interface Route {
  destinations: readonly string[]
  /** The hooks in the order that they run, each with the destinations behind it. */
  steps: readonly { plugin: string; path: string; hook: string; destinations: readonly string[] }[]
}

/** What `getState()` returns. */
export interface State extends Record<
  'track' | 'page',
  { last: Partial<Payload>; history: Partial<Payload>[] }
> {
  context: Data & { app?: string; version?: string | number; debug: boolean; offline: boolean }
  user: User
  plugins: Record<string, PluginState>
}

/** A function for `on` and `once`. */
export type Listener<Type extends string> = (event: {
  payload: BusPayload<Type>
  instance: AnalyticsInstance
  plugins: Record<string, AnyPlugin>
}) => unknown

type EventName = keyof BusEvents | (string & Record<never, never>)
type Done = (result: { payload: Data }) => void
type Switch = (plugins: string | string[], callback?: Done) => Promise<{ payload: Data }>

type WithSteps<P> = P | (P extends { plugins: readonly (infer Step)[] } ? StepsOf<Step> : never)
type StepsOf<Step> = Step extends { name: infer Name }
  ? string extends Name
    ? never
    : WithSteps<Step>
  : never
type Unbound<Methods> = { [Key in keyof Methods]: OmitThisParameter<Methods[Key]> }
type MethodsOf<Plugins extends readonly AnyPlugin[]> = {
  [
    P in WithSteps<Plugins[number]> as P extends { name: infer Name extends string; methods: object }
      ? Name
      : never
  ]: P extends { methods: infer Methods } ? Unbound<Methods> : never
}

/** The events declared by the plugin that has a `plan`, or any event if none has. */
export type PlannedEvents<Plugins extends readonly AnyPlugin[]> = [
  Extract<Plugins[number], { plan: { types?: object } }>,
] extends [infer P]
  ? [P] extends [never]
    ? Record<string, object | undefined>
    : P extends { plan: { types?: infer Events } }
      ? NonNullable<Events>
      : never
  : never

/** What `Analytics()` returns. */
export interface AnalyticsInstance<
  Events = Record<string, object | undefined>,
  Plugins extends readonly AnyPlugin[] = [],
> extends Calls<Events> {
  /** The calls, bound to an identity of their own. */
  scope(scope: Scope): Calls<Events>
  /**
   * Sends an event that was recorded elsewhere through every step, as its own visitor and with its own `meta`.
   * `type` is the name of the call. With `patient`, the receipt waits for slow steps instead of saying `held`.
   */
  replay(
    payload: Partial<Payload> & { type: Call; cookies?: string },
    options?: { patient?: boolean },
  ): Promise<Receipt>
  /** Whom a call made now would be about, if not the visitor: a hook's scope, or else the current request. */
  currentScope(): Scope | undefined
  /** The privacy signals of the event whose hook, gate or listener is running, or else of the current request. */
  privacy(): Privacy
  /** Asks the gates again about all that they hold. A gate's plugin calls it when its answer changes. */
  recheckGates(): void
  user(): User
  user(key: 'userId' | 'id' | 'anonymousId' | 'anonId'): string | null
  user(path: string): unknown
  /** Forgets the visitor; with `keepAnonymousId`, only the user id and traits. */
  reset(options?: { keepAnonymousId?: boolean } | Done, callback?: Done): Promise<{ payload: Data }>
  setAnonymousId(anonymousId: string, options?: unknown): void
  /** Waits for the events so far and has each destination send them. `timeout` defaults to 10,000. */
  flush(options?: { timeout?: number }): Promise<Record<string, FlushCounts>>
  /** Flushes, then tears each plugin down. Later calls are dropped. */
  close(options?: { timeout?: number }): Promise<Record<string, FlushCounts>>
  /** Listens to a bus event, or with `*` to all but `trace`. Returns the way to stop. */
  on<Type extends EventName>(type: Type, listener: Listener<Type>): () => void
  once<Type extends EventName>(type: Type, listener: Listener<Type>): () => void
  /** Like `once('ready')`, but runs at once if the instance is ready already. */
  ready(listener: Listener<'ready'>): () => void
  /** Sends an event of your own to the hooks and listeners of that name. */
  dispatch<Type extends EventName>(event: Type | ({ type: Type } & BusPayload<Type>)): void
  getState(): State
  getState<Key extends keyof State>(key: Key): State[Key]
  getState(path: string): unknown
  /** The route of a call, switched-off plugins included. */
  route(call: Call): Route
  /** Registers a plugin, and resolves once it has loaded, failed or passed `loadTimeout`. */
  add<P extends AnyPlugin>(plugin: P): Promise<void>
  find(name: string): AnyPlugin | undefined
  /** Takes a plugin off the routes at once, then flushes it and tears it down. */
  remove(name: string): Promise<void>
  plugins: { enable: Switch; disable: Switch } & MethodsOf<Plugins>
  enablePlugin: Switch
  disablePlugin: Switch
  /** The storage, with writes passing the `setItemStart` and `removeItemStart` hooks. */
  storage: KeyValueStorage
  events: { core: string[]; plugins: string[] }
}
