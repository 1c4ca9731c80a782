// What `getState` and `user` show.
import { inBrowser } from '../kit/page'
import type { Message } from '../payload/message'
import type { State } from '../types/instance'
import type { Call, Data, Scope } from '../types/payload'

const MAX_HISTORY = 100

export const pick = (root: unknown, path?: string): unknown =>
  path ? path.split('.').reduce((value, key) => (value as Data | undefined)?.[key], root) : root

/** The user and the plugins have owners of their own, who are asked each time. */
export function createState(
  context: object,
  owners: { user(): State['user']; plugins(): State['plugins'] },
): State {
  return {
    context: {
      debug: false,
      offline: false,
      ...(inBrowser() && {
        offline: navigator.onLine === false,
        userAgent: navigator.userAgent,
        locale: navigator.language,
        referrer: document.referrer,
      }),
      // The first use of Intl takes milliseconds.
      get timezone() {
        return Intl.DateTimeFormat().resolvedOptions().timeZone
      },
      ...context,
    },
    page: { last: {}, history: [] },
    track: { last: {}, history: [] },
    get user() {
      return owners.user()
    },
    get plugins() {
      return owners.plugins()
    },
  }
}

/** Notes one of the visitor's own events. */
export function remember(state: State, call: Call, payload: Message): void {
  if (call !== 'track' && call !== 'page') return
  const log = state[call]
  log.last = payload
  log.history.push(payload)
  // Trimmed by halves, since moving the list up for each event shows in a profile.
  if (log.history.length > MAX_HISTORY) log.history.splice(0, MAX_HISTORY / 2)
}

/** What `user(key)` returns. */
export function describeUser(
  { userId = null, anonymousId = null, traits = {} }: Scope,
  key?: string,
): unknown {
  const path = key === 'id' ? 'userId' : key === 'anonId' ? 'anonymousId' : key
  return pick({ userId, anonymousId, traits }, path)
}
