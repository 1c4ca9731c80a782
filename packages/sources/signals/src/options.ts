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

type Rule = [expected: string, test: (value: never) => unknown]

const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type]
const listOf = (what: string, test: (item: never) => unknown): Rule => [
  `a list of ${what}`,
  (value) => Array.isArray(value) && (value as never[]).every(test),
]
const count: Rule = ['a number above 0', (value) => typeof value === 'number' && value > 0 && value < 2 ** 31]
const hosts = listOf('host names', (host: string) => /^(\*|(\*\.)?[^*/\s]+)$/.test(host.trim()))
const selector: Rule = [
  'a CSS selector',
  (value: string) => value.trim() && !globalThis.document?.createDocumentFragment().querySelector(value),
]

const RULES: Record<keyof SignalsOptions, Rule> = {
  name: ofType('string'),
  processSignal: ofType('function'),
  sources: listOf('sources', (source) => typeof source === 'function'),
  broadcasters: listOf('objects with added or relay', (item: Broadcaster) => item.added ?? item.relay),
  maximumBufferSize: count,
  relayCount: count,
  relayInterval: count,
  allowedNetworkHosts: hosts,
  blockedNetworkHosts: hosts,
  maxBodySize: count,
  mask: selector,
  unmask: selector,
  obfuscate: ofType('function'),
  debug: ofType('boolean'),
  app: ['an object', (value) => typeof value === 'object'],
}

export function checkOptions(options: SignalsOptions): void {
  for (const [key, value] of Object.entries(options)) {
    const rule = RULES[key as keyof SignalsOptions]
    try {
      if (rule && (value === undefined || rule[1](value as never))) continue
    } catch {
      // A value of the wrong type, or a selector that does not parse.
    }
    throw new TypeError(`signals: \`${key}\` ${rule ? `must be ${rule[0]}` : 'is not an option'}`)
  }
}
