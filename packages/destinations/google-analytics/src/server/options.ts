import type { Payload } from '@x/core'
import type { DeliveryOptions } from '@x/delivery'

/** The options of `googleAnalytics()` on a server. */
export interface GoogleAnalyticsServerOptions<Name extends string = string> extends DeliveryOptions<Name> {
  /** The id of a GA4 web stream, such as `G-XXXXXXX`. */
  measurementId: string
  /** That stream's Measurement Protocol API secret. */
  apiSecret: string
  /** An origin, such as `https://region1.google-analytics.com`, or a full address. Default: Google's global host. */
  endpoint?: string
  /** Posts to the validation endpoint, which records nothing, and reports each event that it faults. */
  validate?: boolean
  /** An event's client id, such as the one from the `_ga` cookie. Default: the anonymous id, or else the user id. */
  clientId?: (payload: Payload) => string | null | undefined
  /** Sends a request again after a 429 or a 5xx, which Google advises against: it may count twice. */
  retryServerErrors?: boolean
  /** The longest parameter value. Default 100; GA 360 takes 500. */
  maxValueLength?: number
}

/** Throws at the first bad option. No message repeats a value, since a secret may be in the wrong one. */
export function checkOptions(name: string, options: Partial<GoogleAnalyticsServerOptions>): void {
  const expect = (valid: boolean, option: string, expected: string): void => {
    if (!valid) throw new TypeError(`${name}: "${option}" must be ${expected}`)
  }
  const { measurementId, apiSecret, endpoint, clientId, maxValueLength = 100 } = options
  // A DOM inside Node, as in a test runner, is no browser.
  if (typeof document !== 'undefined' && !globalThis.process?.versions?.node) {
    throw new Error(
      `${name}: the server entry would expose "apiSecret" in a browser; import @x/google-analytics`,
    )
  }
  expect(
    typeof measurementId === 'string' && /^G-[\w-]+$/.test(measurementId),
    'measurementId',
    'one GA4 id, such as "G-XXXXXXX"',
  )
  expect(
    typeof apiSecret === 'string' && /^\S+$/.test(apiSecret),
    'apiSecret',
    "the secret from the stream's Measurement Protocol settings in GA",
  )
  expect(
    endpoint === undefined || (/^https?:\/\/[^@?#]+$/.test(endpoint) && URL.canParse(endpoint)),
    'endpoint',
    'an http(s) address with no query or password, such as "https://region1.google-analytics.com"',
  )
  expect(clientId === undefined || typeof clientId === 'function', 'clientId', 'a function of the payload')
  expect(Number.isInteger(maxValueLength) && maxValueLength > 0, 'maxValueLength', 'a positive whole number')
}

/** Where requests go, before the query. */
export function collectUrl({
  endpoint = 'https://www.google-analytics.com',
  validate,
}: GoogleAnalyticsServerOptions): string {
  const { origin, pathname } = new URL(endpoint)
  const path = pathname === '/' ? '/mp/collect' : pathname
  if (!validate) return origin + path
  const debugPath = path.replace(/(\/debug)?\/mp\/collect$/, '/debug/mp/collect')
  return origin + (debugPath.includes('/debug/') ? debugPath : `/debug${path}`)
}
