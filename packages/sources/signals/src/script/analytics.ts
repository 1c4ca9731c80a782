import type { Call, Data, User } from '@x/core'

/** The `analytics` of a `processSignal`, the same in the page and in a live script. */
export interface ScriptAnalytics extends Readonly<User> {
  track(event: string, properties?: object | null): void
  page(properties?: object | null): void
  identify(userId: string | null, traits?: object | null): void
  screen(title: string, category?: string | null, properties?: object | null): void
  screen(title: string, properties: object): void
  group(groupId: string, traits?: object | null): void
  alias(userId: string): void
  reset(): void
  flush(): void
}

/** Takes a call with the arguments that the instance's method of that name has before `options`. */
export type Send = (call: Call | 'reset' | 'flush', ...args: unknown[]) => void

export function scriptAnalytics(send: Send, user: () => User): ScriptAnalytics {
  return {
    get userId() {
      return user().userId
    },
    get anonymousId() {
      return user().anonymousId
    },
    get traits() {
      return user().traits
    },
    track(event, properties) {
      // Thrown here, the error has the line of the mistake.
      if (!event || typeof event !== 'string') throw new TypeError('analytics.track needs an event name')
      send('track', event, properties ?? {})
    },
    page: (properties) => send('page', properties ?? {}),
    identify: (userId, traits) => send('identify', userId, traits ?? {}),
    screen: (title: string, category?: string | object | null, properties?: object | null) =>
      send('screen', title, {
        ...(typeof category === 'string' ? { category } : (category as Data)),
        ...properties,
      }),
    group: (groupId, traits) => send('group', groupId, traits ?? {}),
    alias: (userId) => send('alias', userId, null),
    reset: () => send('reset'),
    flush: () => send('flush'),
  }
}
