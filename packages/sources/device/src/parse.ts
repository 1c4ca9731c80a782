// Tells the browser, OS and device from a user agent and its Client Hints.
import { truncate } from '@x/core/kit'
import Bowser from 'bowser'
import { isbot } from 'isbot'
import type { ClientHints, DeviceContext } from './context'

export type Parsed = Pick<DeviceContext, 'browser' | 'os' | 'device' | 'bot'>

/** Real user agents are shorter, and the parser's time grows faster than its input. */
const MAX_LENGTH = 500

/** A server sees few user agents often. At this many the cache starts afresh. */
const MAX_CACHED = 1000

/** The first major `platformVersion` of Windows 11. */
const WINDOWS_11 = 13

const BROWSER = /^(Mozilla|Opera)\//
const CRAWLER = /bot\b|crawl|spider|^Mediapartners/i
/** What Apple's and Android's HTTP stacks say for an app, whatever that is called. */
const NATIVE_APP = /\b(CFNetwork|Dalvik)\//
const TELEVISION = /smart-?tv|\b(google|android|apple|hbb) ?tv\b|\bAFT[A-Z]|\bCrKey\b|\bBRAVIA\b/i

/** Leaves out what is not known, so that it hides nothing when merged. */
const known = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value)) as Fields

/** Browsers have frozen the OS version in the user agent, so a hint is preferred. */
function toOs({ name, version, versionName }: Bowser.Parser.OSDetails, hints?: ClientHints): Parsed['os'] {
  name ||= hints?.platform === 'Unknown' ? undefined : hints?.platform
  if (!name) return undefined
  const hinted = hints?.platform === name && name !== 'Linux' ? hints.platformVersion : undefined
  if (name !== 'Windows') return known({ name, version: hinted ?? version })
  // For Windows the hint is the version of an API, and 0 before Windows 10.
  const major = parseInt(hinted ?? '0')
  if (major > 0) return { name, version: major >= WINDOWS_11 ? '11' : '10' }
  return known({ name, version: versionName ?? version })
}

/** Android's browsers say "Mobile" on a phone only. Its apps say neither, which makes none of them a tablet. */
function typeOf(userAgent: string, { type }: Bowser.Parser.PlatformDetails): string | undefined {
  if (!userAgent.includes('Android') || /Mobi|Opera Mini|Tablet/i.test(userAgent)) return type
  return BROWSER.test(userAgent) ? 'tablet' : undefined
}

function toDevice(
  userAgent: string,
  platform: Bowser.Parser.PlatformDetails,
  hints?: ClientHints,
): Parsed['device'] {
  if (platform.type === 'bot') return undefined
  const handheld = hints?.mobile ? 'mobile' : typeOf(userAgent, platform)
  const type = (TELEVISION.test(userAgent) ? 'tv' : handheld) as NonNullable<Parsed['device']>['type']
  const device = known({ type, manufacturer: platform.vendor, model: hints?.model ?? platform.model })
  return Object.keys(device).length ? device : undefined
}

function parse(userAgent: string, hints?: ClientHints): Parsed {
  const { browser, os, platform } = Bowser.parse(userAgent, hints)
  const isBrowser = BROWSER.test(userAgent)
  // `isbot` also takes SDKs, HTTP libraries and webhooks for bots, but those carry real people's events.
  const isCrawler = platform.type === 'bot' || (CRAWLER.test(userAgent) && !NATIVE_APP.test(userAgent))
  const isBot = (isBrowser || isCrawler) && isbot(userAgent)
  return known({
    browser: isBrowser && browser.name ? known({ name: browser.name, version: browser.version }) : undefined,
    os: toOs(os, hints),
    device: toDevice(userAgent, platform, hints),
    bot: isBot || undefined,
  })
}

/** Makes a parser that remembers its results. They are shared, so copy what you hand on. */
export function createParser(): (userAgent: string, hints?: ClientHints) => Parsed {
  const cache = new Map<string, Parsed>()
  return (given, hints) => {
    const userAgent = truncate(given, MAX_LENGTH)
    const key = JSON.stringify([userAgent, hints])
    let parsed = cache.get(key)
    if (!parsed) {
      if (cache.size >= MAX_CACHED) cache.clear()
      cache.set(key, (parsed = parse(userAgent, hints)))
    }
    return parsed
  }
}
