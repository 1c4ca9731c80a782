import { checkOption } from '@x/core/kit'
import type { ConsentManager } from '../options'
import { follow, type Link } from './follow'
import { categoriesOf, checkAdapter, checkMapping, idsOf, NAME, type Mapping } from './mapping'

interface Api {
  validConsent(): boolean
  acceptedCategory(name: string): boolean
  getConfig?(): { categories?: object }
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
  checkAdapter('cookieConsent', options, ['categories', 'api'])
  checkMapping('cookieConsent', 'categories', options.categories ?? {}, NAME)
  checkOption('cookieConsent', 'api', !options.api || options.api.validConsent, 'the whole module')
  const mapping = { ...DEFAULTS, ...options.categories }
  let isChecked = false

  function warnOfUnknown(api: Api | undefined): void {
    const offered = !isChecked && api?.getConfig?.().categories
    if (!offered) return
    isChecked = true
    const needed = Object.values({ analytics: DEFAULTS.analytics, ...options.categories }).flatMap(
      idsOf<string>,
    )
    for (const name of needed.filter((name) => !(name in offered)))
      console.warn(
        `[@x] cookieConsent: the banner has no category "${name}", so it counts as refused. Set "categories"`,
      )
  }

  const read: Link['read'] = (event) => {
    const api = options.api ?? (window as { CookieConsent?: Api }).CookieConsent
    warnOfUnknown(api)
    // Its events come only with an answer, and also where the module is out of reach.
    const accepted = (event as ConsentEvent | undefined)?.detail?.cookie?.categories
    if (accepted)
      return { isAnswered: true, categories: categoriesOf(mapping, (name) => accepted.includes(name)) }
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
