// What Mixpanel's traffic and device reports read, under the names that its browser SDK uses.
import type { Context, Data } from '@x/core'
import { readDevice, type Page, type Visit } from '@x/segment-spec'

type Tags = Page['tags']

const utmOf = (tags: Tags, prefix: string = ''): Tags =>
  Object.fromEntries(
    Object.entries(tags).flatMap(([tag, value]) => (tag.startsWith('utm_') ? [[prefix + tag, value]] : [])),
  )

/** The UTM tags go with each event of the visit, and a click id only with those on its page. */
export const visitProperties = (visit: Visit): Data => ({
  $current_url: visit.url,
  $referrer: visit.referrer,
  $referring_domain: visit.referringDomain,
  $search_engine: visit.searchEngine,
  ...utmOf(visit.entry.tags),
  ...visit.tags,
  ...visit.ownTags,
})

export const viewProperties = ({ address, path, title }: Page): Data => ({
  current_page_title: title,
  current_domain: address?.hostname,
  current_url_path: path,
  current_url_protocol: address?.protocol,
  current_url_search: address?.search || undefined,
})

/** How the visitor came for the first time. An absent tag is null, or a later visit would fill it. */
export const initialProperties = ({ referrer, referringDomain, tags }: Page): Data => ({
  // It is kept for long, and a query may hold a token.
  $initial_referrer: referrer?.split(/[?#]/)[0] ?? '$direct',
  $initial_referring_domain: referringDomain ?? '$direct',
  ...Object.fromEntries(
    ['source', 'medium', 'campaign', 'term', 'content'].map((tag) => [`initial_utm_${tag}`, null]),
  ),
  ...utmOf(tags, 'initial_'),
})

/** Mixpanel parses no user agent, so its device reports have only these. */
export function deviceProperties(context: Context | undefined): Record<'profile' | 'event', Data> {
  const { browser, browserVersion, os, deviceFamily, screen } = readDevice(context)
  const profile = { $os: os, $browser: browser, $browser_version: browserVersion }
  const event = {
    ...profile,
    $device: deviceFamily,
    $screen_width: screen.width,
    $screen_height: screen.height,
  }
  return { profile, event }
}
