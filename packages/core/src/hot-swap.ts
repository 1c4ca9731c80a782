import type { AnalyticsInstance } from './types/instance'

type Closable = Pick<AnalyticsInstance, 'close'>

/**
 * Returns `instance`, and closes the one that last had this name. Hot reload runs a module again without ending
 * what it started, so only the global object can remember that one.
 */
export function hotSwap<Instance extends Closable>(name: string, instance: Instance): Instance {
  const key = Symbol.for(`@x/core:${name}`)
  const global = globalThis as Record<symbol, Closable | undefined>
  const previous = global[key]
  global[key] = instance
  if (previous !== instance) void previous?.close()
  return instance
}
