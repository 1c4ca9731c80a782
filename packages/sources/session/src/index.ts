import type { AnalyticsInstance, CallArgs, HookArgs, Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption, readVersioned, writeVersioned } from '@x/core/kit'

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

/** As it is stored, and as a server reads it from a cookie. Times are in epoch milliseconds. */
interface Session {
  /** Its start. */
  id: number
  /** Its latest event. */
  last: number
  /** Only if it is not the default. */
  idleTimeout?: number
  /** Once someone has signed in. */
  userId?: string
}

const VERSION = 1
const DEFAULT_IDLE_TIMEOUT = 30 * 60_000

/** PostHog leaves an older session out of its reports, and Google Analytics joins no event to one. */
const MAX_DURATION = 86_400_000

const userIdOf = (instance: AnalyticsInstance): string | undefined => instance.user().userId ?? undefined

/** Gives each event `context.session.id`, which tabs share and which changes after `idleTimeout` without an event. */
export function session<const Name extends string = 'session'>(
  options: SessionOptions<Name> = {},
): Plugin & { name: NoInfer<Name>; methods: Methods } {
  const { idleTimeout = DEFAULT_IDLE_TIMEOUT, name = 'session' as Name } = options
  checkKeys(name, options, ['idleTimeout', 'name'])
  const isTimeout = typeof idleTimeout === 'number' && idleTimeout > 0
  checkOption(name, 'idleTimeout', isTimeout, 'a number of milliseconds above 0')
  const key = `__${name}`
  const maxDuration = Math.max(MAX_DURATION, idleTimeout)
  // JSON has no Infinity.
  const storedTimeout = idleTimeout !== DEFAULT_IDLE_TIMEOUT && {
    idleTimeout: Math.min(idleTimeout, Number.MAX_SAFE_INTEGER),
  }
  /** Set only while storage refuses it. Otherwise a session that another tab has ended would live on here. */
  let unstored: Session | undefined

  const read = ({ storage }: AnalyticsInstance): Session | undefined =>
    readVersioned<Session>(storage, key, VERSION)

  // The distance, because the clock may have been set back.
  const isOpen = ({ id, last }: Session, now: number): boolean =>
    Number.isInteger(id) && Math.abs(now - last) < idleTimeout && now - id < maxDuration

  const current = (
    instance: AnalyticsInstance,
    now: number,
    userId: string | undefined,
  ): Session | undefined =>
    [read(instance), unstored].find(
      (found) => found && isOpen(found, now) && (found.userId ?? userId) === userId,
    )

  function transform({ payload, instance }: CallArgs): void {
    // A server's instance is shared by all visitors, so there a session comes with the call or not at all.
    if (typeof window === 'undefined' || payload.context?.session) return
    const now = payload.meta.ts
    const userId = userIdOf(instance)
    const { id = now, last = now } = current(instance, now, userId) ?? {}
    const next: Session = { id, last: Math.max(last, now), ...storedTimeout, ...(userId && { userId }) }
    // A page that the visitor may never see must not start or prolong the session of those that they do.
    const isPrerendered = (globalThis.document as { prerendering?: boolean } | undefined)?.prerendering
    if (!isPrerendered) writeVersioned(instance.storage, key, VERSION, next)
    const stored = read(instance)
    unstored = stored?.id === id && stored.last === next.last ? undefined : next
    payload.context = { ...payload.context, session: { id } }
  }

  function end({ instance }: HookArgs<unknown>): void {
    unstored = undefined
    instance.storage.removeItem(key)
  }

  const methods: Methods & ThisType<{ instance: AnalyticsInstance }> = {
    id() {
      return current(this.instance, Date.now(), userIdOf(this.instance))?.id
    },
  }

  return {
    name,
    methods,
    stage: 'before',
    onError: 'continue',
    ...callHooks('Start', transform),
    reset: end,
    purge(args) {
      if (args.payload.plugins.includes(name)) end(args)
    },
  }
}
