import type { SourceHost } from './source'

/** Where vendors' own scripts send. */
const VENDORS = ['segment.com', 'segment.io', 'segment.build', 'google-analytics.com']

export const isJson = (contentType: string | null): boolean => /[/+]json *(;|$)/i.test(contentType ?? '')

/** Records a request's signal when it is given a method, and its response's when it is given a status. */
export type Exchange = (methodOrStatus: string | number, contentType: string | null, body: unknown) => void

/** Unlike `new URL`, a link does not throw for a bad address. */
const resolve = (href: unknown): HTMLAnchorElement => Object.assign(document.createElement('a'), { href })

/** Nothing, if the request is not one to capture. */
export function beginExchange(
  { instance, options, record, visit }: SourceHost,
  address: unknown,
): Exchange | undefined {
  const { allowedNetworkHosts, blockedNetworkHosts, broadcasters } = options
  const { href: url, host, hostname, pathname } = resolve(address)
  const matches = (pattern: string): boolean =>
    pattern === '*' ||
    [host, hostname].some((name) => `.${name}`.endsWith(`.${pattern.toLowerCase().replace('*.', '')}`))
  const isOwn = (sender: { url?: unknown }): unknown => {
    const own = resolve(sender.url)
    return sender.url && own.host === host && own.pathname === pathname
  }
  const senders = [
    ...broadcasters,
    ...Object.values(instance.getState('plugins')).map(({ config }) => config),
  ]
  const blocked = [...VENDORS, ...blockedNetworkHosts].some(matches) || senders.some(isOwn)
  if (!host || blocked || !allowedNetworkHosts.some(matches)) return

  const requestId = Math.random().toString(36).slice(2)
  const begunIn = visit()
  const recordStep: Exchange = (step, contentType, body) =>
    record('network', {
      ...(typeof step === 'string'
        ? { action: 'request', method: step.toUpperCase() }
        : { action: 'response', status: step, ok: step >= 200 && step < 300 }),
      url,
      requestId,
      contentType: contentType ?? '',
      body,
    })
  // A late response holds the data of the user who asked for it.
  return (...step) => void (visit() === begunIn && recordStep(...step))
}
