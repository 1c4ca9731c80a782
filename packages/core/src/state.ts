// What `getState` shows.
import { inBrowser } from './browser'
import type { State } from './types/instance'
import type { Data } from './types/payload'

export const pick = (root: unknown, path?: string): unknown =>
  path ? path.split('.').reduce((value, key) => (value as Data | undefined)?.[key], root) : root

/** The state but for `user` and `plugins`, which the storage and the registry fill in. */
export function createState(config: object, campaign: Data, sessionId: string): State {
  const context = {
    debug: false,
    offline: false,
    sessionId,
    campaign,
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
    ...config,
  }
  return { context, page: { last: {}, history: [] }, track: { last: {}, history: [] } } as unknown as State
}
