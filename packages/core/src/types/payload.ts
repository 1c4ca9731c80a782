/** The six calls that make an event. */
export type Call = 'track' | 'page' | 'identify' | 'screen' | 'group' | 'alias'

/** Properties, traits and other free-form data. */
export type Data = Record<string, unknown>

/** The page that the visitor was on at the call. */
export interface PageContext {
  url: string
  path: string
  search: string
  title: string
  referrer: string
}

/** What surrounds an event: the page, `options.context`, and what plugins add. */
export interface Context extends Data {
  page?: Partial<PageContext>
}

/** The last argument of each call. Keys that the core does not know reach plugins as they are. */
export interface CallOptions extends Data {
  /** `{ name: false }` skips that plugin; `{ all: false }` skips each destination that is not set to `true`. */
  plugins?: Record<string, boolean>
  /** Merged into the payload's `context`. */
  context?: Context
}

/** One event, as hooks, listeners and destinations see it. */
export interface Payload {
  /** The stage: `trackStart` in Start hooks, `track` for a destination, `trackEnd` afterwards. */
  type: string
  event?: string
  name?: string
  groupId?: string
  previousId?: string | null
  properties?: Data
  traits?: Data
  options: CallOptions
  userId: string | null
  anonymousId: string | null
  context?: Context
  /** `rid` is a UUID, the message id for every vendor; `ts` is the time of the call in epoch milliseconds. */
  meta: { rid: string; ts: number }
}

/** The payload of each call, with the fields that this call always has. */
export interface Payloads {
  track: Payload & { event: string; properties: Data }
  page: Payload & { properties: Data }
  identify: Payload & { traits: Data }
  screen: Payload & { name: string; properties: Data }
  group: Payload & { groupId: string; traits: Data }
  alias: Payload & { userId: string; previousId: string | null }
}

/** What became of an event at one destination. */
export interface Outcome {
  /** `accepted`: the destination took it. `held`: it waits in order, and is handed over later. */
  status: 'accepted' | 'held' | 'dropped' | 'failed'
  /** The plugin that dropped, failed or holds it, or `core`. */
  by?: string
  reason?: string
  error?: Error
}

/** What each call resolves to. */
export interface Receipt {
  /** The event after the Start hooks. */
  payload: Payload
  destinations: Record<string, Outcome>
}

/** One destination's events since the previous flush, and those that it has still to send. */
export interface FlushCounts {
  delivered: number
  failed: number
  pending: number
}

/** The visitor. */
export interface User {
  userId: string | null
  anonymousId: string | null
  traits: Data
}

/** What the visitor allows, as the call's `context` had it. No step can change it. */
export interface Privacy {
  readonly doNotTrack?: boolean
  readonly globalPrivacyControl?: boolean
  readonly consent?: { readonly categoryPreferences?: Readonly<Record<string, boolean>> }
}

/** An identity for calls that must not use the instance's user, such as those of one request. */
export interface Scope {
  userId?: string | null
  anonymousId?: string | null
  /** Sent as `context.traits`. */
  traits?: Data
  context?: Context
  /** The request's `Cookie` header, for plugins that read a vendor's cookie. It is never put in a payload. */
  cookies?: string
}
