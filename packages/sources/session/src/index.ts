import { CALLS, type AnalyticsInstance, type CallArgs, type HookArgs, type Plugin } from '@x/core'

/** The options of `session()`. */
export interface SessionOptions<Name extends string = string> {
  /** How long without an event ends a session. Default 30 minutes. */
  idleTimeout?: number
  /** Default `session`. */
  name?: Name
}

type Methods = {
  /** The current session's id, or `undefined` if the next event will start one. Asking does not prolong it. */
  id(): number | undefined
}

/** As it is stored: `id` is the session's start and `last` its latest event, in epoch milliseconds. */
interface Session {
  v: 1
  id: number
  last: number
}

/** Gives each event `context.session.id`, which tabs share and which changes after `idleTimeout` without an event. */
export function session<const Name extends string = 'session'>({
  idleTimeout = 30 * 60_000,
  name = 'session' as Name,
  ...unknown
}: SessionOptions<Name> = {}): Plugin & { name: NoInfer<Name>; methods: Methods } {
  for (const option in unknown) throw new TypeError(`${name}: "${option}" must be one of idleTimeout, name`)
  if (typeof idleTimeout !== 'number' || !(idleTimeout > 0)) {
    throw new TypeError(`${name}: "idleTimeout" must be a number of milliseconds above 0`)
  }
  const key = `__${name}`
  /** Set only while storage refuses it. Otherwise a session that another tab has ended would live on here. */
  let unstored: Session | undefined

  const read = ({ storage }: AnalyticsInstance): Session | undefined =>
    storage.getItem(key) as Session | undefined

  // The distance, because the clock may have been set back.
  const current = (instance: AnalyticsInstance, now: number): Session | undefined =>
    [read(instance), unstored].find(
      (found) => found?.v === 1 && Number.isInteger(found.id) && Math.abs(now - found.last) < idleTimeout,
    )

  function transform({ payload, instance }: CallArgs): void {
    // A server's instance is shared by all visitors, so there a session comes with the call or not at all.
    if (typeof window === 'undefined' || payload.context?.session) return
    const now = payload.meta.ts
    const { id = now, last = now } = current(instance, now) ?? {}
    const next: Session = { v: 1, id, last: Math.max(last, now) }
    instance.storage.setItem(key, next)
    unstored = read(instance)?.last === next.last ? undefined : next
    payload.context = { ...payload.context, session: { id } }
  }

  function end({ instance }: HookArgs<unknown>): void {
    unstored = undefined
    instance.storage.removeItem(key)
  }

  const methods: Methods & ThisType<{ instance: AnalyticsInstance }> = {
    id() {
      return current(this.instance, Date.now())?.id
    },
  }

  return {
    name,
    methods,
    stage: 'before',
    onError: 'continue',
    ...Object.fromEntries(CALLS.map((call) => [`${call}Start`, transform])),
    reset: end,
    purge(args) {
      if (args.payload.plugins.includes(name)) end(args)
    },
  }
}
