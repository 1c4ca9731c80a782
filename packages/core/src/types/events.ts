import type { Call, Data, Outcome, Payload, Payloads, User } from './payload'

/** One hook's run on one event, or a change in what became of the event at one destination. */
export interface TraceStep {
  rid: string
  call: Call
  plugin: string
  /** Unique in the instance: the plugin's name, after the names of the plugins that contain it. */
  path: string
  /** The hook's key, or `receipt` for the record of a destination's outcome. */
  hook: string
  /** The destinations that this step stands before, or those that it dropped. */
  destinations: string[]
  before?: Payload
  after?: Payload
  /** Milliseconds in the hook. */
  time: number
  /** `passed`: the event went on. `skipped`: `when` said no, or the hook failed with `onError: 'continue'`. */
  outcome: Outcome['status'] | 'passed' | 'skipped'
  by?: string
  reason?: string
  error?: Error
}

type Names = {
  plugins: string[]
}

type Item = {
  key: string
  value?: unknown
  options?: unknown
}

type Stages<Name extends string, Fields> = Record<`${Name}${'Start' | '' | 'End' | 'Aborted'}`, Fields>

type CallEvents = { [C in Call as `${C}${'Start' | '' | 'End' | 'Aborted'}`]: Payloads[C] }

/** The fields of each event on the bus. A package that dispatches its own adds them by declaration merging. */
export interface BusEvents
  extends
    CallEvents,
    Stages<'initialize', Names & { disabled: string[] }>,
    Stages<'reset', { keepAnonymousId?: boolean }>,
    Stages<'setItem' | 'removeItem', Item> {
  params: { raw: Record<string, string>; campaign: Record<string, string> }
  campaign: { campaign: Record<string, string> }
  registerPlugins: Names
  ready: Names & { failed: string[]; disabled: string[] }
  enablePlugin: Names
  disablePlugin: Names
  userIdChanged: Record<'old' | 'new', Pick<User, 'userId' | 'traits'>> & { options: Data }
  online: object
  offline: object
  /** Something went wrong in `plugin`. Plugins dispatch it too, to report what they could not do. */
  error: { plugin: string; error: Error; hook?: string; rid?: string }
  trace: TraceStep
  /** A vendor acknowledged these events. */
  delivered: { destination: string; rids: string[] }
  /** These events will never reach the vendor. */
  deliveryFailed: { destination: string; rids: string[]; reason: string; error?: Error }
  /** The named plugins must stop sending, and erase what they hold about the visitor. */
  purge: Names
}

/** The payload of the bus event `Type`. `track:webhook` has the fields of `track`. */
export type BusPayload<Type extends string> = { type: string } & (Type extends keyof BusEvents
  ? BusEvents[Type]
  : Type extends `${infer Base extends keyof BusEvents}:${string}`
    ? BusEvents[Base]
    : Data)
