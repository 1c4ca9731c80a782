// The page's side of gtag.js: its queue, its script and its off switch.
import type { Data } from '@x/core'
import type { Categories } from '../event'

const globals = globalThis as unknown as Data & { dataLayer?: unknown[] }

export const dataLayer = (): unknown[] => (globals.dataLayer ??= [])

/** Queues a command, which gtag.js reads once it has loaded. */
export const gtag: (...command: unknown[]) => void = function () {
  // eslint-disable-next-line prefer-rest-params -- gtag.js ignores a real array
  dataLayer().push(arguments)
}

/** Adds the script to the page, unless an earlier instance or the site has. */
export function loadScript(src: string, nonce: string, onError: () => void): void {
  // A script that is added this way is async.
  const added = Object.assign(document.createElement('script'), { src, nonce })
  const script = [...document.querySelectorAll('script')].find(
    (other) => other.src === added.src && isLive(other),
  )
  ;(script ?? added).addEventListener('error', onError)
  if (script) return
  // So that the next instance tries again.
  added.addEventListener('error', () => added.remove())
  document.head.append(added)
}

/** Consent managers keep a script from running by giving it another type. */
const isLive = ({ type }: HTMLScriptElement): boolean => !type || type.endsWith('/javascript')

/** Sets or lifts Google's off switch. A switch that the site set, as its own opt-out, is never lifted. */
export function setStopped(id: string, stopped: boolean): void {
  const flag = `ga-disable-${id}`
  // The mark is global too, so that a new instance can resume what a closed one stopped.
  const mark = `${flag}-by-plugin`
  if (stopped ? !globals[flag] : globals[mark]) globals[flag] = globals[mark] = stopped
}

/** gtag turns debugging on for a `debug_mode` of any value, so one that is off must be left out. */
export const withoutDebugOff = ({ debug_mode: debug, ...params }: Data = {}): Data =>
  debug ? { ...params, debug_mode: debug } : params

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
