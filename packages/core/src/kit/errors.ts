// Telling the app what a plugin could not do.
import type { AnalyticsInstance } from '../types/instance'

/** An `Error` for anything that was thrown. Any other value becomes its `cause`, and lends its text or `message`. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  const message = typeof thrown === 'object' ? (thrown as Partial<Error> | null)?.message : thrown
  return new Error(String(message ?? ''), { cause: thrown })
}

/**
 * Makes an `error` event in the name of `plugin`. Text becomes an error whose message starts with that name.
 * `rid` is the message id of the event that it concerns.
 */
export function report(
  instance: Pick<AnalyticsInstance, 'dispatch'>,
  plugin: string,
  problem: unknown,
  { cause, ...details }: { cause?: unknown; hook?: string; rid?: string } = {},
): void {
  const error =
    typeof problem === 'string'
      ? new Error(`${plugin}: ${problem}`, cause === undefined ? {} : { cause })
      : toError(problem)
  instance.dispatch({ type: 'error', plugin, error, ...details })
}
