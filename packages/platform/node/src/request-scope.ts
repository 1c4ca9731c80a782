import type { Context, Scope } from '@x/core'
import { readConsent, readId } from './cookies'

/** A fetch `Request`, an `IncomingMessage`, or anything else with headers, such as a Lambda event. */
export interface RequestLike {
  headers: { get(name: string): string | null } | Record<string, string | string[] | undefined>
  socket?: { remoteAddress?: string | undefined }
}

type ReadHeader = (name: string) => string | undefined

function headerReader({ headers }: RequestLike): ReadHeader {
  const { get } = headers
  if (typeof get === 'function') return (name) => get.call(headers, name) ?? undefined
  // Node lowers the names, but some gateways hand them over as the client wrote them.
  const lowered = new Map(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]))
  return (name) => {
    const value = lowered.get(name) as string | string[] | undefined
    return Array.isArray(value) ? value.join(name === 'cookie' ? '; ' : ', ') : value
  }
}

const first = (list: string | undefined): string | undefined => list?.split(/[,;]/, 1)[0]!.trim()

/** A signal that a proxy has repeated arrives as `1, 1`. */
const isOn = (signal: string | undefined): boolean => !!signal?.split(',').some((one) => one.trim() === '1')

/** Who sent the request, and what they allow. `ip` is the plugin's option. */
export function scopeOf(request: RequestLike, ip: boolean | string): Scope {
  const header = headerReader(request)
  const cookies = header('cookie') ?? ''
  const categoryPreferences = readConsent(cookies)
  const locale = first(header('accept-language'))
  const found: Context = {
    userAgent: header('user-agent'),
    locale: locale !== '*' && locale,
    ip: typeof ip === 'string' ? first(header(ip.toLowerCase())) : ip && request.socket?.remoteAddress,
    doNotTrack: isOn(header('dnt')),
    globalPrivacyControl: isOn(header('sec-gpc')),
    consent: categoryPreferences && { categoryPreferences },
  }
  return {
    userId: readId(cookies, '__user_id'),
    anonymousId: readId(cookies, '__anon_id'),
    context: Object.fromEntries(Object.entries(found).filter(([, value]) => value)),
  }
}
