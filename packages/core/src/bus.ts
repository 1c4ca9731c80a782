// Listeners, and the reporting of errors to them.
import { copyOf, withType } from './snapshot'
import type { Engine } from './types/engine'
import type { Listener } from './types/instance'
import type { Data, Outcome } from './types/payload'

export function listen({ listeners }: Engine, type: string, listener: Listener<string>): () => void {
  // Lists are replaced, not changed, so a listener may leave while its list is being called.
  listeners.set(type, [...(listeners.get(type) ?? []), listener])
  return () =>
    void listeners.set(
      type,
      listeners.get(type)!.filter((other) => other !== listener),
    )
}

export const listening = (engine: Engine, type: string): unknown => engine.listeners.get(type)?.length

/** Runs the app's own code, at once, and reports what it throws or rejects with. */
export async function safely(engine: Engine, hook: string, task: () => unknown): Promise<void> {
  try {
    await task()
  } catch (thrown) {
    // A failing listener of errors must not be told of its own failure.
    if (hook === 'error') console.warn(thrown)
    else report(engine, 'listener', thrown, { hook })
  }
}

export function notify(engine: Engine, type: string, fields: Data): void {
  const { listeners, instance, plugins } = engine
  if (!listeners.size) return
  for (const key of type === 'trace' ? [type] : [type, '*']) {
    listeners
      .get(key)
      ?.forEach((listener) =>
        safely(engine, type, () => listener({ payload: withType(copyOf(fields), type), instance, plugins })),
      )
  }
}

/** Makes an `error` event, or a warning if no one listens, and returns the outcome for what failed. */
export function report(engine: Engine, plugin: string, thrown: unknown, details?: Data): Outcome {
  const error =
    thrown instanceof Error ? thrown : new Error(typeof thrown === 'string' ? thrown : '', { cause: thrown })
  const { reporting } = engine
  if (reporting || !listening(engine, 'error')) console.warn(`[@x] ${plugin}:`, error)
  engine.reporting = true
  if (!reporting) notify(engine, 'error', { ...details, plugin, error })
  engine.reporting = reporting
  return { status: 'failed', by: plugin, error, reason: error.message }
}
