import { checkKeys, checkOption } from '@x/core/kit'
import { UNSENT_EVENTS } from './keys'

/** The options of `cookieStorage()`. */
export interface CookieStorageOptions<Name extends string = string> {
  /** Default `cookie-storage`. */
  name?: Name
  /** The domain whose subdomains share the cookies, or `false` for this host only. Default: the widest allowed. */
  domain?: string | false
  /** How long a cookie lasts after it was last written. Default one year. */
  maxAge?: number
  /** Default `Lax`. */
  sameSite?: 'Lax' | 'Strict' | 'None'
  /** Default: whether the page is on HTTPS, and always with `sameSite: 'None'`. */
  secure?: boolean
  /** Storage keys to keep in cookies, beside the ids, the consent choice, the session and the attribution. */
  keys?: readonly string[]
}

/** Throws for the first option that no browser would accept. */
export function checkOptions(name: string, options: CookieStorageOptions): void {
  const { domain = false, maxAge = 1000, sameSite = 'Lax', secure = true, keys = [] } = options
  const expect = (isValid: boolean, option: string, expected: string): void =>
    checkOption(name, option, isValid, expected)
  checkKeys(name, options, ['domain', 'maxAge', 'sameSite', 'secure', 'keys', 'name'])
  expect(
    domain === false || (typeof domain === 'string' && /^\.?[\w-]+(\.[\w-]+)*$/.test(domain)),
    'domain',
    'false or a domain such as "example.com", with no scheme, port or path',
  )
  expect(Number.isFinite(maxAge) && maxAge >= 1000, 'maxAge', 'a number of milliseconds, 1000 or more')
  expect(['Lax', 'Strict', 'None'].includes(sameSite), 'sameSite', '"Lax", "Strict" or "None"')
  expect(
    secure === true || (secure === false && sameSite !== 'None'),
    'secure',
    'a boolean, and true with sameSite "None"',
  )
  expect(
    Array.isArray(keys) && keys.every((key) => typeof key === 'string' && /^[\w.-]+$/.test(key)),
    'keys',
    'a list of cookie names: letters, digits, "_", "." and "-"',
  )
  if (keys.includes(UNSENT_EVENTS))
    console.warn(`[@x] ${name}: "${UNSENT_EVENTS}" holds unredacted events, so it stays out of cookies`)
}
