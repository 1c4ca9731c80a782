// Reading an HTTP reply: whose fault is it?
import type { Batch, Vendor, Verdict } from '../types/destination'
import type { Result } from './transport'

/** A longer `Retry-After` is more likely a mistake than a wish. */
const MAX_RETRY_AFTER = 3_600_000

const INVALID = [400, 409, 422]
const TOO_LARGE = 413
const BUSY = [408, 425, 429]

/** How servers written in Go, such as Caddy, answer `http:` on a port for `https:`. It comes with a 400. */
const WRONG_SCHEME = /HTTP request to an HTTPS/

/** A reply whose body has been read. */
export interface Answer {
  status: number
  headers: Pick<Headers, 'get'>
  text: string
}

export const isSuccess = (status: number): boolean => status >= 200 && status < 300

/** A browser shows a redirect as status 0. */
const isRedirect = (status: number): boolean => !status || (status >= 300 && status < 400)

export const isMarkedHtml = ({ headers }: Answer): boolean => /html/.test(`${headers.get('content-type')}`)

/** The content type alone does not tell: many servers give it to a plain "OK". */
const isWebPage = (answer: Answer): boolean =>
  /^\s*</.test(answer.text) && (isMarkedHtml(answer) || /<(!doctype html|html|head|body)/i.test(answer.text))

function byStatus(answer: Answer): Verdict {
  const { status } = answer
  if (isSuccess(status)) return { foreign: isWebPage(answer) }
  // An error page may be a proxy's answer to every request, or a framework's to one event.
  if (INVALID.includes(status))
    return isWebPage(answer) || WRONG_SCHEME.test(answer.text) ? { suspect: true } : { split: true }
  if (status === TOO_LARGE) return { split: true }
  return status >= 500 || BUSY.includes(status) ? { retry: true } : { misconfigured: true }
}

function byVendor(vendor: Vendor, { key, json }: Batch, { status, text }: Answer): Verdict | undefined {
  try {
    return vendor.read?.({ status, text, key, json })
  } catch {
    // Not the vendor's format, such as a proxy's error page: the status decides.
  }
}

/** `Retry-After` is seconds or a date. A date is on the server's clock, which may differ from ours. */
function retryAfter({ headers }: Answer): number {
  const header = headers.get('retry-after') ?? ''
  const serverTime = Date.parse(headers.get('date') ?? '') || Date.now()
  const wait = Number.isNaN(+header) ? Date.parse(header) - serverTime : +header * 1000
  return Math.min(wait, MAX_RETRY_AFTER) || 0
}

export function readAnswer(vendor: Vendor, batch: Batch, answer: Answer): Result {
  const { status, text } = answer
  if (isRedirect(status))
    return {
      misconfigured: true,
      message: `HTTP ${status}: a redirect cannot be followed. Give the final URL`,
    }
  const verdict = byVendor(vendor, batch, answer) ?? byStatus(answer)
  const wait = verdict.wait ?? retryAfter(answer)
  return { ...verdict, status, wait, message: `HTTP ${status} ${verdict.message ?? text}` }
}
