// Runs one plugin hook or middleware on an event, synchronously unless it returns a promise.
import type { Call, CallArgs, Payload } from '@x/core'
import { isThenable } from '@x/core/kit'
import { Context, ContextCancelation, toEvent, toPayload, type PluginEvent } from './context'
import { Facade } from './facade'
import type { SegmentPlugin } from './types'

/** The event to go on with, or why it is dropped. */
export type Result = PluginEvent | string

/** What a core hook of ours is given. */
export type StepArgs = CallArgs<Payload, object>

export type Maybe<Value> = Value | PromiseLike<Value>

export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))

export function andThen<From, To>(
  value: Maybe<From>,
  next: (value: From) => Maybe<To>,
  recover?: (thrown: unknown) => To,
): Maybe<To> {
  return isThenable(value)
    ? Promise.resolve(value as PromiseLike<From>).then(next, recover)
    : next(value as From)
}

/** Plugins may throw the class of `@segment/analytics-next`, so it is told by its fields. */
function cancellation(thrown: unknown): string {
  const { retry, type, reason } = (thrown ?? {}) as Partial<ContextCancelation>
  if (thrown instanceof Error || typeof retry !== 'boolean' || typeof type !== 'string') throw thrown
  return reason || 'cancelled'
}

export function runPlugin(plugin: SegmentPlugin, call: Call, event: PluginEvent): Maybe<Result> {
  const ctx = new Context(event)
  const read = (returned: unknown): Result => {
    if (returned === null && plugin.type !== 'destination') return 'the plugin returned null'
    if (returned instanceof ContextCancelation) return cancellation(returned)
    const replaced = (returned as Partial<Context> | null | undefined)?.event
    return replaced && typeof replaced === 'object' ? replaced : ctx.event
  }
  try {
    return andThen(plugin[call]?.(ctx), read, cancellation)
  } catch (thrown) {
    return cancellation(thrown)
  }
}

export function runMiddleware<Extra>(
  middleware: (step: Extra & { payload: Facade; next(payload: Facade | null): void }) => unknown,
  extra: Extra,
  event: PluginEvent,
  report: (problem: string) => void,
): Maybe<Result> {
  const payload = new Facade(event)
  let passed: Facade | null = null
  let finished = false
  const next = (given: Facade | null = payload): void => {
    if (finished)
      report(
        '`next` came after the middleware had returned, so the event was dropped; make it async and await its work',
      )
    passed = given
  }
  return andThen(middleware({ ...extra, payload, next }), () => {
    finished = true
    if (passed && !passed.obj) throw new TypeError('`next` takes the payload, with the event in its `obj`')
    return passed?.obj ?? 'the middleware did not pass it to `next`'
  })
}

/** A core hook that runs `step` on the event in Segment's shape. */
export const asHook =
  <Args extends StepArgs>(step: (event: PluginEvent, args: Args) => Maybe<Result>) =>
  (args: Args): unknown =>
    andThen(step(toEvent(args.payload), args), (result) =>
      typeof result === 'string' ? args.abort(result) : toPayload(result, args.payload),
    )
