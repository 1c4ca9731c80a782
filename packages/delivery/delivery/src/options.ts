// Checks a destination's options, and fills in the defaults.
import { checkKeys, checkOption } from '@x/core/kit'
import { indexedDbStore } from './stores/indexed-db'
import { memoryStore } from './stores/memory'
import type { DeliveryOptions, DirectVendor, Vendor } from './types/destination'

/** The options with their defaults. `fetch` has none here, since that depends on the runtime. */
export interface Settings extends Required<Omit<DeliveryOptions, 'name' | 'fetch'>> {
  /** The options that the user or the vendor has set. */
  chosen: DeliveryOptions
}

const DAY = 86_400_000

const ADDRESS = /^(https?:\/\/[\p{L}\w.:[\]-]+(?=[/?]|$)|\/)\S*$/iu

/** Returns `value` if it is text that is not blank, and otherwise throws an error that names the option. */
export function requireText(plugin: string, option: string, value: unknown): string {
  checkOption(plugin, option, typeof value === 'string' && value.trim(), 'a non-empty string')
  return value.trim()
}

/** Returns `value` if it is one of `choices`, and otherwise throws an error that names the option and lists them. */
export function requireChoice<const Choice>(
  plugin: string,
  option: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  checkOption(plugin, option, choices.includes(value as Choice), `one of ${JSON.stringify(choices)}`)
  return value as Choice
}

function isAddress(url: string): boolean {
  try {
    return ADDRESS.test(url) && !!new URL(url, 'https://localhost')
  } catch {
    // That error carries the URL, whose query may be a secret.
    return false
  }
}

/**
 * Returns `value` if it is an http(s) URL or starts with `/`, and otherwise throws an error that names the option.
 * With `path`, the value is a host, whose scheme defaults to https, and `path` is appended to it.
 */
export function requireUrl(plugin: string, option: string, value: unknown, path?: string): string {
  let url = requireText(plugin, option, value)
  if (path !== undefined) url = (/^\/|:\//.test(url) ? '' : 'https://') + url.replace(/\/+$/, '') + path
  checkOption(plugin, option, isAddress(url), 'an http(s) URL without credentials, or a /path')
  return url
}

export function readSettings(
  name: string,
  vendor: Vendor | DirectVendor,
  options: DeliveryOptions,
): Settings {
  const hasIndexedDb = 'indexedDB' in globalThis
  const numbers = {
    flushAt: 20,
    flushInterval: 10_000,
    batchSize: options.flushAt ?? Infinity,
    concurrency: 1,
    requestTimeout: 10_000,
    retryDelay: 500,
    maxRetryDelay: 60_000,
    maxQueued: 100_000,
    maxQueuedBytes: hasIndexedDb ? 5e6 : 5e7,
    maxAge: 7 * DAY,
  }
  const keys = Object.keys(numbers) as (keyof typeof numbers)[]
  if (vendor.optionKeys) {
    const known = [...vendor.optionKeys, ...keys, 'name', 'store', 'fetch', 'compress']
    checkKeys(name, options, known, vendor.onUnknownOption ?? 'warn')
  }
  const chosen: DeliveryOptions = { ...vendor.defaults }
  for (const key of keys) {
    chosen[key] = options[key] ?? chosen[key]
    const value = chosen[key] ?? numbers[key]
    const least = key === 'flushInterval' ? 0 : 1
    checkOption(name, key, Math.floor(value) === value && value >= least, `a whole number, ${least} or more`)
    numbers[key] = value
  }
  const batchSize = Math.min(numbers.batchSize, vendor.limits.batchSize)
  return { ...numbers, batchSize, chosen, ...readMeans(name, options, hasIndexedDb) }
}

function readMeans(
  name: string,
  options: DeliveryOptions,
  hasIndexedDb: boolean,
): Pick<Settings, 'store' | 'compress'> {
  // A `fetch` of the user's own may take the body for text.
  const { store = hasIndexedDb ? indexedDbStore() : memoryStore(), fetch, compress = !fetch } = options
  checkOption(name, 'store', typeof store?.open === 'function', 'a store, such as memoryStore()')
  checkOption(name, 'fetch', fetch == null || typeof fetch === 'function', 'a function')
  return { store, compress: requireChoice(name, 'compress', compress, [true, false]) }
}
