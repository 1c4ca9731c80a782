// What Analytics.js puts in each event's context.
import type { Data, PageContext } from '@x/core'

let timezone: string | undefined

/** `page` has the fields that the call states, or that the snippet noted when it queued the call. */
export function surroundings(page: object | undefined): Data {
  if (typeof document === 'undefined') return {}
  const { href: url, pathname: path, search } = location
  return {
    page: { url, path, search, title: document.title, referrer: document.referrer, ...page },
    userAgent: navigator.userAgent,
    locale: navigator.language,
    timezone: (timezone ??= Intl.DateTimeFormat().resolvedOptions().timeZone),
  }
}

/** The page's UTM tags without their prefix, and `utm_campaign` as `name`. Nothing if it has none. */
export function campaignOf(page: Partial<PageContext> | undefined): Data | undefined {
  if (typeof page?.search !== 'string' || !page.search.includes('utm_')) return undefined
  // A link that was tagged twice has a second question mark.
  const tags = [...new URLSearchParams(page.search.replaceAll('?', '&'))]
    .filter(([key]) => /^utm_./.test(key))
    .map(([key, value]) => [key === 'utm_campaign' ? 'name' : key.slice('utm_'.length), value])
  return tags.length ? (Object.fromEntries(tags) as Data) : undefined
}
