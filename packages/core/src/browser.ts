// What the core reads from the page. Elsewhere, these give nothing.
import type { Data, PageContext } from './types/payload'

export const inBrowser = (): boolean => typeof document !== 'undefined' && typeof location !== 'undefined'

export function pageContext(): PageContext {
  const { href: url, pathname: path, search } = location
  return { url, path, search, title: document.title, referrer: document.referrer }
}

/** The default properties of a `page` call. As in `analytics`, a canonical link decides `url` and `path`. */
export function pageProperties(): Data {
  const { title, referrer, search } = pageContext()
  const canonical = document.querySelector<HTMLLinkElement>('link[rel=canonical]')?.href
  const url = canonical ? canonical + (canonical.includes('?') ? '' : search) : location.href.split('#')[0]!
  return {
    title,
    url,
    path: url.replace(/^.*?\/\/[^/]*|[?#].*/g, ''),
    hash: location.hash,
    search,
    width: innerWidth,
    height: innerHeight,
    ...(referrer && { referrer }),
  }
}

/** The URL's parameters, and those among them that describe a campaign. */
export function urlParams(): Record<'raw' | 'campaign', Record<string, string>> {
  const params = [...new URLSearchParams(inBrowser() ? location.search : '')]
  const campaign = params
    .filter(([key]) => /^(utm_|[dg]clid)/.test(key))
    .map(([key, value]) => [key === 'utm_campaign' ? 'name' : key.replace('utm_', ''), value])
  return { raw: Object.fromEntries(params), campaign: Object.fromEntries(campaign) }
}

/** Random, also on pages without HTTPS, which have no `randomUUID`. */
export const uuid = (): string =>
  globalThis.crypto?.randomUUID?.() ??
  'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (digit) =>
    Math.floor(digit === 'x' ? Math.random() * 16 : 8 + Math.random() * 4).toString(16),
  )
