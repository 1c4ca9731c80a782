// The options of `collector()`, their defaults and their checks.
import { checkKeys, checkOption, isObject } from '@x/core/kit'

/** One site, app or server that may send events. */
export interface CollectorSource {
  /** What its clients send to name themselves. A trusted key is a secret. */
  writeKey: string
  /** The pages that may use the key, such as `https://shop.example` or `https://*.shop.example`. Default: any. */
  origins?: readonly string[]
  /** Whether it may state a visitor's address and a time of receipt, at any rate. For your own servers. */
  trusted?: boolean
  /** Becomes `meta.source` of its events. */
  name?: string
}

export interface ProxyOptions {
  /** Its addresses or CIDR ranges, or `any` if nothing else can reach the collector. */
  from: readonly string[] | 'any'
  /** The header in which it gives the client's address. Default `x-forwarded-for`. */
  header?: string
}

export interface CookieOptions {
  /** The domain whose subdomains share the cookie, or `false` for this host only. Default: the widest allowed. */
  domain?: string | false
  /** In milliseconds. Default one year. */
  maxAge?: number
  /** Default `Lax`. */
  sameSite?: 'Lax' | 'Strict' | 'None'
  /** Default: whether the page is on HTTPS, and always with `sameSite: 'None'`. */
  secure?: boolean
}

export interface Limits {
  /** The largest body, before and after inflating. Default 1 MiB. */
  requestBytes: number
  /** The largest event, as JSON. Default 32 KiB. */
  eventBytes: number
  /** The most events in a request. Default 2,500. */
  batchSize: number
  /** How deep objects and arrays may nest in an event. Default 20, at most 30. */
  depth: number
  /** How many events a second one address may send, with ten seconds' worth at once. Default 2,000. */
  eventsPerSecond: number
  /** How many milliseconds a body may take to arrive. Default 10,000. */
  bodyTimeout: number
  /** How many milliseconds the steps and destinations may take to accept a request's events. Default 8,000. */
  acceptTimeout: number
  /** The total size of the large bodies that are being read or answered. Default 32 MiB. */
  pendingBytes: number
  /** For how many milliseconds a message id is not passed on again. Default one hour. */
  resendWindow: number
  /** How many of a source's latest ids are remembered for that, at least. Default 100,000. */
  resendIds: number
}

/** The options of `collector()`. */
export interface CollectorOptions<Name extends string = string> {
  sources: readonly CollectorSource[]
  /** The proxy in front of the collector. Without one, forwarded headers are ignored. */
  proxy?: ProxyOptions
  /** Sets the visitor's anonymous id as a first-party cookie. Default `false`. */
  cookie?: boolean | CookieOptions
  /** The collector's public address, to which browser SDKs are told to send. Default: the one that they asked. */
  url?: string
  limits?: Partial<Limits>
  /** Default `collector`. */
  name?: Name
}

const KIB = 1024
const MIB = 1024 * KIB

const DEFAULT_LIMITS: Limits = {
  requestBytes: MIB,
  eventBytes: 32 * KIB,
  batchSize: 2500,
  depth: 20,
  eventsPerSecond: 2000,
  bodyTimeout: 10_000,
  // Segment's Node SDK and our own destinations give up after 10 s.
  acceptTimeout: 8000,
  pendingBytes: 32 * MIB,
  resendWindow: 60 * 60 * 1000,
  resendIds: 100_000,
}

/** The core copies 32 levels, and steps need some room to wrap what they are given. */
const MAX_DEPTH = 30

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isOptional = (value: unknown, type: string): boolean => value === undefined || typeof value === type

export function readLimits(name: string, given: Partial<Limits> = {}): Limits {
  checkOption(name, 'limits', isObject(given), 'an object')
  checkKeys(`${name}: limits`, given, Object.keys(DEFAULT_LIMITS))
  const limits = { ...DEFAULT_LIMITS }
  for (const key of Object.keys(limits) as (keyof Limits)[]) {
    const value = given[key] ?? limits[key]
    checkOption(name, `limits.${key}`, typeof value === 'number' && value >= 1, 'a number, 1 or more')
    limits[key] = value
  }
  checkOption(name, 'limits.depth', limits.depth <= MAX_DEPTH, `at most ${MAX_DEPTH}`)
  checkOption(
    name,
    'limits.pendingBytes',
    limits.pendingBytes >= 2 * limits.requestBytes,
    'at least twice "limits.requestBytes"',
  )
  return limits
}

