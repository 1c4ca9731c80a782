import type { SourceHost } from './source'

/** Where vendors' scripts, and the library's Segment packages, send. */
const VENDORS = ['segment.com', 'segment.io', 'segment.build', 'google-analytics.com', 'analytics.google.com']

export const isJson = (contentType: string | null): boolean => /[/+]json *(;|$)/i.test(contentType ?? '')

/** Records the two signals of one request. */
export interface Exchange {
  request(method: string, contentType: string | null, body: unknown): void
  response(status: number, contentType: string | null, body: unknown): void
}

const resolve = (address: string): URL => new URL(address, document.baseURI)

/** Nothing, if the request is not one to capture. */
export function beginExchange(
  { instance, options, record }: SourceHost,
  address: string,
): Exchange | undefined {
  const { allowedNetworkHosts = ['*'], blockedNetworkHosts = [], broadcasters = [] } = options
  let parsed: URL
  try {
    parsed = resolve(address)
  } catch {
    // The app's own call fails for this, and says why.
    return
  }
  const { href: url, host, hostname, origin, pathname } = parsed
  const matches = (pattern: string): boolean =>
    pattern === '*' ||
    [host, hostname].some((name) => `.${name}`.endsWith(`.${pattern.toLowerCase().replace('*.', '')}`))
  const isOwn = (own: { url?: unknown }): boolean => {
    try {
      return typeof own.url === 'string' && resolve(own.url).href.split(/[?#]/)[0] === origin + pathname
    } catch {
      return false
    }
  }
  const senders = [
    ...broadcasters,
    ...Object.values(instance.getState('plugins')).map(({ config }) => config),
  ]
  const blocked = [...VENDORS, ...blockedNetworkHosts].some(matches) || senders.some(isOwn)
  if (!host || blocked || !allowedNetworkHosts.some(matches)) return

  const requestId = crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36)
  const shared = (contentType: string | null, body: unknown) => ({
    url,
    requestId,
    contentType: contentType ?? '',
    body,
  })
  return {
    request: (method, ...rest) =>
      record('network', { action: 'request', method: method.toUpperCase(), ...shared(...rest) }),
    response: (status, ...rest) =>
      record('network', {
        action: 'response',
        status,
        ok: status >= 200 && status < 300,
        ...shared(...rest),
      }),
  }
}
