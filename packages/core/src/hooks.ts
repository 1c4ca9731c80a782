// Running one hook so that nothing it does can reach the app.
import { report } from './bus'
import { isFunction } from './snapshot'
import type { Engine, Entry, Flight, Verdict } from './types/engine'
import type { Data, Payload } from './types/payload'
import type { Abort } from './types/plugin'

/** How deep calls from inside hooks may nest. */
export const MAX_NESTING = 8

const abort = (reason?: string, plugins?: string[]): Abort => ({ abort: { reason, plugins } })

/** Runs `action` as if `depth` hooks deep, which is how a call learns that it comes from a hook. */
export function atDepth<Result>(engine: Engine, depth: number, action: () => Result): Result {
  const outer = engine.depth
  engine.depth = depth
  const result = action()
  engine.depth = outer
  return result
}

/** Throws if calls from hooks nest too deep, and then for each nested one until the running code has returned. */
export function checkNesting(engine: Engine, depth: number): void {
  if (depth > MAX_NESTING && !engine.runaway) {
    engine.runaway = true
    queueMicrotask(() => (engine.runaway = false))
  }
  if (depth && engine.runaway) throw new Error('A hook feeds itself')
}

/** Goes on with `next` once `pause` is over, at the depth of now. */
export function after<Value>(engine: Engine, pause: Promise<Value>, next: (value: Value) => unknown): void {
  const { depth } = engine
  void pause.then((value) => atDepth(engine, depth, () => next(value)))
}

/** Rejects if `promise` takes over `timeout`. In the `background`, that wait keeps no process alive. */
export const within = (promise: unknown, timeout: number, background?: boolean): Promise<unknown> =>
  new Promise((resolve, reject) => {
    // A delay that overflows 32 bits would fire at once.
    const timer = timeout < 2 ** 31 ? setTimeout(reject, timeout, `Not done after ${timeout} ms`) : undefined
    if (background) timer?.unref?.()
    void Promise.resolve(promise)
      .then(resolve, reject)
      .then(() => clearTimeout(timer))
  })

/** As in `analytics`, `abort` may also be `true`, a reason or a list of names. */
function read({ name }: Entry, returned: unknown): Verdict {
  const stop = (returned as Partial<Abort> | undefined)?.abort
  if (!stop || isFunction(stop)) return { returned }
  return {
    stop: { status: 'dropped', by: name, reason: typeof stop === 'string' ? stop : stop.reason },
    only: Array.isArray(stop) ? stop : stop.plugins,
  }
}

function fail(engine: Engine, { name }: Entry, hook: string, payload: unknown, thrown: unknown): Verdict {
  return {
    stop: report(engine, name, thrown, { hook, rid: (payload as Partial<Payload> | undefined)?.meta?.rid }),
  }
}

function awaitHook(
  engine: Engine,
  entry: Entry,
  hook: string,
  payload: unknown,
  result: Promise<unknown>,
): Promise<Verdict> {
  const { depth } = engine
  // At the hook's depth, so that an error listener which makes a call cannot feed itself for ever.
  return result
    .then((returned) => read(entry, returned))
    .catch((thrown) => atDepth(engine, depth, () => fail(engine, entry, hook, payload, thrown)))
}

/** Calls a hook and reports its failure. The verdict is a promise only if the hook returned one. */
export function runHook(
  engine: Engine,
  entry: Entry,
  hook: string,
  payload: unknown,
  destinations?: string[],
  flight?: Flight,
  timeout: number = engine.hookTimeout,
): Verdict | Promise<Verdict> {
  try {
    const destination = destinations?.[0]
    const returned = (entry.plugin as Record<string, ((args: Data) => unknown) | undefined>)[hook]?.({
      payload,
      config: entry.state.config,
      plugins: engine.state.plugins,
      instance: flight?.depth ? (flight.instance ??= engine.instanceFor(flight)) : engine.instance,
      abort,
      call: flight?.plan.call,
      destinations,
      destination,
      target: destination,
    })
    return (returned as Data | undefined)?.then
      ? awaitHook(engine, entry, hook, payload, within(returned, timeout))
      : read(entry, returned)
  } catch (thrown) {
    return fail(engine, entry, hook, payload, thrown)
  }
}

/** Calls a hook whose answer is needed at once. */
export function ask(
  engine: Engine,
  entry: Entry,
  hook: string,
  payload?: unknown,
  destinations?: string[],
): Verdict {
  const verdict = runHook(engine, entry, hook, payload, destinations)
  return verdict instanceof Promise
    ? { stop: report(engine, entry.name, `${hook} must not be async`) }
    : verdict
}
