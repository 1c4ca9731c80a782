// The cookies that the collector shares with `@x/cookie-storage` and `@x/node`: percent-encoded JSON.
import type { Data } from '@x/core'
import { isObject } from '@x/core/kit'
import { getDomain } from 'tldts'
import type { Collected } from '../events/event'
import type { CookieOptions } from '../options'

const ANONYMOUS_ID = '__anon_id'
const YEAR = 365 * 24 * 60 * 60 * 1000
/** No browser keeps a longer one. */
const MAX_COOKIE = 4096

/** The first value under `name` that can be read. Anyone can send a cookie, so the others are skipped. */
function readCookie(header: string | undefined, name: string): unknown {
  for (const part of header?.includes(name) ? header.split(';') : []) {
    const pair = part.trim()
    if (!pair.startsWith(`${name}=`) || pair.length > MAX_COOKIE) continue
    try {
      return JSON.parse(decodeURIComponent(pair.slice(name.length + 1)))
    } catch {
      continue
    }
  }
  return undefined
}

/** The choice that `@x/consent` remembered. One in an unknown format counts as no choice. */
export function readConsent(header: string | undefined): Data | undefined {
  const stored = readCookie(header, '__consent')
  if (!isObject(stored) || stored.v !== 1 || !isObject(stored.categories)) return undefined
  return Object.fromEntries(Object.entries(stored.categories).map(([name, value]) => [name, value === true]))
}

function forbidsCookie({ context }: Collected['payload']): boolean {
  const choice = (context.consent as { categoryPreferences?: Data } | undefined)?.categoryPreferences
  return !!(context.doNotTrack || context.globalPrivacyControl) || choice?.analytics === false
}

/**
 * The id to set after `event`, if any. A page with our own library reads the cookie and has the last word on it: an
 * event that was queued before a `reset()` must not bring the earlier visitor back, so its cookie is only renewed.
 */
export function idToSet({ payload, isFromOurLibrary }: Collected, header: string | undefined): string | null {
  if (forbidsCookie(payload)) return null
  if (isFromOurLibrary && readCookie(header, ANONYMOUS_ID) !== payload.anonymousId) return null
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
