import type { Call, Context as EventContext, Data, Payload, Receipt } from '@x/core'
import { fromSegmentEvent, toSegmentEvent, type SegmentEvent } from '@x/segment-spec'

/** An event as Analytics.js gives it to plugins. */
export type PluginEvent = SegmentEvent & { context: EventContext; integrations: Data }

/** Throw it, or pass it to `ctx.cancel`, to drop the event. */
export class ContextCancelation {
  readonly reason: string
  readonly type: string
  /** Kept for plugins that set it. A dropped event is never retried. */
  readonly retry: boolean

  constructor({ reason = '', type = 'plugin Error', retry = true }: Partial<ContextCancelation> = {}) {
    this.reason = reason
    this.type = type
    this.retry = retry
  }
}

interface LogEntry {
  level: string
  message: string
  time: Date
  extras?: object
}

/** What a plugin's hooks are given, and what a call resolves to. */
export class Context {
  /** What became of the event at each destination, on the context that a call resolves to. */
  receipt?: Receipt
  readonly attempts = 1
  /** Accepts the metrics that plugins record for Segment, and discards them. */
  readonly stats: Record<'increment' | 'gauge', (name: string, value?: number, tags?: string[]) => void> = {
    increment() {},
    gauge() {},
  }
  /** The message id, so it is the same in each plugin that sees the event. */
  readonly id: string
  readonly #logs: LogEntry[] = []
  #failure?: { reason: unknown }

  constructor(public event: PluginEvent) {
    this.id = event.messageId ?? ''
  }

  isSame(other: Context): boolean {
    return other.id === this.id
  }

  /** Drops the event. It throws, so nothing after it runs. */
  cancel(reason?: Error | ContextCancelation): never {
    throw reason instanceof Error
      ? new ContextCancelation({ reason: reason.message })
      : new ContextCancelation(reason)
  }

  /** Sets a dotted path, making the objects on the way. It cannot switch a destination back on. */
  updateEvent(path: string, value: unknown): PluginEvent {
    const keys = path.split('.')
    const isOff = keys[0] === 'integrations' && this.event.integrations?.[keys[1]!] === false
    if (isOff || keys.includes('__proto__')) return this.event
    const last = keys.pop()!
    let parent: Data = this.event
    for (const key of keys) {
      const child = Object.hasOwn(parent, key) && parent[key]
      parent = (child && typeof child === 'object' ? child : (parent[key] = {})) as Data
    }
    parent[last] = value
    return this.event
  }

  log(level: 'debug' | 'info' | 'warn' | 'error', message: string, extras?: object): void {
    this.#logs.push({ level, message, time: new Date(), extras })
  }

  logs(): LogEntry[] {
    return this.#logs
  }

  /** Set when no destination took the event, or is going to. */
  failedDelivery(): { reason: unknown } | undefined {
    return this.#failure
  }

  setFailedDelivery(failure: { reason: unknown }): void {
    this.#failure = failure
  }

  toJSON(): object {
    return { id: this.id, event: this.event, logs: this.#logs }
  }
}

export function toEvent(payload: Payload): PluginEvent {
  const { context = {}, integrations = {}, ...event } = toSegmentEvent(payload)
  return { ...event, timestamp: new Date(payload.meta.ts), context, integrations }
}

export function toPayload(event: SegmentEvent, base: Payload): Payload {
  const payload = fromSegmentEvent(event, base)
  if (!Object.keys(event.integrations ?? {}).length) delete payload.options.integrations
  // The caller's copy would keep whatever a plugin has removed from `context`.
  delete payload.options.context
  return payload
}

/** What `load`, `unload` and `register` have in place of an event's context. */
export const systemContext = (): Context =>
  new Context({ type: 'track', event: 'system', context: {}, integrations: {} })

/** The answer to a call that made no event. */
export function refusedContext(type: Call, reason: unknown): Context {
  const ctx = new Context({ type, context: {}, integrations: {} })
  ctx.setFailedDelivery({ reason })
  return ctx
}

export function contextOf(receipt: Receipt): Context {
  const ctx = new Context(toEvent(receipt.payload))
  const outcomes = Object.values(receipt.destinations)
  const [first] = outcomes
  if (first && outcomes.every(({ status }) => status === 'dropped' || status === 'failed')) {
    ctx.setFailedDelivery({ reason: first.error ?? new ContextCancelation({ reason: first.reason }) })
  }
  ctx.receipt = receipt
  return ctx
}
