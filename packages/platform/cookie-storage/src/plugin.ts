import type { AnalyticsInstance, KeyValueStorage, Plugin } from '@x/core'
import { inBrowser, report } from '@x/core/kit'
import { createJar } from './jar'
import { ANONYMOUS_ID, CONSENT, UNSENT_EVENTS, USER_ID, VISIT_KEYS } from './keys'
import { createLocal } from './local'
import { checkOptions, type CookieStorageOptions } from './options'
import { withNamedPlaces } from './places'
import { createStorage } from './storage'
import { watchConsent } from './watch'

/** What `cookieStorage()` returns: the instance's `storage`. */
export interface CookieStorage<Name extends string = 'cookie-storage'> extends KeyValueStorage {
  /** For the instance's `plugins`: renews the ids, moves stored ones into cookies, follows other tabs' consent, reports refusals. */
  plugin: Plugin & { name: Name }
}

/** Keeps the visitor's ids, consent choice, session and attribution in cookies, which every subdomain and the server can read. */
export function cookieStorage<const Name extends string = 'cookie-storage'>(
  options: CookieStorageOptions<Name> = {},
): CookieStorage<NoInfer<Name>> {
  const { name = 'cookie-storage' as Name, keys = [] } = options
  checkOptions(name, options)
  const jar = createJar(options)
  const shared = [
    ANONYMOUS_ID,
    USER_ID,
    CONSENT,
    ...VISIT_KEYS,
    ...keys.filter((key) => key !== UNSENT_EVENTS),
  ]
  let stopWatching: (() => void) | undefined
  let analytics: AnalyticsInstance | undefined
  let isInUse = false
  const refused = new Set<string>()
  const reported = new Set<string>()

  /** Once for each key, and only when there is an instance to tell: the first write may come before that. */
  function reportRefusals(): void {
    if (!analytics || !inBrowser()) return
    for (const key of refused) {
      if (reported.has(key)) continue
      reported.add(key)
      report(
        analytics,
        name,
        `the browser refused the cookie "${key}", so only this origin has its value. ` +
          'Check that "domain" and "secure" fit this page, that it is under 4 kB, and that cookies are allowed',
      )
    }
  }

  function onRefused(key: string): void {
    refused.add(key)
    reportRefusals()
  }

  const storage = withNamedPlaces(createStorage(jar, createLocal('localStorage'), shared, onRefused), jar)

  /** Through the instance, where consent and do-not-track can refuse the writes. */
  function renew({ instance }: { instance: AnalyticsInstance }): void {
    // A choice keeps the lifetime that it had when it was made; it is only moved out of `localStorage`.
    const due = jar.get(CONSENT) === undefined ? [CONSENT, ANONYMOUS_ID, USER_ID] : [ANONYMOUS_ID, USER_ID]
    for (const key of due) {
      const value = storage.getItem(key)
      if (value !== undefined) instance.storage.setItem(key, value)
    }
  }

  const plugin = {
    name,
    initialize({ instance }: { instance: AnalyticsInstance }): void {
      analytics = instance
      instance.storage.getItem(ANONYMOUS_ID)
      if (!isInUse)
        return report(
          instance,
          name,
          'pass it as the storage too: Analytics({ storage: cookies, plugins: [cookies.plugin] })',
        )
      reportRefusals()
      renew({ instance })
      stopWatching = watchConsent()
    },
    consentChanged(args: { instance: AnalyticsInstance }): void {
      if (analytics && isInUse) renew(args)
    },
    teardown(): void {
      stopWatching?.()
      analytics = undefined
    },
  }
  return {
    ...storage,
    getItem(key, options) {
      isInUse = true
      return storage.getItem(key, options)
    },
    plugin,
  }
}
