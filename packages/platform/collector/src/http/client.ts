// Where a request comes from, and where it was sent. Forwarded headers count only from the configured proxy.
import { checkOption } from '@x/core/kit'
import ipaddr from 'ipaddr.js'
import type { ProxyOptions } from '../options'
import type { Incoming } from './exchange'

type Address = ipaddr.IPv4 | ipaddr.IPv6

export interface Clients {
  addressOf(incoming: Incoming): string | undefined
  /** The scheme and host by which the client has reached the collector. */
  siteOf(incoming: Incoming): { isSecure: boolean; host: string }
}

/** How a server that listens on IPv6 names an IPv4 client. */
const MAPPED = '::ffff:'

function parseAddress(text: string | undefined): Address | undefined {
  // Some proxies add the client's port.
  const bare = text?.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
  if (!bare) return undefined
  const isValid = bare.includes(':') ? ipaddr.IPv6.isValid(bare) : ipaddr.IPv4.isValidFourPartDecimal(bare)
  return isValid ? ipaddr.process(bare) : undefined
}

function parseRange(name: string, text: string): [Address, number] {
  const address = parseAddress(text)
  if (address) return [address, address.kind() === 'ipv4' ? 32 : 128]
  const isRange = parseAddress(text.split('/')[0]) && ipaddr.isValidCIDR(text)
  checkOption(name, 'proxy.from', isRange, `addresses or CIDR ranges such as "10.0.0.0/8", not "${text}"`)
  return ipaddr.parseCIDR(text)
}

const peerOf = ({ peer }: Incoming): string | undefined =>
  peer?.startsWith(MAPPED) && peer.includes('.') ? peer.slice(MAPPED.length) : peer

/** One customer has a whole IPv6 /64, so it counts as one address. */
export function networkOf(address: string): string {
  if (!address.includes(':') || !ipaddr.IPv6.isValid(address)) return address
  return ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':')
}

export function createClients(name: string, proxy: ProxyOptions | undefined): Clients {
  const { from = [], header = 'x-forwarded-for' } = proxy ?? {}
  const addressHeader = header.toLowerCase()
  const ranges = from === 'any' ? [] : from.map((text) => parseRange(name, text))

  const isProxy = (address: Address | undefined): boolean =>
    ranges.some(([base, bits]) => address?.kind() === base.kind() && address.match(base, bits))

  const isForwarded = ({ peer }: Incoming): boolean =>
    from === 'any' || (ranges.length > 0 && isProxy(parseAddress(peer)))

  return {
    addressOf(incoming) {
      const hops = isForwarded(incoming) && incoming.header(addressHeader)?.split(',')
      if (!hops) return peerOf(incoming)
      // Each proxy appends whom it heard from. Anything before the first stranger is that stranger's own claim.
      let address = parseAddress(hops.pop())
      while (hops.length && isProxy(address)) address = parseAddress(hops.pop())
      return address?.toString()
    },
    siteOf(incoming) {
      const trustsHeaders = isForwarded(incoming)
      const forwarded = (part: string): string | undefined =>
        trustsHeaders ? incoming.header(`x-forwarded-${part}`)?.split(',')[0]!.trim() : undefined
      // A page on HTTPS can reach nothing else, whatever the last hop was.
      const isPageSecure = !!incoming.header('origin')?.startsWith('https:')
      return {
        isSecure: incoming.isSecure || forwarded('proto') === 'https' || isPageSecure,
        host: forwarded('host') || incoming.header('host') || 'localhost',
      }
    },
  }
}
