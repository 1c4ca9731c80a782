import type { AnalyticsInstance } from '@x/core'
import type { Options } from '../options'
import type { Ids } from '../script/people'
import type { SignalData } from '../types'

/** What a source is given. */
export interface SourceHost {
  instance: AnalyticsInstance
  options: Options
  /** Aborted at teardown. */
  signal: AbortSignal
  /** Runs `capture` if signals may be recorded now. What it throws is reported, and never reaches the app. */
  attempt(capture: () => unknown): void
  /** Masks, buffers and processes a signal, if signals may be recorded now. It never throws. `ids` are a call's own. */
  record<Type extends keyof SignalData>(type: Type, data: SignalData[Type], ids?: Ids): void
  /** An object that is replaced when the user changes. What was begun under another is not this user's. */
  visit(): object
}

/** One of this package's five sources. What it is given is private: record your own signals with `emit`. */
export type SignalSource = (host: never) => void

/** Puts `around` in front of a method until teardown. `proceed` makes the app's call exactly as it was made. */
export function intercept<Target extends object, Args extends unknown[]>(
  { signal }: SourceHost,
  target: Target,
  key: keyof Target,
  around: (proceed: () => unknown, args: Args, self: Target) => unknown,
): void {
  const original = target[key] as (...args: Args) => unknown
  const proxy = new Proxy(original, {
    apply: (_, self: Target, args: Args) => around(() => original.apply(self, args), args, self),
  })
  target[key] = proxy as Target[keyof Target]
  // If another library has wrapped it since, the proxy stays in that chain, and records nothing.
  signal.addEventListener('abort', () => {
    if (target[key] === proxy) target[key] = original as Target[keyof Target]
  })
}

/** The value of JSON text that is within the limit, or else `null`. */
export function parseJson(text: unknown, { options }: SourceHost): unknown {
  try {
    return typeof text === 'string' && text.length <= options.maxBodySize ? JSON.parse(text) : null
  } catch {
    return null
  }
}
