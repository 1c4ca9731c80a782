// The properties that PostHog's web analytics reads, under the names that posthog-js gives them.
import type { Context, Data } from '@x/core'
import { readDevice, type Page, type Visit } from '@x/segment-spec'

/** The tags that decide a person's first channel. One that is absent is fixed as null, or a later visit would fill it. */
const CHANNEL_TAGS = 'utm_source utm_medium utm_campaign utm_term utm_content gclid gad_source fbclid'.split(
  ' ',
)

const placeOf = ({ url, address, path }: Page): Data => ({
  $current_url: url,
  $host: address?.host,
  $pathname: path,
})

/** Without a referring domain or a tag, PostHog's channel is "Unknown". */
const sourceOf = ({ referrer, referringDomain, tags }: Page): Data => ({
  $referrer: referrer ?? '$direct',
  $referring_domain: referringDomain ?? '$direct',
  ...tags,
})

/** The page, and how the visitor came to this visit. */
export function visitProperties(visit: Visit): Data {
  const { url, entry, ownTags } = visit
  const isKnown = url ?? entry.referrer
  return {
    ...placeOf(visit),
    ...(isKnown && sourceOf(entry)),
    $search_engine: entry.searchEngine,
    ...ownTags,
  }
}

/** How the visitor came for the first time, for `$set_once`. */
export function initialProperties(first: Page): Data {
  const absent = Object.fromEntries(CHANNEL_TAGS.map((tag) => [tag, null]))
  const fields = Object.entries({ ...absent, ...placeOf(first), ...sourceOf(first) })
  return Object.fromEntries(fields.map(([name, value]) => [`$initial_${name.replace('$', '')}`, value]))
}

/** PostHog parses no user agent, so its device reports have only these. `view` is a `page` call's properties. */
export function deviceProperties(context: Context, view: Data = {}): Data {
  const { browser, browserVersion, os, osVersion, deviceType, deviceFamily, screen } = readDevice(context)
  const { locale, timezone } = context
  return {
    $raw_user_agent: context.userAgent,
    $browser: browser,
    $browser_version: browserVersion,
    $browser_language: locale,
    $browser_language_prefix: typeof locale === 'string' ? locale.split('-')[0] : undefined,
    $os: os,
    $os_version: osVersion,
    $device: deviceFamily === 'Android' && deviceType === 'Tablet' ? 'Android Tablet' : deviceFamily,
    $device_type: deviceType,
    $screen_width: screen.width,
    $screen_height: screen.height,
    $viewport_width: screen.innerWidth ?? view.width,
    $viewport_height: screen.innerHeight ?? view.height,
    $timezone: timezone,
  }
}
