// The address that GA is told of. It reads a visit's source from the query, so the tags there must survive.
import type { Data } from '@x/core'
import { inBrowser } from '@x/core/kit'

const TAG = /^(utm_\w+|[dg]clid|gclsrc|[gw]braid|gad_\w+|srsltid)=/

const isText = (value: unknown): value is string => !!value && typeof value === 'string'
const withoutQuery = (url: string): string => url.split(/[?#]/)[0]!
const queryOf = (url: string): string => /^[^#?]*(\?[^#]*)/.exec(url)?.[1] ?? ''
const pairsOf = (query: string): string[] => query.slice(1).split('&')
const isTag = (pair: string): boolean => TAG.test(pair)

/** Whether `page()` filled `url` in by itself. It leaves the fragment out, and prefers a canonical link. */
function isDefaultUrl(url: string, visited: string): boolean {
  const canonical = inBrowser() && document.querySelector<HTMLLinkElement>('link[rel=canonical]')?.href
  return url === visited.split('#')[0] || url === canonical || url === canonical + queryOf(visited)
}

/** A canonical link with a query of its own lacks the visit's tags, which `page()` has put in `search`. */
function withTags(url: string, search: unknown): string {
  const query = queryOf(url)
  if (!query || !isText(search) || pairsOf(query).some(isTag)) return url
  return url.replace(query, () => [query, ...pairsOf(search).filter(isTag)].join('&'))
}

/** The address visited, unless the app has given `page()` another. */
export function addressOf(visited: unknown, { url, search }: Data): string | undefined {
  if (!isText(visited)) return isText(url) ? url : undefined
  if (!isText(url) || isDefaultUrl(url, visited)) return visited
  // On a server, and once the visitor has moved on, the canonical link can no longer be seen.
  const isOnPage = inBrowser() && location.href === visited
  return !isOnPage && withoutQuery(url) === withoutQuery(visited) ? withTags(url, search) : url
}

/** Moves the tags to the front of an address that is going to be cut. */
export function withTagsFirst(url: string, maxLength: number): string {
  const query = queryOf(url)
  if (url.length <= maxLength || !query) return url
  const pairs = pairsOf(query).sort((one, other) => Number(isTag(other)) - Number(isTag(one)))
  return url.replace(query, () => `?${pairs.join('&')}`)
}
