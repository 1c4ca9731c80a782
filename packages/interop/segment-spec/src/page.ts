// The page that an event happened on.
import type { Call, Data, Payload } from '@x/core'
import { inBrowser, parseUrl } from '@x/core/kit'
import { readCampaignTags, type Tags } from './address'

/** A page, as vendors' reports need it. A field is missing if the event lacks it or has one that is no text. */
export interface Page {
  /** The address visited, with its query and fragment. */
  url?: string
  /** `url`, if it is an absolute URL. */
  address?: URL
  path?: string
  title?: string
  referrer?: string
  /** The referrer's host, with its port. */
  referringDomain?: string
  /** `google`, `bing`, `yahoo` or `duckduckgo`, if that is the referrer. */
  searchEngine?: string
  tags: Tags
}

const SEARCH_ENGINE = /^(?:[\w-]+\.)*(google|bing|yahoo|duckduckgo)(\.com?)?\.[a-z]+$/

export const textOf = (value: unknown): string | undefined =>
  (typeof value === 'string' && value) || undefined

const hrefOf = (url: unknown): string | undefined => (url instanceof URL ? url.href : textOf(url))

export function toPage({ url, path, title, referrer }: Data): Page {
  const address = parseUrl(url)
  const referringDomain = parseUrl(referrer)?.host
  return {
    url: hrefOf(url),
    address,
    path: textOf(path) ?? address?.pathname,
    title: textOf(title),
    referrer: textOf(referrer),
    referringDomain,
    searchEngine: referringDomain && SEARCH_ENGINE.exec(referringDomain)?.[1],
    tags: address ? readCampaignTags(address) : {},
  }
}

/** Whether `page()` filled `url` in by itself. It leaves the fragment out, and prefers a canonical link. */
function isDefaultUrl(url: unknown, visited: string): boolean {
  const canonical = inBrowser() && document.querySelector<HTMLLinkElement>('link[rel=canonical]')?.href
  const query = parseUrl(visited)?.search ?? ''
  return url === visited.split('#')[0] || (!!canonical && (url === canonical || url === canonical + query))
}

/** The page of an event: `context.page`, and over it what the app itself has passed to `page()`. */
export function readPage(call: Call, { context, properties = {} }: Payload): Page {
  const visited = toPage(context?.page ?? {})
  if (call !== 'page') return visited
  const url = hrefOf(properties.url) ?? visited.url
  const viewed = toPage({ ...context?.page, ...properties, url })
  if (visited.url && isDefaultUrl(viewed.url, visited.url)) {
    const { address, tags } = visited
    const isOwnPath = viewed.path !== viewed.address?.pathname
    return { ...viewed, url: visited.url, address, tags, path: isOwnPath ? viewed.path : visited.path }
  }
  const isOwnPath = viewed.path !== visited.path || !viewed.address
  return {
    ...viewed,
    tags: { ...visited.tags, ...viewed.tags },
    path: isOwnPath ? viewed.path : viewed.address?.pathname,
  }
}
