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

export const CLICK_IDS = [
  'gclid',
  'gbraid',
  'wbraid',
  'dclid',
  'fbclid',
  'msclkid',
  'ttclid',
  'twclid',
  'li_fat_id',
]

const UTM = /^utm_(campaign|source|medium|term|content|id)$/

/** Anyone can write a link, and a touch goes with every event. */
const MAX_LENGTH = 500

export function parseUrl(url: string | undefined): URL | undefined {
  try {
    return new URL(url ?? '')
  } catch {
    return undefined
  }
}

/** The parameters of the query, and of a query inside a hash route. */
export const parametersOf = ({ search, hash }: URL): [string, string][] =>
  [search, /\?.*/.exec(hash)?.[0]]
    .flatMap((query) => [...new URLSearchParams(query)])
    .filter(([, value]) => value)

// A query may hold a token or an address, which must not be kept for months.
const withoutQuery = ({ protocol, host, pathname }: URL): string =>
  `${protocol}//${host}${pathname}`.slice(0, MAX_LENGTH)

export const isDirect = (touch: Touch): boolean => !(touch.referrer ?? touch.campaign ?? touch.clickIds)

/** Whether `referrer` is on the page's host, on one of `hosts`, or on a subdomain of either. */
export const isInternal = (referrer: URL, page: URL, hosts: readonly string[]): boolean =>
  [page.hostname.replace(/^www\./, ''), ...hosts].some((host) =>
    `.${referrer.hostname}`.endsWith(`.${host.toLowerCase()}`),
  )

export function readTouch(
  at: number,
  page: URL,
  referrer: URL | undefined,
  clickIds: readonly string[],
): Touch {
  const touch: Touch = { at, url: withoutQuery(page) }
  if (referrer) touch.referrer = withoutQuery(referrer)
  for (const [parameter, whole] of parametersOf(page)) {
    const value = whole.slice(0, MAX_LENGTH)
    const field = UTM.exec(parameter.toLowerCase())?.[1]
    if (field) touch.campaign = { [field === 'campaign' ? 'name' : field]: value, ...touch.campaign }
    if (clickIds.includes(parameter)) touch.clickIds = { [parameter]: value, ...touch.clickIds }
  }
  return touch
}
