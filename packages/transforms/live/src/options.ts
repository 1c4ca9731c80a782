import type { KeyValueStorage } from '@x/core'
import { checkKeys, checkOption, isObject } from '@x/core/kit'
import { INTEGRITY } from './bundle/integrity'

/** The options of `live()`. */
export interface LiveOptions<Name extends string = string> {
  /** Default `live`. */
  name?: Name
  /** Where the script is. Without it, the `edgeFunction` of `@x/settings` says. */
  url?: string
  /** JavaScript source to run when there is neither a download nor a cached copy. */
  fallback?: string
  /** Pins the script: settings that offer another version are ignored, and a cached copy of this one is not downloaded again. */
  version?: number | string
  /** The script's hash, as in an `integrity` attribute: `sha256-<base64>`. No other download or cached copy runs. */
  integrity?: string
  /** Fails events while no script runs, instead of passing them on unchanged. */
  required?: boolean
  /** How long the first events wait for settings and the download, before the cached copy or the fallback runs. Default 3,000. */
  waitTimeout?: number
  /** How long the script may run on one event. Default 250. */
  timeLimit?: number
  /** The sandbox's whole memory, in bytes. Default 64 MiB; at least 16 MiB. */
  memoryLimit?: number
  /** Where the last good copy is kept, or `false` for nowhere. Default: the instance's storage. */
  cache?: KeyValueStorage | false
  /** The address of a bundled `@x/live/worker`, for bundlers that do not find workers themselves. */
  workerUrl?: string | URL
  /** Default: the global `fetch`. */
  fetch?: typeof fetch
}

export type Options = LiveOptions &
  Required<Pick<LiveOptions, 'name' | 'waitTimeout' | 'timeLimit' | 'memoryLimit'>>

const MIB = 2 ** 20
const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const between = (least: number, most: number) => (value: unknown) =>
  typeof value === 'number' && value >= least && value <= most

const RULES: Record<keyof LiveOptions, [expected: string, test: (value: unknown) => boolean]> = {
  name: ['a string that is not empty', isText],
  url: ["the script's address, as a string", isText],
  fallback: ['JavaScript source, as a string', (value) => typeof value === 'string'],
  version: ['a number or a string', (value) => isText(value) || Number.isFinite(value)],
  integrity: [
    '"sha256-<base64>", or the same with sha384 or sha512',
    (value) => isText(value) && INTEGRITY.test(value),
  ],
  required: ['true or false', (value) => typeof value === 'boolean'],
  waitTimeout: ['milliseconds, from 0 to 60000', between(0, 60_000)],
  timeLimit: ['milliseconds, from 1 to 60000', between(1, 60_000)],
  memoryLimit: ['bytes, from 16 MiB to 2 GiB', between(16 * MIB, 2048 * MIB)],
  cache: [
    'false, or an object with getItem, setItem and removeItem',
    (value) => value === false || ['getItem', 'setItem', 'removeItem'].every((key) => key in Object(value)),
  ],
  workerUrl: ['a string or a URL', (value) => isText(value) || value instanceof URL],
  fetch: ['a function', (value) => typeof value === 'function'],
}

export function readOptions(options: LiveOptions): Options {
  if (!isObject(options as unknown)) throw new TypeError('live: pass an object, such as { url }')
  const label = isText(options.name) ? options.name : 'live'
  checkKeys(label, options, Object.keys(RULES))
  for (const [key, [expected, test]] of Object.entries(RULES)) {
    const value = options[key as keyof LiveOptions]
    checkOption(label, key, value === undefined || test(value), expected)
  }
  const { name = 'live', waitTimeout = 3000, timeLimit = 250, memoryLimit = 64 * MIB } = options
  return { ...options, name, waitTimeout, timeLimit, memoryLimit }
}
