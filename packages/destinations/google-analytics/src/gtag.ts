import type { Data } from '@x/core'
import type { Categories } from './event'

const globals = globalThis as unknown as Data & { dataLayer?: unknown[] }

/** Queues a command, which gtag.js reads once it has loaded. */
export const gtag: (...command: unknown[]) => void = function () {
  // eslint-disable-next-line prefer-rest-params -- gtag.js ignores a real array
  ;(globals.dataLayer ??= []).push(arguments)
}

/** Adds the script to the page. */
export function loadScript(src: string, nonce: string, onerror: () => void): void {
  // A script that is added this way is async.
  document.head.append(Object.assign(document.createElement('script'), { src, nonce, onerror }))
}

/** Sets or lifts Google's off switch. A switch that the site set, as its own opt-out, is never lifted. */
export function setStopped(id: string, stopped: boolean): void {
  const flag = `ga-disable-${id}`
  // The mark is global too, so that a new instance can resume what a closed one stopped.
  const mark = `${flag}-by-plugin`
  if (stopped ? !globals[flag] : globals[mark]) globals[flag] = globals[mark] = stopped
}

/** Erases gtag's cookies, which it puts on the highest domain that takes them. */
export function eraseCookies(id: string): void {
  for (let domain = location.hostname; domain; domain = domain.replace(/^[^.]*\.?/, '')) {
    for (const name of ['_ga', `_ga_${id.slice(2)}`])
      document.cookie = `${name}=;max-age=0;path=/;domain=${domain}`
  }
}

/** The Consent Mode v2 signals for a visitor's choice. What was not granted is denied. */
export function toConsentMode(categories: Categories): Data {
  const signal = (granted?: boolean): string => (granted ? 'granted' : 'denied')
  const ads = signal(categories.marketing)
  return {
    analytics_storage: signal(categories.analytics),
    ad_storage: ads,
    ad_user_data: ads,
    ad_personalization: ads,
  }
}
