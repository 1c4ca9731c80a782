import type { Data } from '@x/core'
import { checkKeys, checkOption } from '@x/core/kit'

/** The options of `googleAnalytics()` in a browser. */
export interface GoogleAnalyticsOptions<Name extends string = string> {
  /** The id of a GA4 web stream, such as `G-XXXXXXX`, or several. */
  measurementId: string | readonly string[]
  /** The full address of gtag.js, if you serve it yourself. */
  scriptUrl?: string
  /** The script's nonce, for a Content Security Policy. */
  nonce?: string
  /** Consent Mode's defaults, such as `{ ad_storage: 'denied' }`, which hold until the visitor chooses. */
  consentDefault?: Data
  /** More parameters for gtag's `config` command, such as `{ debug_mode: true }`. */
  gtagConfig?: Data
  /** The properties that may act as gtag's settings, such as `['language']`. Any other such name gets `x_`. */
  allowSettings?: readonly string[]
  /** The longest parameter value. Default 100; GA 360 takes 500. */
  maxValueLength?: number
  /** Default `google-analytics`. */
  name?: Name
}

const KEYS =
  'measurementId scriptUrl nonce consentDefault gtagConfig allowSettings maxValueLength name'.split(' ')

export function checkOptions(name: string, options: Partial<GoogleAnalyticsOptions>): void {
  const { measurementId, allowSettings = [], maxValueLength = 100 } = options
  const ids = [measurementId].flat()
  const hasIds = ids.length && ids.every((id) => /^G-\S+$/.test(id!))
  if ('apiSecret' in options) throw new TypeError(`${name}: "apiSecret" needs @x/google-analytics/server`)
  checkKeys(name, options, KEYS, 'warn')
  checkOption(name, 'measurementId', hasIds, 'a GA4 id (G-XXXXXXX) or a list of them')
  checkOption(name, 'allowSettings', Array.isArray(allowSettings), 'a list of names')
  checkOption(name, 'maxValueLength', maxValueLength > 0, 'a positive number')
}
