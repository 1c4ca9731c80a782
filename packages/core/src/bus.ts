// Listeners, and the reporting of errors to them.
import { tryCopy } from './snapshot'
import type { Engine } from './types/engine'
import type { Listener } from './types/instance'
import type { Data } from './types/payload'

export const toError = (thrown: unknown): Error =>
  thrown instanceof Error
    ? thrown
    : new Error(typeof thrown === 'string' ? thrown : 'Failed', { cause: thrown })

export function listen({ listeners }: Engine, type: string, listener: Listener<string>): () => void {
  // Lists are replaced, not changed, so a listener may leave while its list is being called.
  listeners.set(type, [...(listeners.get(type) ?? []), listener])
  return () => {
    const rest = listeners.get(type)?.filter((other) => other !== listener)
    if (rest?.length) listeners.set(type, rest)
    else listeners.delete(type)
  }
}

/** Tells the listeners of `type`. With `isolate`, each gets a deep copy. */
export function notify(engine: Engine, type: string, payload: object, isolate?: boolean): void {
  const { listeners, instance } = engine
  if (!listeners.size) return
  for (const key of type === 'trace' ? [type] : [type, '*']) {
    listeners.get(key)?.forEach(async (listener) => {
      try {
        await listener({
          payload: { ...(isolate ? tryCopy(payload) : payload), type },
          instance,
          plugins: Object.fromEntries(engine.entries.map(({ path, plugin }) => [path, plugin])),
        })
      } catch (thrown) {
        // A failing listener of errors must not be told of its own failure.
        if (type === 'error') console.warn(thrown)
        else report(engine, { plugin: 'listener', hook: type, error: toError(thrown) })
      }
    })
  }
}

export function report(engine: Engine, problem: Data & { plugin: string; error: Error }): void {
  const { reporting } = engine
  if (reporting || !engine.listeners.has('error')) console.warn(`[@x] ${problem.plugin}:`, problem.error)
  if (reporting) return
  engine.reporting = true
  notify(engine, 'error', problem)
  engine.reporting = false
}
