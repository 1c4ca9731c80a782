import type { ConsentManager } from '../options'
import { follow, type Reading } from './follow'
import { categoriesOf, checkAdapter, checkMapping, type IdRule, type Mapping } from './mapping'

type Kind = 'necessary' | 'preferences' | 'statistics' | 'marketing'

/** The options of `cookiebot()`. */
export interface CookiebotOptions {
  /** What each category needs. Default: `analytics` statistics, `functional` preferences, `marketing` marketing. */
  categories?: Mapping<Kind>
}

interface Globals {
  Cookiebot?: { hasResponse?: boolean; consent?: Partial<Record<Kind, boolean>> }
}

const KINDS: unknown[] = ['necessary', 'preferences', 'statistics', 'marketing']
const KIND: IdRule = { test: (id) => KINDS.includes(id), expected: `one of ${KINDS.join(', ')}` }
const DEFAULTS: Mapping<Kind> = { analytics: 'statistics', functional: 'preferences', marketing: 'marketing' }

/** Follows Cookiebot's banner. */
export function cookiebot(options: CookiebotOptions = {}): ConsentManager {
  checkAdapter('cookiebot', options, ['categories'])
  checkMapping('cookiebot', 'categories', options.categories ?? {}, KIND)
  const mapping = { ...DEFAULTS, ...options.categories }

  function read(): Reading | undefined {
    // Until its script has run, the global is the script's element, whose id is "Cookiebot".
    const { hasResponse, consent } = (window as Globals).Cookiebot ?? {}
    return (
      consent && { isAnswered: !!hasResponse, categories: categoriesOf(mapping, (kind) => consent[kind]) }
    )
  }

  return follow({
    name: 'cookiebot',
    advice: "Check that the page has Cookiebot's script",
    events: ['CookiebotOnConsentReady', 'CookiebotOnAccept', 'CookiebotOnDecline'],
    open: () => ({ read }),
  })
}
