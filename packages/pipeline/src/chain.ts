import { CALLS, snapshot, type Abort, type AnyPlugin, type Call, type CallArgs, type Data } from '@x/core'
import { applyResult, isThenable, readAbort, report, toError } from '@x/core/kit'

/** The arguments of any hook. Only those on an event's way have `destinations`. */
type Args = Omit<CallArgs<Data>, 'destinations'> & { destinations?: readonly string[] }
type Hook = (args: Args) => unknown

/** One hook, and the plugin that it belongs to. */
export interface Link {
  step: AnyPlugin
  key: string
}

const hookOf = ({ step, key }: Link): unknown => (step as unknown as Data)[key]

/** The hooks that the steps have under any of the keys, step by step. */
export const linksOf = (steps: readonly AnyPlugin[], keys: readonly string[]): Link[] =>
  steps
    .flatMap((step) => keys.map((key) => ({ step, key })))
    .filter((link) => typeof hookOf(link) === 'function')

/** The keys under which a step may transform a call, in the order that they run. */
export const keysOf = (call: Call): string[] => [`${call}Start`, call]

/** Whether a step transforms a call under this key. */
export const isTransformKey = (key: string): boolean => CALLS.some((call) => keysOf(call).includes(key))

/** Whether others rely on this hook's success. Any other, such as `teardown`, runs though an earlier one failed. */
const isCritical = (key: string): boolean => /^(initialize|.*Start)$|:/.test(key) || isTransformKey(key)

/** Makes the payload that the core holds equal to the result, for a hook that has to return an abort. */
function overwrite(target: Data, source: Data): void {
  for (const key in target) if (!(key in source)) delete target[key]
  Object.assign(target, source)
}

/** One hook that runs the links in order, as the core would. It is synchronous until a link returns a promise. */
export const chain =
  (links: readonly Link[]): Hook =>
  (args) => {
    let { payload, destinations } = args
    const aborts: Abort['abort'][] = []

    /** Takes a link's result in, and tells whether anyone is left to go on for. */
    function accept(result: unknown): boolean {
      const abort = readAbort(result)
      if (!abort) {
        payload = applyResult(payload, result)
        return true
      }
      aborts.push(abort)
      destinations = destinations?.filter((name) => abort.plugins?.includes(name) === false)
      return !!destinations?.length
    }

    function recover({ step, key }: Link, error: unknown, before: Data | undefined): void {
      if (!before && isCritical(key)) throw error
      payload = before ?? payload
      report(args.instance, step.name, toError(error), { hook: key })
    }

    function finish(): unknown {
      if (!aborts.length) return payload
      overwrite(args.payload, payload)
      const names = aborts.every(({ plugins }) => plugins)
        ? aborts.flatMap(({ plugins }) => plugins!)
        : undefined
      return args.abort(
        aborts
          .map(({ reason }) => reason)
          .filter(Boolean)
          .join('; ') || undefined,
        names,
      )
    }

    function runFrom(index: number): unknown {
      const link = links[index]
      if (!link) return finish()
      const next = (result: unknown): unknown => (accept(result) ? runFrom(index + 1) : finish())
      const config = (link.step.config ?? {}) as Data
      // What a step that may be skipped has half done must not stay.
      const before = link.step.onError === 'continue' ? snapshot(payload) : undefined
      let result: unknown
      try {
        result = (hookOf(link) as Hook).call(link.step, { ...args, payload, config, destinations })
      } catch (error) {
        recover(link, error, before)
      }
      if (!isThenable(result)) return next(result)
      return Promise.resolve(result)
        .catch((error: unknown) => recover(link, error, before))
        .then(next)
    }

    return runFrom(0)
  }
