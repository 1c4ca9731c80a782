import type { Payload } from '@x/core'
import { checkOption } from '@x/core/kit'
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
  /** An event's client id. Default: that of the request's `_ga` cookie, or the anonymous id, or the user id. */
  clientId?: (payload: Payload) => string | null | undefined
  /** Whether an event joins the web session that its request's GA cookies name. Default `true`. */
  joinWebSession?: boolean
  /** Whether a request is sent again after a 429 or a 5xx. GA cannot tell a repeat. Default `true`. */
  retryServerErrors?: boolean
  /** The longest parameter value. Default 100; GA 360 takes 500. */
  maxValueLength?: number
}

export const OPTION_KEYS = [
  'measurementId',
  'apiSecret',
  'endpoint',
  'validate',
  'clientId',
  'joinWebSession',
  'retryServerErrors',
  'maxValueLength',
]

/** Throws at the first bad option. No message repeats a value, since a secret may be in the wrong one. */
export function checkOptions(name: string, options: Partial<GoogleAnalyticsServerOptions>): void {
  const {
    measurementId,
    apiSecret,
    endpoint,
    clientId,
    joinWebSession = true,
    maxValueLength = 100,
  } = options
  // A DOM inside Node, as in a test runner, is no browser.
  if (typeof document !== 'undefined' && !globalThis.process?.versions?.node) {
    throw new Error(
      `${name}: the server entry would expose "apiSecret" in a browser; import @x/google-analytics`,
    )
  }
  checkOption(
    name,
    'measurementId',
    typeof measurementId === 'string' && /^G-[\w-]+$/.test(measurementId),
    'one GA4 id, such as "G-XXXXXXX"',
  )
  checkOption(
    name,
    'apiSecret',
    typeof apiSecret === 'string' && /^\S+$/.test(apiSecret),
    "the secret from the stream's Measurement Protocol settings in GA",
  )
  checkOption(
    name,
    'endpoint',
    endpoint === undefined || (/^https?:\/\/[^@?#]+$/.test(endpoint) && URL.canParse(endpoint)),
    'an http(s) address with no query or password, such as "https://region1.google-analytics.com"',
  )
  checkOption(
    name,
    'clientId',
    clientId === undefined || typeof clientId === 'function',
    'a function of the payload',
  )
  checkOption(name, 'joinWebSession', typeof joinWebSession === 'boolean', 'true or false')
  checkOption(
    name,
    'maxValueLength',
    Number.isInteger(maxValueLength) && maxValueLength > 0,
    'a positive whole number',
  )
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
