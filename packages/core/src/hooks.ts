// Running one hook so that nothing it does can reach the app.
import { report, toError } from './bus'
import { isObject } from './snapshot'
import type { Engine, Entry } from './types/engine'
import type { Data } from './types/payload'
import type { Abort } from './types/plugin'

const abort = (reason?: string, plugins?: string[]): Abort => ({ abort: { reason, plugins } })

/** Copied at once, so that a getter on it throws while the hook can still be blamed. */
const own = (result: unknown): unknown => (isObject(result) ? { ...result } : result)

export const hookOf = ({ plugin }: Entry, key: string): ((args: Data) => unknown) | undefined => {
  const hook = (plugin as unknown as Data)[key]
  return typeof hook === 'function' ? (hook as (args: Data) => unknown) : undefined
}

export const hookArgs = (engine: Engine, entry: Entry, payload: unknown): Data => ({
  payload,
  config: entry.state.config,
  instance: engine.instance,
  plugins: engine.states,
  abort,
})

/** Reads an abort, also in the forms that `analytics` takes: `true`, a reason, or a list of names. */
export function abortOf(result: unknown): Abort['abort'] | undefined {
  const value = (result as Data | undefined)?.abort
  if (!value || typeof value === 'function') return
  if (isObject(value))
    return {
      reason: value.reason as string,
      plugins: value.plugins ? [value.plugins as string[]].flat() : undefined,
    }
  return Array.isArray(value) ? { plugins: value as string[] } : { reason: String(value) }
}

/** Runs `task` as if `depth` hooks deep, which is how a call learns that it comes from a hook. */
export function atDepth(engine: Engine, depth: number, task: () => void): void {
  const outer = engine.depth
  engine.depth = depth
  task()
  engine.depth = outer
}

/**
 * Calls a hook, reports its failure, and calls `then` exactly once: at once, unless the hook returns a promise.
 */
export function runHook(
  engine: Engine,
  entry: Entry,
  hook: string,
  args: Data,
  then?: (result?: unknown, error?: Error) => void,
  timeout: number = engine.hookTimeout,
): void {
  const fail = (thrown: unknown): void => {
    const error = toError(thrown)
    const rid = (args.payload as { meta?: Data } | undefined)?.meta?.rid
    report(engine, { plugin: entry.name, hook, error, rid })
    then?.(undefined, error)
  }
  let result: unknown
  try {
    result = hookOf(entry, hook)?.call(entry.plugin, args)
    if (typeof (result as Data | undefined)?.then === 'function') {
      const { depth } = engine
      within(result as PromiseLike<unknown>, timeout, () => {
        throw new Error(`${hook} took over ${timeout} ms`)
      })
        .then(own)
        .then(
          (value) => atDepth(engine, depth, () => then?.(value)),
          (thrown) => atDepth(engine, depth, () => fail(thrown)),
        )
      return
    }
    result = own(result)
  } catch (thrown) {
    return fail(thrown)
  }
  then?.(result)
}

/** Settles as `promise` does, or after `timeout` as `otherwise` does. */
export function within(
  promise: PromiseLike<unknown>,
  timeout: number,
  otherwise?: () => void,
): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined
  // A delay that overflows 32 bits would fire at once.
  const expired = new Promise(
    (resolve) => (timer = timeout < 2 ** 31 ? setTimeout(resolve, timeout) : undefined),
  )
  return Promise.race([promise, expired.then(otherwise)]).finally(() => clearTimeout(timer))
}

/** A whole payload replaces the old one; anything less is merged into it. */
export const adopt = <Fields>(payload: Fields, result: unknown): Fields =>
  isObject(result) ? ((result.type && result.meta ? result : { ...payload, ...result }) as Fields) : payload
