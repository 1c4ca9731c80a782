// The instance's inner state. None of it is public.
import type { AnalyticsInstance, Listener, State } from './instance'
import type { Call, Data, Outcome, Payload, Scope } from './payload'
import type { AnyPlugin, PluginState } from './plugin'

/** What travels a route: a call's payload, or the fields of a lifecycle event. */
export type Message = Data & Partial<Payload> & { type: string }

/** A registered plugin. */
export interface Entry {
  name: string
  path: string
  plugin: AnyPlugin & Data
  state: PluginState
  /** The plugins that contain it, outermost first, then itself. */
  lineage: Entry[]
  bootstrapped?: boolean
  /** Set when initialization begins; resolves once it has loaded, failed or passed `loadTimeout`. */
  loading?: Promise<unknown>
  /** There until it has loaded or failed, however long that takes. */
  unloaded?: Promise<void>
  release?: () => void
  late?: Outcome
  polling?: ReturnType<typeof setTimeout>
  /** Set if it will take no more events: `initialize` failed, or it was removed. */
  refusal?: Outcome
  /** How many events wait for this transform to load. */
  parked: number
  /** This destination's unfinished events by their place in call order; `head` is the next to hand over. */
  lane: Map<number, Slot>
  head: number
  tail: number
  pumping?: boolean
  /** Why the head of the lane is held. */
  blocked?: Outcome
  /** Outcomes since the previous flush. */
  tally: Partial<Record<Outcome['status'], number>>
}

/** What a hook returned, or else how it stopped the event, and for which destinations if not for all. */
export interface Verdict {
  returned?: unknown
  stop?: Outcome
  only?: string[]
}

/** One hook on a route. `behind` is missing if it runs for everyone. */
export interface Step {
  entry: Entry
  hook: string
  /** The `type` of the payload that the hook is given. */
  type: string
  behind?: Entry[]
  /** Set if this step or a later one may serve several targets at once. */
  shares?: boolean
  /** Each target's steps from this one on, once a branch has parted here. */
  own?: Map<Entry, Steps>
}

/** The steps for everyone, then `undefined`, then the steps for chosen targets. */
export type Steps = (Step | undefined)[]

export interface Plan {
  /** `track` for `trackStart`. */
  verb: string
  /** The verb again, if it is one of the six calls. */
  call?: Call
  /** The event that follows, if this one has stages. */
  end?: string
  /** The plugins that are switched off. */
  off: Entry[]
  /** The plugins whose own hook ends the route: for a call, its destinations. */
  targets: Entry[]
  steps: Steps
}

/** What the sender of a message can ask for. */
export interface Order {
  /** Runs when the message has passed the Start hooks. */
  commit?: (payload: Message) => void
  /** Runs after the End hooks. */
  done?: (result: { payload: Message; destinations?: Record<string, Outcome> }) => void
  /** Whom the call is about, if not the instance's user. */
  scope?: Scope
  /** For End hooks: what became of the event. A destination that did not get it is left out. */
  outcomes?: Record<string, Outcome>
  /** Limits the targets, and lifts `hookTimeout` for them. */
  only?: Entry[]
  /** Runs with each target's outcome. */
  each?: (entry: Entry, outcome: Outcome) => void
}

/** One message on its way. */
export interface Flight {
  payload: Message
  plan: Plan
  order: Order
  /** How many hooks deep its own hooks run. */
  depth: number
  outcomes: Record<string, Outcome>
  /** Set if a Start hook stopped it for everyone. */
  aborted?: Outcome
  /** Set once `send` has returned, that is, after a hook returned a promise. */
  resumed?: boolean
  instance?: AnalyticsInstance
  /** How many things it waits for: `send`, and each target or, if there is none, the Start hooks. */
  awaited: number
}

/** One message's place in one target's lane. */
export interface Slot {
  flight: Flight
  entry: Entry
  place: number
  /** Set once the message has passed its transforms. */
  payload?: Message
  answered?: boolean
  finished?: boolean
  timer?: ReturnType<typeof setTimeout>
  /** What a flush waits for. */
  ending?: Promise<void>
  wake?: () => void
}

export interface Engine {
  instance: AnalyticsInstance
  /** The instance to give to a message's hooks. */
  instanceFor: (flight: Flight) => AnalyticsInstance
  uuid: () => string
  hookTimeout: number
  loadTimeout: number
  state: State
  entries: Entry[]
  /** Plugins by path, as listeners get them. */
  plugins: Record<string, AnyPlugin>
  /** Worked out on first use, and forgotten when the plugins change. */
  plans: Map<string, Plan>
  listeners: Map<string, Listener<string>[]>
  /** How many hooks deep the running code is. */
  depth: number
  runaway?: boolean
  reporting?: boolean
  closed?: boolean
}
