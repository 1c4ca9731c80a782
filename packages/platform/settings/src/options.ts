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
  /** Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

export type Resolved = Required<Omit<SettingsOptions, 'writeKey' | 'cdnUrl'>>

/** The longest delay that `setTimeout` takes; past it the timer fires at once. */
const MAX_DELAY = 2 ** 31 - 1

const KNOWN = 'url writeKey cdnUrl defaults timeout refreshInterval cache onlyIfListed fetch name'.split(' ')

function isAddress(url: unknown): boolean {
  try {
    // A server may create the plugin with the page's relative address while it renders.
    return typeof url === 'string' && !!url && /^https?:$/.test(new URL(url, 'http://localhost').protocol)
  } catch {
    return false
  }
}

export function resolveOptions(options: SettingsOptions = {}): Resolved {
  const { name = 'settings', writeKey, cdnUrl = 'https://cdn.segment.com', onlyIfListed = [] } = options
  const { timeout = 3000, refreshInterval = 300_000, cache = 'fallback', defaults = {} } = options
  const { fetch: request = (url, init) => fetch(url, init) } = options
  const demand = (holds: boolean, problem: string): void => {
    if (!holds) throw new TypeError(`${name}: ${problem}`)
  }
  const isDelay = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value <= MAX_DELAY

  // A bare address or key has no options to name, and gets the next message.
  for (const option in typeof options === 'object' ? options : {})
    demand(KNOWN.includes(option), `"${option}" must be one of ${KNOWN.join(', ')}`)
  demand(
    (options.url === undefined) !== (writeKey === undefined),
    'give either "url" (your settings file) or "writeKey" (a Segment source)',
  )
  demand(
    writeKey === undefined || (typeof writeKey === 'string' && !!writeKey),
    '"writeKey" must be a non-empty string',
  )
  demand(isAddress(cdnUrl), '"cdnUrl" must be an http(s) address')
  const url =
    options.url ?? `${cdnUrl.replace(/\/$/, '')}/v1/projects/${encodeURIComponent(writeKey!)}/settings`
  demand(isAddress(url), '"url" must be an http(s) address, such as "/analytics.json"')
  demand(isDelay(timeout) && timeout > 0, `"timeout" must be 1 to ${MAX_DELAY} milliseconds`)
  demand(isDelay(refreshInterval), `"refreshInterval" must be 0 (never) to ${MAX_DELAY} milliseconds`)
  demand([false, 'first', 'fallback'].includes(cache), '"cache" must be "fallback", "first" or false')
  demand(
    Array.isArray(onlyIfListed) && onlyIfListed.every((item) => typeof item === 'string'),
    '"onlyIfListed" must be a list of destination names',
  )
  demand(typeof request === 'function', '"fetch" must be a function')
  try {
    const checked = checkSettings(defaults)
    return { name, url, timeout, refreshInterval, cache, onlyIfListed, fetch: request, defaults: checked }
  } catch (cause) {
    throw new TypeError(`${name}: "defaults" are malformed: ${(cause as Error).message}`, { cause })
  }
}