function checkSource(name: string, source: CollectorSource, at: string): void {
  checkOption(name, at, isObject(source), 'an object such as { writeKey: "web" }')
  checkKeys(`${name}: ${at}`, source, ['writeKey', 'origins', 'trusted', 'name'])
  checkOption(
    name,
    `${at}.writeKey`,
    isText(source.writeKey) && /^[!-9;-~]+$/.test(source.writeKey),
    'non-empty ASCII text with no space or colon',
  )
  checkOption(name, `${at}.trusted`, isOptional(source.trusted, 'boolean'), 'true or false')
  checkOption(name, `${at}.name`, source.name === undefined || isText(source.name), 'non-empty text')
  const { origins = [] } = source
  checkOption(
    name,
    `${at}.origins`,
    Array.isArray(origins) && origins.every(isOrigin),
    'a list of origins such as "https://shop.example" or "https://*.shop.example", with no path',
  )
}

/** Apps in a web view have schemes of their own, such as `capacitor://localhost`. */
const isOrigin = (value: unknown): boolean =>
  typeof value === 'string' && /^[a-z][\w+.-]*:\/\/(\*\.)?[^\s/*?#@]+\/?$/i.test(value) && URL.canParse(value)

function checkProxy(name: string, proxy: ProxyOptions): void {
  checkOption(name, 'proxy', isObject(proxy), 'an object such as { from: ["10.0.0.0/8"] }')
  checkKeys(`${name}: proxy`, proxy, ['from', 'header'])
  const { from, header = 'x-forwarded-for' } = proxy
  const isList = Array.isArray(from) && from.every(isText)
  checkOption(name, 'proxy.from', from === 'any' || isList, '"any" or a list of addresses and CIDR ranges')
  checkOption(
    name,
    'proxy.header',
    isText(header) && /^(?!forwarded$)[\w-]+$/i.test(header),
    'the name of a header that holds plain addresses, such as "x-real-ip"',
  )
}

function checkCookie(name: string, cookie: CookieOptions): void {
  checkOption(name, 'cookie', isObject(cookie), 'true, false or an object')
  checkKeys(`${name}: cookie`, cookie, ['domain', 'maxAge', 'sameSite', 'secure'])
  const { domain = false, maxAge = 1000, sameSite = 'Lax', secure = true }: CookieOptions = cookie
  checkOption(
    name,
    'cookie.domain',
    domain === false || (isText(domain) && /^\.?[\w-]+(\.[\w-]+)*$/.test(domain)),
    'false or a domain such as "example.com", with no scheme, port or path',
  )
  checkOption(name, 'cookie.maxAge', Number.isFinite(maxAge) && maxAge >= 1000, '1000 milliseconds or more')
  checkOption(name, 'cookie.sameSite', ['Lax', 'Strict', 'None'].includes(sameSite), 'Lax, Strict or None')
  checkOption(
    name,
    'cookie.secure',
    secure === true || (secure === false && sameSite !== 'None'),
    'a boolean, and true with sameSite "None"',
  )
}

export function checkOptions(name: string, options: CollectorOptions): void {
  checkKeys(name, options, ['sources', 'proxy', 'cookie', 'url', 'limits', 'name'])
  const { sources, proxy, cookie = false, url } = options ?? {}
  checkOption(name, 'sources', Array.isArray(sources) && sources.length, 'a list such as [{ writeKey }]')
  for (const [index, source] of sources.entries()) {
    checkSource(name, source, `sources[${index}]`)
    const isFirst = sources.findIndex(({ writeKey }) => writeKey === source.writeKey) === index
    checkOption(name, `sources[${index}].writeKey`, isFirst, 'different from those of the other sources')
  }
  if (proxy !== undefined) checkProxy(name, proxy)
  if (typeof cookie !== 'boolean') checkCookie(name, cookie)
  const isUrl = url === undefined || (/^https?:\/\/[^?#]+$/.test(url) && URL.canParse(url))
  checkOption(name, 'url', isUrl, 'an http(s) URL such as "https://t.shop.example"')
}
