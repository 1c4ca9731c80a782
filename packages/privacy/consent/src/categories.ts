import type { AnalyticsInstance, Context, Privacy } from '@x/core'
import { readVersioned, writeVersioned } from '@x/core/kit'

/** Whether each category, such as `analytics` or `marketing`, is granted. */
export type Categories = Record<string, boolean>

export const CONSENT_KEY = '__consent'
const FORMAT = 1

export const isCategories = (value: unknown): value is Categories =>
  Object.prototype.toString.call(value) === '[object Object]' &&
  Object.values(value as object).every((granted) => typeof granted === 'boolean')

/** The remembered choice. One in an unknown format counts as none. */
export function readChoice({ storage }: AnalyticsInstance): Categories | undefined {
  const categories = readVersioned<{ categories: unknown }>(storage, CONSENT_KEY, FORMAT)?.categories
  return isCategories(categories) ? categories : undefined
}

export function writeChoice({ storage }: AnalyticsInstance, categories: Categories): void {
  writeVersioned(storage, CONSENT_KEY, FORMAT, { categories })
}

/** The choice that a context carries. Only `true` grants. */
export function choiceIn(context: Context | Privacy | undefined): Categories | undefined {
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
