import type { DeliveryOptions, Vendor } from './types/destination'
import { indexedDbStore } from './stores/indexed-db'
import { memoryStore } from './stores/memory'

/** The options, with every default filled in. */
export type Settings = Required<Omit<DeliveryOptions, 'name'>>

const ADDRESS = /^(https?:\/\/[\p{L}\w.:[\]-]+(?=[/?]|$)|\/)\S*$/iu

/** The value is left out, because it may be a secret. */
function refuse(plugin: string, option: string, expected: string): never {
  throw new TypeError(`${plugin}: "${option}" must be ${expected}`)
}

/** Returns `value` if it is text that is not blank, and otherwise throws an error that names the option. */
export const requireText = (plugin: string, option: string, value: unknown): string =>
  typeof value === 'string' && value.trim() ? value.trim() : refuse(plugin, option, 'a non-empty string')

/** Returns `value` if it is one of `choices`, and otherwise throws an error that names the option and lists them. */
export const requireChoice = <const Choice>(
  plugin: string,
  option: string,
  value: unknown,
  choices: readonly Choice[],
): Choice =>
  choices.includes(value as Choice)
    ? (value as Choice)
    : refuse(plugin, option, `one of ${JSON.stringify(choices)}`)

/**
 * Returns `value` if it is an http(s) URL or starts with `/`, and otherwise throws an error that names the option.
 * With `path`, the value is a host, whose scheme defaults to https, and `path` is appended to it.
 */
export function requireUrl(plugin: string, option: string, value: unknown, path?: string): string {
  let url = requireText(plugin, option, value)
  if (path !== undefined) url = (/^\/|:\//.test(url) ? '' : 'https://') + url.replace(/\/+$/, '') + path
  try {
    if (ADDRESS.test(url) && new URL(url, 'https://localhost')) return url
  } catch {
    // That error carries the URL, whose query may be a secret.
  }
  return refuse(plugin, option, 'an http(s) URL without credentials, or a /path')
}

export function withDefaults(name: string, vendor: Vendor, options: DeliveryOptions): Settings {
  const inBrowser = 'indexedDB' in globalThis
  const numbers = {
    flushAt: 20,
    flushInterval: 10_000,
    batchSize: options.flushAt ?? Infinity,
    concurrency: 1,
    requestTimeout: 10_000,
    retryDelay: 500,
    maxRetryDelay: 60_000,
    maxQueued: 100_000,
    maxQueuedBytes: inBrowser ? 5e6 : 5e7,
    maxAge: 7 * 86_400_000,
    ...vendor.defaults,
  }
  for (const option of Object.keys(numbers) as (keyof typeof numbers)[]) {
    const value = options[option] ?? numbers[option]
    const least = option === 'flushInterval' ? 0 : 1
    if (Math.floor(value) !== value || value < least) refuse(name, option, `a whole number, ${least} or more`)
    numbers[option] = value
  }
  const {
    store = inBrowser ? indexedDbStore() : memoryStore(),
    fetch = (url, init) => globalThis.fetch(url, init),
  } = options
  if (typeof store?.open !== 'function') refuse(name, 'store', 'a store, such as memoryStore()')
  if (typeof fetch !== 'function') refuse(name, 'fetch', 'a function')
  return { ...numbers, batchSize: Math.min(numbers.batchSize, vendor.limits.batchSize), store, fetch }
}
