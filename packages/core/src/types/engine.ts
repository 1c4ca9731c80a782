// The instance's inner state. None of it is public.
import type { AnalyticsInstance, KeyValueStorage, Listener } from './instance'
import type { Call, Data, Outcome, Payload, User } from './payload'
import type { AnyPlugin, PluginState } from './plugin'

export type BusMessage = Data & { type: string }

/** A registered plugin. */
export interface Entry {
  name: string
  path: string
  plugin: AnyPlugin
  /** The plugins that contain it, outermost first, then itself. */
  lineage: Entry[]
  state: PluginState
  bootstrapped?: boolean
  /** Set when initialization begins; resolves once it has loaded, failed or passed `loadTimeout`. */
  loading?: Promise<void>
  endLoading?: () => void
  initializing?: boolean
  late?: boolean
  polling?: boolean
  /** Set if it will take no events: `initialize` failed, or it was removed. */
  refusal?: Outcome
  /** Events that wait for this transform to load. */
  parked: ((evicted?: boolean) => void)[]
  /** This destination's unfinished events by their place in call order; `head` is the next to hand over. */
  lane: Map<number, Slot | (() => void)>
  head: number
  tail: number
  pumping?: boolean
  /** Why the head of the lane cannot be handed over. */
  blocked?: Outcome
  delivered: number
  failed: number
}

/** One hook on a route. */
export interface Step {
  entry: Entry
  plugin: string
  path: string
  hook: string
}

export interface Branch {
  destinations: string[]
  steps: Step[]
  branches: Branch[]
}

export interface Root extends Branch {
  targets: Entry[]
}

/** One event on its way. */
export interface Flight {
  call: Call
  rid: string
  /** How many hooks deep the call was made. */
  depth: number
  /** The instance that its hooks are given. */
  instance: AnalyticsInstance
  slots: Map<string, Slot>
  outcomes: Record<string, Outcome>
  /** True until the call returns or a hook returns a promise. */
  synchronous: boolean
  /** Counts down to the receipt. */
  countDown: () => void
}

/** One event's place in one destination's lane. */
export interface Slot {
  flight: Flight
  entry: Entry
  place: number
  /** Set once the event has passed the transforms. */
  payload?: Payload
  /** The receipt has its outcome. */
  answered?: boolean
  finished?: boolean
  timer?: ReturnType<typeof setTimeout>
  /** Flushes that wait for it. */
  waiters?: (() => void)[]
}

export interface Engine {
  instance: AnalyticsInstance
  debug?: boolean
  hookTimeout: number
  loadTimeout: number
  entries: Entry[]
  states: Record<string, PluginState>
  /** Entries that are switched off. Replaced, never changed, so an event keeps the list of its call. */
  off: Entry[]
  /** Worked out on first use, and forgotten when the plugins change. */
  routes: Partial<Record<Call, Root>>
  hooked: Map<string, Entry[]>
  listeners: Map<string, Listener<string>[]>
  storage: KeyValueStorage
  user: User
  history: Partial<Record<Call, Payload[]>>
  /** How many hooks deep the running code is. */
  depth: number
  reporting?: boolean
  offline: boolean
  closed?: boolean
}
