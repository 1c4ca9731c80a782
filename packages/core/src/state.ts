// What `getState` and `user` show.
import { inBrowser, uuid } from './browser'
import { currentScope } from './identity'
import { tryCopy } from './snapshot'
import type { Engine } from './types/engine'
import type { Call, Data } from './types/payload'

export const pick = (root: unknown, path?: string): unknown =>
  path ? path.split('.').reduce((value, key) => (value as Data | undefined)?.[key], root) : root

export function userOf(engine: Engine): Data | undefined {
  const { userId = null, anonymousId = null, traits = {} } = currentScope(engine) ?? engine.user
  return tryCopy({ userId, anonymousId, traits })
}

/** Returns `getState`. Each part is worked out only when it is asked for. */
export function createState(engine: Engine, context: Data): (path?: string) => unknown {
  const sessionId = uuid()
  const history = (call: Call) => (): Data => {
    const events = (engine.history[call] ?? []).map((payload) => tryCopy(payload))
    return { last: events.at(-1) ?? {}, history: events }
  }
  const parts: Record<string, () => unknown> = {
    context: () => ({
      sessionId,
      debug: false,
      offline: engine.offline,
      ...(inBrowser() && {
        userAgent: navigator.userAgent,
        locale: navigator.language,
        referrer: document.referrer,
      }),
      get timezone() {
        return Intl.DateTimeFormat().resolvedOptions().timeZone
      },
      ...context,
    }),
    user: () => userOf(engine),
    page: history('page'),
    track: history('track'),
    plugins: () => engine.states,
  }
  return (path) => {
    const keys = Object.keys(parts).filter((key) => !path || path.startsWith(key))
    return pick(Object.fromEntries(keys.map((key) => [key, parts[key]!()])), path)
  }
}
