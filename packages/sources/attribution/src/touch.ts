import { truncate } from '@x/core/kit'
import { isSameSite, readCampaignTags, toCampaign } from '@x/segment-spec'

/** One arrival on the site. With no `referrer`, `campaign` or `clickIds` it is direct. */
export interface Touch {
  /** Epoch milliseconds. */
  at: number
  /** The landing page, without its query and fragment. */
  url: string
  /** The page on another site that led here, without its query and fragment. */
  referrer?: string
  /** `utm_campaign` as `name`, and `source`, `medium`, `term`, `content` and `id`. */
  campaign?: Record<string, string>
  /** By parameter, such as `gclid`. */
  clickIds?: Record<string, string>
}

/** The visitor's first arrival, and the latest one that was not direct. */
export interface Touches {
  first: Touch
  last: Touch
}

/** Anyone can write a link, and a touch goes with every event. */
const MAX_URL_LENGTH = 500

// A query may hold a token or an address, which must not be kept for months.
const withoutQuery = ({ protocol, host, pathname }: URL): string =>
  truncate(`${protocol}//${host}${pathname}`, MAX_URL_LENGTH)

export const isDirect = (touch: Touch): boolean => !(touch.referrer ?? touch.campaign ?? touch.clickIds)

/** Whether `referrer` is on the page's site, or on the page's host, one of `hosts` or a subdomain of either. */
export const isInternal = (referrer: URL, page: URL, hosts: readonly string[]): boolean =>
  isSameSite(referrer, page) ||
  [page.hostname, ...hosts].some((host) => `.${referrer.hostname}`.endsWith(`.${host.toLowerCase()}`))

export function readTouch(page: URL, referrer: URL | undefined, moreClickIds: readonly string[]): Touch {
  const tags = readCampaignTags(page, moreClickIds)
  const campaign = toCampaign(tags)
  const clickIds = Object.entries(tags).filter(
    ([tag]) => !tag.startsWith('utm_') || moreClickIds.includes(tag),
  )
  return {
    at: Date.now(),
    url: withoutQuery(page),
    ...(referrer && { referrer: withoutQuery(referrer) }),
    ...(campaign && { campaign }),
    ...(clickIds.length > 0 && { clickIds: Object.fromEntries(clickIds) }),
  }
}
