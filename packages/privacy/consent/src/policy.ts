import { CALLS, type AnalyticsInstance } from '@x/core'
import type { Categories } from './categories'
import type { ConsentOptions } from './options'

/** What the options say about who needs what. */
export interface Policy {
  optOut: boolean
  /** The choice, with `mode` filling in each category that it leaves open. */
  resolve(choice?: Categories): Categories
  /** Whether a plugin that is no destination waits for consent all the same. */
  governs(instance: AnalyticsInstance, path: string): boolean
  /** Why the plugin may not run, if it may not. */
  refusal(instance: AnalyticsInstance, path: string, categories: Categories): string | undefined
  allowsStorage(categories: Categories | undefined): boolean
}

/** A step's path starts with the names of the plugins that contain it. */
export const nameAt = (instance: AnalyticsInstance, path: string): string => instance.find(path)?.name ?? path

/**
 * A `purge` hook says that a plugin keeps data about the visitor. A transform is left out, because events would pass
 * it before it was set up.
 */
const isRecorder = (instance: AnalyticsInstance, path: string): boolean =>
  !!instance.find(path)?.purge &&
  !CALLS.some((call) => instance.route(call).steps.some((step) => `${step.path}/`.startsWith(`${path}/`)))

export function createPolicy({ destinations = {}, mode, storage = 'analytics' }: ConsentOptions): Policy {
  const optOut = mode === 'opt-out'
  const listed = new Map(Object.entries(destinations).map(([name, needs]) => [name, [needs].flat()]))
  const named = ['analytics', 'marketing', 'functional', storage, ...listed.values()].flat()
  const open = Object.fromEntries(named.map((category) => [category, optOut]))
  const needsOf = (instance: AnalyticsInstance, path: string): string[] | undefined =>
    listed.get(path) ?? listed.get(nameAt(instance, path))

  return {
    optOut,
    resolve: (choice) => ({ ...open, ...choice, necessary: true }),
    governs: (instance, path) => !!needsOf(instance, path) || isRecorder(instance, path),
    refusal(instance, path, categories) {
      const missing = (needsOf(instance, path) ?? ['analytics']).find((category) => !categories[category])
      return missing && `no consent to ${missing}`
    },
    allowsStorage: (categories) =>
      [storage].flat().every((category) => (categories ?? { necessary: true })[category]),
  }
}
