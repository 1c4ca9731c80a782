import { inPage, isHidden, later } from './environment'
import { KEEPALIVE_BYTES, MAX_RETRY_AFTER } from './limits'
import type { Settings } from './options'
import { byteLength } from './records'
import type { Batch, Vendor, Verdict } from './types/destination'

/** A verdict, with the status that it came from, if there was a reply. */
export type Result = Verdict & { status?: number }

/** The quota is the page's, so every destination draws on this one count. */
let keepaliveBytes = 0

export const fitsKeepalive = (bytes: number): boolean => keepaliveBytes + bytes <= KEEPALIVE_BYTES

function byStatus(status: number): Verdict {
  if (status >= 200 && status < 300) return {}
  if ([400, 413, 422].includes(status)) return { split: true }
  return status < 400 || status >= 500 || [408, 429].includes(status) ? { retry: true } : { failed: true }
}

/** `Retry-After` is seconds or a date. */
const retryAfter = (header: string): number =>
  Math.min(+header * 1000 || Date.parse(header) - Date.now(), MAX_RETRY_AFTER) || 0

/** Sends one batch and reads the reply. Never rejects; aborting `controller` ends it at once. */
export function post(
  batch: Batch,
  controller: AbortController,
  vendor: Vendor,
  { fetch, requestTimeout }: Settings,
): Promise<Result> {
  const { signal } = controller
  const timer = later(() => controller.abort(), requestTimeout)
  let reserved = 0

  async function exchange(): Promise<Result> {
    const { url = vendor.url, headers, body } = vendor.request(batch)
    // Other scripts may have used the quota up, which looks like a network error: so a retry does without it.
    const bytes = inPage() && (!batch.retries || isHidden()) ? byteLength(body) : Infinity
    if (fitsKeepalive(bytes)) keepaliveBytes += reserved = bytes
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body,
      signal,
      keepalive: reserved > 0,
      // Following a 301 or 302 turns the POST into a GET, whose 200 would pass for an acknowledgement.
      redirect: 'manual',
    })
    const { status } = response
    const text = await response.text().catch(() => '')
    let verdict = byStatus(status)
    try {
      verdict = vendor.read?.({ status, text, key: batch.key, json: batch.json }) ?? verdict
    } catch {
      // Not the vendor's format, such as a proxy's error page: the status decides.
    }
    return {
      ...verdict,
      status,
      wait: verdict.wait ?? retryAfter(response.headers.get('retry-after') ?? ''),
      message: `HTTP ${status || 'redirect'} ${verdict.message ?? text}`,
    }
  }

  return new Promise<Result>((resolve, reject) => {
    // Not left to `fetch` alone, because the user's own may ignore the signal.
    signal.onabort = () => reject('timeout')
    exchange().then(resolve, reject)
  })
    .catch((error): Result => ({ retry: true, message: `${error?.cause ?? error}` }))
    .finally(() => {
      clearTimeout(timer)
      keepaliveBytes -= reserved
    })
}
