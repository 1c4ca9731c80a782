import type { AnalyticsInstance, Call, Data } from '@x/core'
import type { Context } from './context'
import type { Facade } from './facade'

/** The options of `analyticsJs()`. */
export interface AnalyticsJsOptions {
  /** The name of the plugin that the client adds to the instance. Default `analytics-js`. */
  name?: string
  /** As in Segment's `load`: a destination that is `false` here, or left out under `All: false`, never loads. */
  integrations?: Data
  /** How long `trackLink` and `trackForm` may delay the navigation. Default 300. */
  timeout?: number
}

/** A call's options. Other keys go into `context`. */
export interface Options extends Data {
  integrations?: Data
  context?: Data
  userId?: string
  anonymousId?: string
  messageId?: string
  timestamp?: Date | string
}

/** A plugin written for Analytics.js. A hook returns the context or nothing; `null` drops the event. */
export interface SegmentPlugin {
  name: string
  type: 'before' | 'enrichment' | 'destination' | 'after' | 'utility'
  version?: string
  /** Other names for a destination in `integrations` and `addDestinationMiddleware`. */
  alternativeNames?: readonly string[]
  /** A destination's own plugins. */
  timeline?: readonly SegmentPlugin[]
  /** `continue` skips this plugin when it throws, instead of failing the event. */
  onError?: 'continue' | 'fail'
  load?(ctx: Context, analytics: AnalyticsJs): unknown
  isLoaded?(): boolean
  ready?(): unknown
  unload?(ctx: Context, analytics: AnalyticsJs): unknown
  track?(ctx: Context): unknown
  page?(ctx: Context): unknown
  identify?(ctx: Context): unknown
  screen?(ctx: Context): unknown
  group?(ctx: Context): unknown
  alias?(ctx: Context): unknown
}

interface Step {
  payload: Facade
  /** Call it before the middleware returns, or before its promise settles. Otherwise the event is dropped. */
  next(payload: Facade | null): void
}

/** Runs for each event, before enrichment plugins. */
export type SourceMiddleware = (step: Step & { integrations: Record<string, boolean> }) => unknown

/** Runs for each event on its way to one destination. */
export type DestinationMiddleware = (step: Step & { integration: string }) => unknown

/** The plugins of one destination. They run by type, then in the order that they were added. */
export interface Timeline {
  /** Resolves once the plugin has loaded or failed. It does not wait for a destination that is held back. */
  add(plugin: SegmentPlugin): Promise<void>
  find(name: string): SegmentPlugin | undefined
  remove(name: string): Promise<void>
}

/** The user or the group. Each method reads, or writes when given a value. */
export type Entity = {
  id(id: AnyId): string | null
  id(id?: string | null): string | null
  traits(traits?: Data | null): Data
  /** Sets the id and adds the traits, and sends no event. */
  identify(id?: AnyId, traits?: Data): void
  /** Forgets the id and the traits. For the user, the anonymous id and the group go too. */
  logout(): void
  /** The same as `logout`. */
  reset(): void
}

export type Callback = (ctx: Context) => unknown
type Id = string | number | null | undefined
/** An object stands for the text of its `toString`, as a database's id does. */
type AnyId = Id | bigint | object
type Tail = [options?: Options | Callback | null, callback?: Callback]
type Rest = [data?: object | Callback | null, ...Tail]
type PageArgs = Rest | [name: string | null | undefined, ...Rest] | [category: Id, name: Id, ...Rest]
type Elements<E> = E | Iterable<E> | { toArray(): E[] } | null | undefined
type OrFrom<E, Value> = Value | ((element: E) => Value)
type Listener = { listener(...args: unknown[]): unknown }['listener']
/** Middleware that is typed with Segment's own types, whose classes no other can match. */
type TypedBySegment = (step: never) => unknown
type EventName = Call | 'reset' | 'ready' | 'error' | (string & Record<never, never>)

/** Tracks the elements' clicks or submissions. */
export type AutoTrack = <E extends Element>(
  elements: Elements<E>,
  event: OrFrom<E, string>,
  properties?: OrFrom<E, Data>,
  options?: Options,
) => AnalyticsJs

/** The six calls, with the signatures of Analytics.js. */
export interface SegmentCalls {
  track(event: string | { event: string; properties?: object }, ...rest: Rest): Promise<Context>
  page(...args: PageArgs): Promise<Context>
  screen(...args: PageArgs): Promise<Context>
  identify(userId: AnyId, ...rest: Rest): Promise<Context>
  identify(...args: Rest | [userId: Id, ...Rest]): Promise<Context>
  group(): Entity
  group(groupId: AnyId, ...rest: Rest): Promise<Context>
  group(...args: Rest | [groupId: Id, ...Rest]): Promise<Context>
  alias(userId: NonNullable<AnyId>, ...rest: Tail | [previousId: AnyId, ...Tail]): Promise<Context>
  alias(userId: string | number, ...rest: Tail | [previousId: Id, ...Tail]): Promise<Context>
}

/** A client with the API of Segment's Analytics.js. */
export interface AnalyticsJs extends SegmentCalls {
  /** The instance that it drives. */
  readonly instance: AnalyticsInstance
  user(): Entity & { anonymousId(id?: string | null): string }
  setAnonymousId(id?: string): string
  reset(): void
  /** Waits until each plugin has loaded, failed or passed `loadTimeout`. */
  ready(callback?: () => unknown): Promise<void>
  on(event: EventName, listener: Listener): AnalyticsJs
  once(event: EventName, listener: Listener): AnalyticsJs
  off(event: EventName, listener: Listener): AnalyticsJs
  emit(event: EventName, ...args: unknown[]): AnalyticsJs
  /** Resolves once the plugins have loaded or failed. It does not wait for a destination. */
  register(...plugins: SegmentPlugin[]): Promise<Context>
  /** For plugins that are typed with Segment's own types. */
  register(...plugins: Pick<SegmentPlugin, 'name' | 'type'>[]): Promise<Context>
  deregister(...names: string[]): Promise<Context>
  addSourceMiddleware(middleware: SourceMiddleware): Promise<AnalyticsJs>
  addSourceMiddleware(middleware: TypedBySegment): Promise<AnalyticsJs>
  /** For the destination of that name, or with `*` for each, Segment included. */
  addDestinationMiddleware(name: string, ...middleware: DestinationMiddleware[]): Promise<AnalyticsJs>
  addDestinationMiddleware(name: string, ...middleware: TypedBySegment[]): Promise<AnalyticsJs>
  /** The timeline of any destination that the instance has. */
  timeline(destination: string): Timeline
  /** Segment's older form of `page({ path })`. */
  pageview(path?: string): Promise<AnalyticsJs>
  /** Calls `extend` with the client. */
  use(extend: (analytics: AnalyticsJs) => unknown): AnalyticsJs
  trackLink: AutoTrack
  trackClick: AutoTrack
  trackForm: AutoTrack
  trackSubmit: AutoTrack
  /** Sets how long `trackLink` and `trackForm` may delay the navigation. */
  timeout(milliseconds: number): void
  /** Logs each call's event and receipt to the console. */
  debug(enabled?: boolean): AnalyticsJs
}
