import { checkKeys, checkOption } from '@x/core/kit'
import { obfuscate } from './privacy'
import type { Broadcaster } from './relay'
import type { ScriptAnalytics } from './script/analytics'
import type { Signals } from './script/buffer'
import type { SignalSource } from './sources/source'
import type { Signal, SignalContext } from './types'

/** Turns signals into events. It is called once for each signal, in order. */
export type ProcessSignal = (
  signal: Signal,
  tools: { analytics: ScriptAnalytics; signals: Signals },
) => unknown

/** The options of `signals()`. */
export interface SignalsOptions<Name extends string = string> {
  /** Default `signals`. */
  name?: Name
  processSignal?: ProcessSignal
  /** What to capture. Default: all five sources. */
  sources?: readonly SignalSource[]
  /** Default: none, so no signal leaves the device. */
  broadcasters?: readonly Broadcaster[]
  /** Default 1,000. */
  maximumBufferSize?: number
  /** Broadcasters relay when this many signals wait. Default 20. */
  relayCount?: number
  /** And at the latest this long after the first of them. Default 60,000. */
  relayInterval?: number
  /** Hosts whose requests are captured, with their subdomains. Default `['*']`. */
  allowedNetworkHosts?: readonly string[]
  /** Hosts whose requests are never captured, with their subdomains. */
  blockedNetworkHosts?: readonly string[]
  /** A longer body or stored value is left out. Default 65,536. */
  maxBodySize?: number
  /** A selector for elements of which, with all inside them, only the tag name is captured. `[data-private]` always is one. */
  mask?: string
  /** A selector for fields, or their containers, whose values are captured. Passwords and card fields never are. */
  unmask?: string
  /** Makes the copy that leaves the device. Default: `obfuscate`. */
  obfuscate?: (signal: Signal) => Signal
  /** Broadcasts without obfuscation, and switches the Segment broadcaster on. Default: the instance's `debug`. */
  debug?: boolean
  /** Default: the instance's `app` and `version`. */
  app?: SignalContext['app']
}

/** With the defaults, except that of `debug`, which is the instance's. */
export type Options = Required<Omit<SignalsOptions, 'debug'>> & Pick<SignalsOptions, 'debug'>

/** Each default also gives its option's type. */
const DEFAULTS: Options = {
  name: 'signals',
  processSignal() {},
  sources: [],
  broadcasters: [],
  maximumBufferSize: 1000,
  relayCount: 20,
  relayInterval: 60_000,
  allowedNetworkHosts: ['*'],
  blockedNetworkHosts: [],
  maxBodySize: 65_536,
  mask: '',
  unmask: '',
  obfuscate,
  debug: false,
  app: {},
}

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value)

function checkValue(key: keyof Options, value: unknown): void {
  const check = (isValid: unknown, expected: string): void => checkOption('signals', key, isValid, expected)
  const type = typeOf(DEFAULTS[key])
  check(type === typeOf(value), `of type ${type}`)
  // A timer cannot be set for much longer.
  if (typeof value === 'number') check(value > 0 && value < 2e9, 'above 0 and below 2e9')
  // Throws for a selector that does not parse.
  if (key.endsWith('mask')) globalThis.document?.querySelector(value as string)
  // A URL would match no host, and so block nothing.
  if (key.endsWith('Hosts')) check(!String(value).includes('/'), 'host names')
  if (key === 'broadcasters')
    for (const to of value as Broadcaster[]) check(to?.added ?? to?.relay, 'objects with added or relay')
}

export function readOptions(options: SignalsOptions): Options {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  checkKeys('signals', given, Object.keys(DEFAULTS))
  for (const [key, value] of Object.entries(given)) checkValue(key as keyof Options, value)
  return { ...DEFAULTS, debug: undefined, ...given }
}
