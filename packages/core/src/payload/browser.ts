// What the core reads from the page.
import { inBrowser } from '../kit/page'
import type { Data, PageContext } from '../types/payload'

export function pageContext(): PageContext {
  const { href: url, pathname: path, search } = location
  const { title, referrer } = document
  return { url, path, search, title, referrer }
}

/** As in `analytics`, a canonical link decides the address, unless it is none. */
function pageAddress(): { url: string; path: string } {
  const canonical = document.querySelector<HTMLLinkElement>('link[rel=canonical]')?.href ?? ''
  const url = canonical + (canonical.includes('?') ? '' : location.search)
  try {
    return { url, path: new URL(url).pathname }
  } catch {
    return { url: location.href.split('#')[0]!, path: location.pathname }
  }
}

/** The default properties of a `page` call. */
export function pageProperties(): Data {
  const { title, referrer, search } = pageContext()
  return {
    title,
    ...pageAddress(),
    hash: location.hash,
    search,
    width: innerWidth,
    height: innerHeight,
    ...(referrer && { referrer }),
  }
}

export type UrlParams = Record<'raw' | 'campaign', Record<string, string>>

/** The URL's parameters, and those among them that describe a campaign. Outside a page there are none. */
export function urlParams(): UrlParams {
  const raw = Object.fromEntries(new URLSearchParams(inBrowser() ? location.search : ''))
  const campaign: Record<string, string> = {}
  for (const key in raw) {
    if (/^(utm_|[dg]clid)/.test(key))
      campaign[key === 'utm_campaign' ? 'name' : key.replace('utm_', '')] = raw[key]!
  }
  return { raw, campaign }
}
