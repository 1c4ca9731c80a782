import Analytics, { CALLS } from '@x/core'
import { onTestFinished, vi } from 'vitest'
import { settings } from '../src/index'

export const URL = 'https://settings.test/analytics.json'

export function recorder(name: string) {
  const events = []
  const hooks = CALLS.map((call) => [call, ({ payload }) => void events.push(payload)])
  return { name, events, initialize: vi.fn(), ...Object.fromEntries(hooks) }
}

export function memoryStorage(items = new Map()) {
  return {
    items,
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
}

/** An instance with the settings plugin, and a record of its updates and errors. */
export function setUp(options = {}, plugins = [], storage = memoryStorage()) {
  const updates = []
  const errors: string[] = []
  const watcher = { name: 'watcher', update: ({ payload }) => void updates.push(payload) }
  const analytics = Analytics({ storage, plugins: [...plugins, watcher, settings({ url: URL, ...options })] })
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  onTestFinished(() => analytics.close({ timeout: 0 }).then(() => {}))
  return { analytics, updates, errors, storage }
}
