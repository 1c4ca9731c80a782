import type { AnalyticsJs } from './types'

type Listener = (...args: unknown[]) => unknown

/** `report` is given what a listener throws, so that it stops neither the next listener nor the call. */
export function createEmitter(
  client: AnalyticsJs,
  report: (error: unknown, event: string) => void,
): Pick<AnalyticsJs, 'on' | 'once' | 'off' | 'emit'> {
  let subscriptions: { event: string; listener: Listener; once: boolean }[] = []

  const subscribe =
    (once: boolean) =>
    (event: string, listener: Listener): AnalyticsJs => {
      if (typeof listener !== 'function')
        throw new TypeError(`the listener for "${event}" must be a function`)
      subscriptions.push({ event, listener, once })
      return client
    }

  return {
    on: subscribe(false),
    once: subscribe(true),
    off(event, listener) {
      subscriptions = subscriptions.filter((other) => other.event !== event || other.listener !== listener)
      return client
    },
    emit(event, ...args) {
      const due = subscriptions.filter((subscription) => subscription.event === event)
      subscriptions = subscriptions.filter(
        (subscription) => !(subscription.once && due.includes(subscription)),
      )
      for (const { listener } of due) {
        void (async () => listener.apply(client, args))().catch((error: unknown) => report(error, event))
      }
      return client
    },
  }
}
