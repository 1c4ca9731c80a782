import type { AnalyticsInstance, Context } from '@x/core'

/** Whether each category, such as `analytics` or `marketing`, is granted. */
export type Categories = Record<string, boolean>

export const CONSENT_KEY = '__consent'

export const isCategories = (value: unknown): value is Categories =>
  Object.prototype.toString.call(value) === '[object Object]' &&
  Object.values(value as object).every((granted) => typeof granted === 'boolean')

/** The remembered choice. One in an unknown format counts as none. */
export function readChoice({ storage }: AnalyticsInstance): Categories | undefined {
  const stored = storage.getItem(CONSENT_KEY) as { v?: unknown; categories?: unknown } | undefined
  return stored?.v === 1 && isCategories(stored.categories) ? stored.categories : undefined
}

export function writeChoice({ storage }: AnalyticsInstance, categories: Categories): void {
  storage.setItem(CONSENT_KEY, { v: 1, categories })
}

/** The choice that a context carries. Only `true` grants. */
export function choiceIn(context: Context | undefined): Categories | undefined {
  const given = (context?.consent as { categoryPreferences?: object } | undefined)?.categoryPreferences
  return given
    ? Object.fromEntries(Object.entries(given).map(([category, granted]) => [category, granted === true]))
    : undefined
}

/** Puts `categories` where Segment's consent context has them. */
export function stamp(holder: { context?: Context }, categories: Categories): void {
  const consent = { ...(holder.context?.consent as object), categoryPreferences: { ...categories } }
  holder.context = { ...holder.context, consent }
}
