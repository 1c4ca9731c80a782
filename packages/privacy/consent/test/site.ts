import Analytics, { CALLS, type AnyPlugin, type KeyValueStorage, type Payload } from '@x/core'

/** A destination that records its events, and in `log` the hooks that it had. */
export function vendor(name: string) {
  const events: Payload[] = []
  const log: string[] = []
  const record = ({ payload }: { payload: Payload }) => {
    events.push(payload)
    log.push(payload.event ?? payload.type)
  }
  return {
    name,
    events,
    log,
    ...Object.fromEntries(CALLS.map((call) => [call, record])),
    initialize: () => void log.push('initialize'),
    consentChanged: () => void log.push('consentChanged'),
    purge: ({ payload }: { payload: { plugins: string[] } }) =>
      void (payload.plugins.includes(name) && log.push('purge')),
  }
}

/** An instance over `items`, which several instances can share as tabs do. */
export function open(plugins: AnyPlugin[], items = new Map<string, unknown>()) {
  const storage: KeyValueStorage = {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
  const analytics = Analytics({ plugins, storage })
  const errors: string[] = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  return { analytics, items, errors }
}
