// Checks the options of `Analytics()`, and fills in their defaults.
import { defaultStorage } from '../identity/default-storage'
import { isFunction } from '../kit/objects'
import { checkOption } from '../kit/options'
import { inBrowser } from '../kit/page'
import { nearest } from '../kit/text'
import type { AnalyticsConfig } from '../types/instance'

const KNOWN = [
  'app',
  'version',
  'debug',
  'plugins',
  'storage',
  'initialUser',
  'hookTimeout',
  'loadTimeout',
  'maxHeld',
]

export interface Settings extends Required<Omit<AnalyticsConfig, 'app' | 'version' | 'debug'>> {
  /** What `getState('context')` shows of the options: all that were given but `plugins` and `storage`, and always `hookTimeout`. */
  shown: AnalyticsConfig
}

/** The app may keep keys of its own among the options, so only a near miss is worth a word. */
function warnOfNearMisses(config: object): void {
  for (const key of Object.keys(config)) {
    // Many a three-letter word is one edit from `app`.
    const meant = key.length > 3 && !KNOWN.includes(key) && nearest(key, KNOWN)
    if (meant) console.warn(`[@x] core: "${key}" is no option. Did you mean "${meant}"?`)
  }
}

export function readOptions(config: AnalyticsConfig): Settings {
  checkOption('core', 'options', config !== null, 'an object')
  const { plugins = [], storage = defaultStorage(), ...shown } = config
  if ('reducers' in shown) throw new Error('Redux reducers are not supported')
  const { hookTimeout = 5000, loadTimeout = 10_000, initialUser = {} } = shown
  const { maxHeld = inBrowser() ? 1000 : 100_000 } = shown
  warnOfNearMisses(shown)
  checkOption('core', 'plugins', isFunction(plugins?.forEach), 'a list of plugins')
  checkOption(
    'core',
    'storage',
    isFunction(storage?.getItem),
    'an object with getItem, setItem and removeItem',
  )
  checkOption('core', 'initialUser', initialUser !== null, 'an object')
  checkOption('core', 'hookTimeout', hookTimeout > 0, 'milliseconds, above 0')
  checkOption('core', 'loadTimeout', loadTimeout >= 0, 'milliseconds, 0 or more')
  checkOption('core', 'maxHeld', maxHeld >= 1, 'a number of events, 1 or more')
  return {
    plugins,
    storage,
    initialUser,
    hookTimeout,
    loadTimeout,
    maxHeld,
    shown: { ...shown, hookTimeout },
  }
}
