import type { Data } from '@x/core'

const globals = globalThis as unknown as Data & { dataLayer?: unknown[] }

/** Queues a command, which gtag.js reads once it has loaded. */
export const gtag: (...command: unknown[]) => void = function () {
  // eslint-disable-next-line prefer-rest-params -- gtag.js ignores a real array
  ;(globals.dataLayer ??= []).push(arguments)
}

/** Adds the script to the page, unless the page has it. */
export function loadScript(src: string, nonce: string | undefined, onerror: () => void): void {
  const script = Object.assign(document.createElement('script'), { src, nonce, onerror, async: true })
  if (![...document.scripts].some((other) => other.src === script.src)) document.head.append(script)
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
  location.hostname.split('.').forEach((_, index, labels) => {
    for (const cookie of ['_ga', `_ga_${id.slice(2)}`]) {
      document.cookie = `${cookie}=;max-age=0;path=/;domain=${labels.slice(index).join('.')}`
    }
  })
}

/** The Consent Mode v2 signals for a visitor's choice. What was not granted is denied. */
export function toConsentMode(categories: Record<string, boolean>): Data {
  const [analytics, marketing] = [categories.analytics, categories.marketing].map((granted) =>
    granted ? 'granted' : 'denied',
  )
  return {
    analytics_storage: analytics,
    ad_storage: marketing,
    ad_user_data: marketing,
    ad_personalization: marketing,
  }
}
