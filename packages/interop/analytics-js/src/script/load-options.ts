// The options of the snippet's `load`.
import type { Data } from '@x/core'
import { nearest } from '@x/core/kit'
import type { Settings, SettingsOptions } from '@x/settings'
import type { SegmentPlugin } from '../types'

export interface LoadOptions {
  integrations?: Data
  plugins?: SegmentPlugin[]
  disable?: boolean | ((settings: Settings) => unknown)
  disableClientPersistence?: boolean
  initialPageview?: boolean
  updateCDNSettings?: (settings: Settings) => Settings
  /** Not one of Segment's: the options of `@x/settings`, or false to fetch none. */
  settings?: SettingsOptions | false
}

const KNOWN: (keyof LoadOptions)[] = [
  'integrations',
  'plugins',
  'disable',
  'disableClientPersistence',
  'initialPageview',
  'updateCDNSettings',
  'settings',
]

/** An unknown key is more often one of Segment's other options than a typo, so it does not list the known ones. */
export function warnOfUnknownOptions(options: LoadOptions): void {
  for (const key in options) {
    if (KNOWN.includes(key as keyof LoadOptions)) continue
    const meant = nearest(key, KNOWN)
    const hint = meant ? `. Did you mean "${meant}"?` : ''
    console.warn(`analytics-js: the load option "${key}" is not supported${hint}`)
  }
}
