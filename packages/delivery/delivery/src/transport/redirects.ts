// Following the redirects that keep a POST, without taking a secret to another origin.
import type { Vendor } from '../types/destination'
import { isMarkedHtml, isSuccess, type Answer } from './replies'
import type { Fetch, Post, Wire } from './wire'

const KEEPS_POST = [307, 308]
const MAX_HOPS = 5

/** The request for the address that a reply names, if it may go there. */
function redirected(post: Post, answer: Answer, { secrets = [], account }: Vendor): Post | undefined {
  const location = KEEPS_POST.includes(answer.status) && answer.headers.get('location')
  if (!location) return undefined
  const from = new URL(post.url, globalThis.location?.href)
  const { href: url, origin, protocol } = new URL(location, from)
  if (origin === from.origin) return { ...post, url }
  const sent = url + post.body
  const leaks = [...secrets, account].some(
    (secret) => secret && (sent.includes(secret) || sent.includes(encodeURIComponent(secret))),
  )
  if (leaks || (protocol !== 'https:' && protocol !== from.protocol)) return undefined
  return { ...post, url, headers: { 'content-type': post.headers['content-type']! } }
}

export function withRedirects(wire: Wire, vendor: Vendor, fetch: Fetch): Wire {
  /** Where hidden redirects have been seen to lead. A page that is leaving has no time to look again. */
  const moved = new Map<string, string>()

  /**
   * A browser hides a redirect's status and address. A HEAD request with no secret shows the address. It may be
   * a sign-in page, so unless only a slash differs, only a success that is no web page is believed.
   */
  async function followHidden(post: Post, hidden: Answer): Promise<Answer> {
    const from = new URL(post.url, globalThis.location?.href)
    const head = await fetch(from.origin + from.pathname, { method: 'HEAD', signal: post.signal }).catch(
      () => {},
    )
    const to = head && head.redirected && new URL(head.url)
    if (!to || to.origin !== from.origin) return hidden
    to.search ||= from.search
    const answer = await wire({ ...post, url: to.href })
    const isSamePath = to.pathname.replace(/\/$/, '') === from.pathname.replace(/\/$/, '')
    if (!isSamePath && (!isSuccess(answer.status) || isMarkedHtml(answer))) return hidden
    moved.set(post.url, to.href)
    return answer
  }

  return async (first) => {
    let post = { ...first, url: moved.get(first.url) ?? first.url }
    for (let hops = 0; ; hops++) {
      const answer = await wire(post)
      if (!answer.status) return followHidden(first, answer)
      const next = hops < MAX_HOPS && redirected(post, answer, vendor)
      if (!next) return answer
      post = next
    }
  }
}
