import Analytics from '@x/core'
import { onTestFinished } from 'vitest'
import { live } from '../src'

/** A script with one plugin, whose class has `body`. The body starts on line 2. */
export const plugin = (body, type = 'enrichment', destination = null) =>
  `analytics.add(new (class extends LivePlugin {\n${body}\n})(LivePluginType.${type}, ${JSON.stringify(destination)}));\n`

/** A script that marks each track event with `version`. */
export const marking = (version) => plugin(`track(e) { e.properties.version = '${version}'; return e }`)

/** A script that adds `label` to each track event's `steps`. */
export const step = (label, type, to) =>
  plugin(`track(e) { e.properties.steps.push('${label}'); return e }`, type, to)

export function destination(name) {
  const events = []
  const take = ({ payload }) => void events.push(payload)
  return { name, events, track: take, page: take, identify: take, screen: take, group: take, alias: take }
}

export function memory() {
  const items = new Map()
  return {
    items,
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, structuredClone(value)),
    removeItem: (key) => items.delete(key),
  }
}

/** An instance with `live(options)`, placed by `arrange`, and the destinations `a` and `b`. */
export function create(options, { arrange = (self) => [self], ...config } = {}) {
  const [a, b] = [destination('a'), destination('b')]
  const analytics = Analytics({ ...config, plugins: [...arrange(live(options)), a, b] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error))
  onTestFinished(() => analytics.close({ timeout: 200 }))
  const ready = new Promise((resolve) => analytics.ready(resolve))
  const version = async () => (await ready, await analytics.track('Probe')).payload.properties.version
  return { analytics, a: a.events, b: b.events, errors, ready, version }
}

/** The same, once the first script is running. */
export async function setup(...args) {
  const app = create(...args)
  await app.ready
  return app
}
