import { checkKeys, checkOption, MAX_DELAY } from '@x/core/kit'
import { checkSettings, type Settings } from './shape'

/** The options of `settings()`. Give `url` or `writeKey`. */
export interface SettingsOptions<Name extends string = string> {
  /** Default `settings`. */
  name?: Name
  /** Your JSON file or endpoint. In a browser it may be relative. */
  url?: string
  /** Fetches this source's settings from Segment's CDN. */
  writeKey?: string
  /** With `writeKey`: your proxy of that CDN. Default `https://cdn.segment.com`. */
  cdnUrl?: string
  /** In force when the first download fails and no copy is cached. Default `{}`. */
  defaults?: Settings
  /** How long events wait for the first download. Default 3,000. */
  timeout?: number
  /** Time between downloads; 0 stops after the first good one. Default 300,000. */
  refreshInterval?: number
  /** `fallback` (default) uses the cached copy when the first download fails; `first` starts on it at once. */
  cache?: 'fallback' | 'first' | false
  /** Destinations that are off unless `integrations` lists them, which is how Segment marks one as enabled. */
  onlyIfListed?: readonly string[]
  /** Returns the settings to use in place of these, be they downloaded, cached or the defaults. */
  edit?: (settings: Settings) => Settings
  /** Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

export type Resolved = Required<Omit<SettingsOptions, 'writeKey' | 'cdnUrl' | 'edit'>> &
  Pick<SettingsOptions, 'edit'>

const KNOWN = 'url writeKey cdnUrl defaults timeout refreshInterval cache onlyIfListed edit fetch name'.split(
  ' ',
)

const isDelay = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value <= MAX_DELAY

function isAddress(url: unknown): boolean {
  try {
    // A server may create the plugin with the page's relative address while it renders.
    return typeof url === 'string' && !!url && /^https?:$/.test(new URL(url, 'http://localhost').protocol)
  } catch {
    return false
  }
}

function addressOf(
  name: string,
  { url, writeKey, cdnUrl = 'https://cdn.segment.com' }: SettingsOptions,
): string {
  if ((url === undefined) === (writeKey === undefined))
    throw new TypeError(`${name}: give either "url" (your settings file) or "writeKey" (a Segment source)`)
  const isKey = typeof writeKey === 'string' && writeKey !== ''
  checkOption(name, 'writeKey', writeKey === undefined || isKey, 'a non-empty string')
  checkOption(name, 'cdnUrl', isAddress(cdnUrl), 'an http(s) address')
  const address = url ?? `${cdnUrl.replace(/\/$/, '')}/v1/projects/${encodeURIComponent(writeKey!)}/settings`
  checkOption(name, 'url', isAddress(address), 'an http(s) address, such as "/analytics.json"')
  return address
}

function checkDefaults(name: string, defaults: Settings = {}): Settings {
  try {
    return checkSettings(defaults)
  } catch (cause) {
    throw new TypeError(`${name}: "defaults" are malformed: ${(cause as Error).message}`, { cause })
  }
}

export function resolveOptions(options: SettingsOptions = {}): Resolved {
  const { name = 'settings', timeout = 3000, refreshInterval = 300_000, cache = 'fallback' } = options
  const { onlyIfListed = [], edit, fetch: request = (url, init) => fetch(url, init) } = options
  checkKeys(name, options, KNOWN)
  const url = addressOf(name, options)
  checkOption(name, 'timeout', isDelay(timeout) && timeout > 0, `1 to ${MAX_DELAY} milliseconds`)
  checkOption(name, 'refreshInterval', isDelay(refreshInterval), `0 (never) to ${MAX_DELAY} milliseconds`)
  checkOption(name, 'cache', [false, 'first', 'fallback'].includes(cache), '"fallback", "first" or false')
  const isList = Array.isArray(onlyIfListed) && onlyIfListed.every((item) => typeof item === 'string')
  checkOption(name, 'onlyIfListed', isList, 'a list of destination names')
  checkOption(name, 'edit', edit === undefined || typeof edit === 'function', 'a function')
  checkOption(name, 'fetch', typeof request === 'function', 'a function')
  const defaults = checkDefaults(name, options.defaults)
  return { name, url, timeout, refreshInterval, cache, onlyIfListed, edit, fetch: request, defaults }
}
