// Consent as Segment reads it: by the workspace's own category ids, with a missing one counting as refused.
import type { Context } from '@x/core'
import { checkOption, isPlainObject } from '@x/core/kit'

/** For each of the app's categories, the workspace's id or ids. */
export type CategoryMap = Record<string, string | readonly string[]>

type Preferences = Record<string, boolean>

export const preferencesOf = (context: Context): Preferences | undefined =>
  (context.consent as { categoryPreferences?: Preferences } | undefined)?.categoryPreferences

export function checkCategoryMap(name: string, map: unknown): void {
  const isValid =
    isPlainObject(map) &&
    Object.values(map)
      .flat()
      .every((id) => id && typeof id === 'string')
  checkOption(name, 'consentCategories', isValid, "an object such as { analytics: 'C0002' }")
}

/** The context with its categories renamed. An id that several map to is granted only if all of them are. */
export function mapConsent(context: Context, map: CategoryMap): Context {
  const given = preferencesOf(context)
  if (!given) return context
  const mapped = new Map<string, boolean>()
  for (const [category, isGranted] of Object.entries(given)) {
    const ids = Object.hasOwn(map, category) ? map[category]! : category
    for (const id of [ids].flat()) mapped.set(id, (mapped.get(id) ?? true) && isGranted)
  }
  return {
    ...context,
    consent: { ...(context.consent as object), categoryPreferences: Object.fromEntries(mapped) },
  }
}
