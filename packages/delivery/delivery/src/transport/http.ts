// Posting a batch to a vendor.
import { inPage, isHidden, KEEPALIVE_BYTES } from '../environment'
import { byteLength } from '../records'
import type { Vendor } from '../types/destination'
import { withRedirects } from './redirects'
import { readAnswer } from './replies'
import type { Transport } from './transport'
import type { Fetch, Wire } from './wire'

/** The quota is the page's, so every destination draws on this one count. */
let keepaliveBytes = 0

export const fitsKeepalive = (bytes: number): boolean => keepaliveBytes + bytes <= KEEPALIVE_BYTES

const plainWire =
  (fetch: Fetch): Wire =>
  async ({ url, headers, body, signal, mayOutlivePage }) => {
    const bytes = mayOutlivePage ? byteLength(body as string) : 0
    const keepalive = mayOutlivePage && fitsKeepalive(bytes)
    let reserved = keepalive ? bytes : 0
    keepaliveBytes += reserved
    function release(): void {
      keepaliveBytes -= reserved
      reserved = 0
    }
    // A custom `fetch` may ignore the signal, and never settle.
    if (keepalive) signal.addEventListener('abort', release)
    try {
      // Following a 301 or 302 turns the POST into a GET, whose 200 would pass for an acknowledgement.
      const response = await fetch(url, {
        method: 'POST',
        headers,
        body,
        signal,
        keepalive,
        redirect: 'manual',
      })
      return {
        status: response.status,
        headers: response.headers,
        text: await response.text().catch(() => ''),
      }
    } finally {
      release()
    }
  }

export function httpTransport(
  vendor: Vendor,
  fetch: Fetch,
  withCompression?: (wire: Wire) => Wire,
): Transport {
  const plain = plainWire(fetch)
  const wire = withRedirects(withCompression?.(plain) ?? plain, vendor, fetch)
  return async (batch, signal) => {
    const { url = vendor.url, headers, body, compress } = vendor.request(batch)
    const answer = await wire({
      url,
      headers: { 'content-type': 'application/json', ...headers },
      body,
      compress,
      signal,
      // Other scripts may have used the quota up, which looks like a network error: so a retry does without it.
      mayOutlivePage: inPage() && (!batch.retries || isHidden()),
    })
    return readAnswer(vendor, batch, answer)
  }
}
