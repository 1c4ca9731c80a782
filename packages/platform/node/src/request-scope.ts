import type { Context, Scope } from '@x/core'
import { checkOption } from '@x/core/kit'
import { readConsent, readId, readSession } from './cookies'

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

/** The Client Hints, in the form of the browser's `navigator.userAgentData`. */
function readClientHints(header: ReadHeader): object | undefined {
  const brands = header('sec-ch-ua')
  if (!brands) return undefined
  const text = (name: string): string | undefined =>
    header(`sec-ch-ua-${name}`)?.replaceAll('"', '') || undefined
  const details = {
    platform: text('platform'),
    platformVersion: text('platform-version'),
    model: text('model'),
  }
  return {
    brands: [...brands.matchAll(/"([^"]*)";\s*v="([^"]*)"/g)].map(([, brand, version]) => ({
      brand,
      version,
    })),
    mobile: text('mobile') === '?1',
    ...withoutBlanks(details),
  }
}

function withoutBlanks(fields: Context): Context {
  const kept: Context = {}
  for (const key in fields) if (fields[key]) kept[key] = fields[key]
  return kept
}

export function checkIp(plugin: string, ip: unknown): void {
  const isValid = typeof ip === 'boolean' || (typeof ip === 'string' && /^[\w-]+$/.test(ip))
  checkOption(plugin, 'ip', isValid, 'true, false or a header name such as "x-real-ip"')
}

/** Who sent the request and what they allow, for `analytics.scope()`. `ip` is as the plugin's option. */
export function requestScope(request: RequestLike, { ip = false }: { ip?: boolean | string } = {}): Scope {
  checkIp('requestScope', ip)
  const header = headerReader(request)
  const cookies = header('cookie') ?? ''
  const categoryPreferences = readConsent(cookies)
  const locale = first(header('accept-language'))
  const userId = readId(cookies, '__user_id')
  const found: Context = {
    session: readSession(cookies, userId),
    userAgentData: readClientHints(header),
    userAgent: header('user-agent'),
    locale: locale !== '*' && locale,
    ip: typeof ip === 'string' ? first(header(ip.toLowerCase())) : ip && request.socket?.remoteAddress,
    doNotTrack: isOn(header('dnt')),
    globalPrivacyControl: isOn(header('sec-gpc')),
    consent: categoryPreferences && { categoryPreferences },
  }
  return {
    userId,
    anonymousId: readId(cookies, '__anon_id'),
    context: withoutBlanks(found),
    ...(cookies && { cookies }),
  }
}
