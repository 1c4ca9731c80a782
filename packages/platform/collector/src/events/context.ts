// An event's context: what the client says, and what the request shows.
import type { Context } from '@x/core'
import { isObject } from '@x/core/kit'
import { readObject } from './fields'

/** What the connection and the headers say. */
export interface Visitor {
  ip: string | undefined
  isBrowser: boolean
  /** The one in the cookie. */
  anonymousId: string | null | undefined
  cookies: string | undefined
  context: Context
}

/** RudderStack's word for no referrer, which other vendors would take for a site. */
const NO_REFERRER = '$direct'

export function mendReferrer(holder: unknown): void {
  if (isObject(holder) && holder.referrer === NO_REFERRER) holder.referrer = ''
}

function addDevice(context: Context, visitor: Visitor): void {
  const { ip } = visitor
  const { userAgent, userAgentData, locale } = visitor.context
  if (ip) context.ip ??= ip
  if (locale) context.locale ??= locale
  if (userAgent) context.userAgent ??= userAgent
  if (userAgentData && context.userAgent === userAgent) context.userAgentData ??= userAgentData
}

/** An event can opt out by itself, but cannot take back what the browser has said. */
function addPrivacy(context: Context, signals: Context): void {
  if (signals.doNotTrack) context.doNotTrack = true
  if (signals.globalPrivacyControl) context.globalPrivacyControl = true
  const consent = readObject(context.consent, 'context.consent')
  const choice = readObject(consent?.categoryPreferences, 'context.consent.categoryPreferences')
  if (!choice && signals.consent) context.consent = { ...consent, ...signals.consent }
}

/** Completes `context` in place. */
export function completeContext(context: Context, visitor: Visitor, isTrusted: boolean): void {
  if (!isTrusted && context.ip !== undefined) delete context.ip
  // A trusted server speaks for others, so its own address and user agent say nothing about them.
  if (!isTrusted || visitor.isBrowser || context.direct === true) addDevice(context, visitor)
  // It asks a receiver to take the connection's address. Passed on, it would give a vendor the collector's.
  if (context.direct !== undefined) delete context.direct
  addPrivacy(context, visitor.context)
  mendReferrer(context.page)
  // RudderStack's name for it.
  if (Number.isSafeInteger(context.sessionId)) context.session ??= { id: context.sessionId }
}

/** The request's cookies, unless they are a server's, or those of a later visitor than the event's. */
export function cookiesFor(
  anonymousId: string | null,
  visitor: Visitor,
  isTrusted: boolean,
): string | undefined {
  if (isTrusted && !visitor.isBrowser) return undefined
  return !visitor.anonymousId || visitor.anonymousId === anonymousId ? visitor.cookies : undefined
}
