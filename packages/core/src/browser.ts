// What the core reads from the page. Elsewhere, these give nothing.
import type { Data, PageContext } from './types/payload'

export const inBrowser = (): boolean => typeof document !== 'undefined' && typeof location !== 'undefined'

export function pageContext(): PageContext {
  const { href: url, pathname: path, search } = location
  const { title, referrer } = document
  return { url, path, search, title, referrer }
}

/** The default properties of a `page` call. As in `analytics`, a canonical link decides `url` and `path`. */
export function pageProperties(): Data {
  const { title, referrer, search } = pageContext()
  const canonical = document.querySelector<HTMLLinkElement>('link[rel=canonical]')?.href
  const url = canonical ? canonical + (canonical.includes('?') ? '' : search) : location.href.split('#')[0]!
  return {
    title,
    url,
    path: new URL(url).pathname,
    hash: location.hash,
    search,
    width: innerWidth,
    height: innerHeight,
    ...(referrer && { referrer }),
  }
}

/** The URL's parameters, and those among them that describe a campaign. */
export function urlParams(): Record<'raw' | 'campaign', Record<string, string>> {
  const raw = Object.fromEntries(new URLSearchParams(inBrowser() ? location.search : ''))
  const campaign: Record<string, string> = {}
  for (const key in raw) {
    if (/^(utm_|[dg]clid)/.test(key))
      campaign[key === 'utm_campaign' ? 'name' : key.replace('utm_', '')] = raw[key]!
  }
  return { raw, campaign }
}
