// Declaring hooks, and reading what they return as the core does.
import { CALLS } from '../constants'
import type { Call, Data, Payload } from '../types/payload'
import type { Abort, CallArgs, Hook } from '../types/plugin'
import { isFunction, isObject } from './objects'

/**
 * One hook for all six calls, to spread into a plugin. The suffix is `Start` for a transform, `''` for a
 * destination, `End`, or `:` and a destination's name.
 */
export function callHooks<const Suffix extends string, Args = CallArgs<Payload, object>>(
  suffix: Suffix,
  hook: (args: Args) => unknown,
): Record<`${Call}${Suffix}`, Hook<Args>> {
  return Object.fromEntries(CALLS.map((call) => [call + suffix, hook])) as Record<
    `${Call}${Suffix}`,
    Hook<Args>
  >
}

/** The abort in a hook's result, if any. As in `analytics`, `abort` may also be `true`, a reason or a list of names. */
export function readAbort(returned: unknown): Abort['abort'] | undefined {
  const abort = (returned as Data | undefined)?.abort
  // A hook that returns its own arguments has the `abort` function there, and means no abort.
  if (!abort || isFunction(abort)) return undefined
  if (typeof abort === 'string') return { reason: abort }
  if (Array.isArray(abort)) return { plugins: abort as string[] }
  const { reason, plugins } = abort as Abort['abort']
  return { reason, plugins }
}

/** The payload after a hook. An object with `type` and `meta` replaces it, and any other is merged into a copy. */
export function applyResult<Fields extends object>(payload: Fields, returned: unknown): Fields {
  if (!isObject(returned)) return payload
  return (returned.type && returned.meta ? returned : { ...payload, ...returned }) as Fields
}
