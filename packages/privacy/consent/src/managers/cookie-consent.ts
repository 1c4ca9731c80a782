import { checkKeys, checkOption } from '@x/core/kit'
import type { ConsentManager } from '../options'
import { follow, type Link } from './follow'
import { categoriesOf, checkMapping, NAME, type Mapping } from './mapping'

interface Api {
  validConsent(): boolean
  acceptedCategory(name: string): boolean
}

/** The options of `cookieConsent()`. */
export interface CookieConsentOptions {
  /** The banner's categories that each of yours needs. Default: `analytics`, `functional` and `marketing` themselves. */
  categories?: Mapping<string>
  /** The module, if you import `vanilla-cookieconsent`. Default: the global `CookieConsent`. */
  api?: Api
}

type ConsentEvent = CustomEvent<{ cookie?: { categories?: string[] } } | undefined>

const DEFAULTS = { analytics: 'analytics', functional: 'functional', marketing: 'marketing' }

/** Follows the banner of vanilla-cookieconsent 3. */
export function cookieConsent(options: CookieConsentOptions = {}): ConsentManager {
  checkKeys('cookieConsent', options, ['categories', 'api'])
  checkMapping('cookieConsent', 'categories', options.categories ?? {}, NAME)
  checkOption('cookieConsent', 'api', !options.api || options.api.validConsent, 'the whole module')
  const mapping = { ...DEFAULTS, ...options.categories }

  const read: Link['read'] = (event) => {
    // Its events come only with an answer, and also where the module is out of reach.
    const accepted = (event as ConsentEvent | undefined)?.detail?.cookie?.categories
    if (accepted)
      return { isAnswered: true, categories: categoriesOf(mapping, (name) => accepted.includes(name)) }
    const api = options.api ?? (window as { CookieConsent?: Api }).CookieConsent
    // Cookiebot has a global of the same name.
    if (!api?.validConsent) return undefined
    const isAnswered = api.validConsent()
    return {
      isAnswered,
      categories: categoriesOf(mapping, (name) => isAnswered && api.acceptedCategory(name)),
    }
  }

  return follow({
    name: 'cookieConsent',
    advice: 'If you import vanilla-cookieconsent, pass it as "api"',
    events: ['cc:onConsent', 'cc:onChange'],
    open: () => ({ read }),
  })
}
