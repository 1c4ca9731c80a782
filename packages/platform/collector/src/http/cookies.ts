// The anonymous id's cookie, as `@x/cookie-storage` and `@x/node` read it: percent-encoded JSON.
import type { Data } from '@x/core'
import { getDomain } from 'tldts'
import type { Visitor } from '../events/context'
import type { Collected } from '../events/event'
import type { CookieOptions } from '../options'

const ANONYMOUS_ID = '__anon_id'
const YEAR = 365 * 24 * 60 * 60 * 1000

function forbidsCookie({ context }: Collected['payload']): boolean {
  const choice = (context.consent as { categoryPreferences?: Data } | undefined)?.categoryPreferences
  return !!(context.doNotTrack || context.globalPrivacyControl) || choice?.analytics === false
}

/**
 * The id to set after `event`, if any. A page with our own library reads the cookie and has the last word on it: an
 * event that was queued before a `reset()` must not bring the earlier visitor back, so its cookie is only renewed.
 */
export function idToSet({ payload, isFromOurLibrary }: Collected, visitor: Visitor): string | null {
  if (forbidsCookie(payload)) return null
  if (isFromOurLibrary && visitor.anonymousId !== payload.anonymousId) return null
  return payload.anonymousId
}

export function anonymousIdCookie(
  id: string,
  site: { host: string; isSecure: boolean },
  options: CookieOptions,
): string {
  const { maxAge = YEAR, sameSite = 'Lax', secure = site.isSecure || sameSite === 'None' } = options
  const { domain = getDomain(site.host, { allowPrivateDomains: true }) } = options
  // It is not HttpOnly, since the page reads it.
  return (
    `${ANONYMOUS_ID}=${encodeURIComponent(JSON.stringify(id))}; Path=/; ` +
    `Max-Age=${Math.round(maxAge / 1000)}; SameSite=${sameSite}` +
    (domain ? `; Domain=${domain}` : '') +
    (secure ? '; Secure' : '')
  )
}
