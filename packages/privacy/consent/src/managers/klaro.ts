import { checkOption } from '@x/core/kit'
import type { ConsentManager } from '../options'
import { follow, type Link } from './follow'
import { categoriesOf, checkAdapter, checkMapping, idsOf, NAME, type Mapping } from './mapping'

/** The options of `klaro()`. */
export interface KlaroOptions {
  /**
   * The services or purposes that each category needs. A purpose needs all its services.
   * Default: the purposes `analytics`, `functional` and `marketing`.
   */
  categories?: Mapping<string>
  /** The module, if you import `klaro`. Default: the global `klaro`. */
  api?: { getManager(): unknown }
}

interface Watcher {
  update(manager: unknown, type: string): void
}

interface KlaroManager {
  confirmed: boolean
  config?: { services?: { name: string; purposes?: string[]; contextualConsentOnly?: boolean }[] }
  savedConsents?: Record<string, boolean>
  getConsent(service: string): boolean
  watch(watcher: Watcher): void
  unwatch(watcher: Watcher): void
}

const DEFAULTS = { analytics: 'analytics', functional: 'functional', marketing: 'marketing' }

/** Klaro's other usual names for those purposes. */
const SAME_PURPOSE: Record<string, string> = { performance: 'analytics', advertising: 'marketing' }

function managerOf(api: KlaroOptions['api']): KlaroManager | undefined {
  try {
    return api?.getManager() as KlaroManager | undefined
  } catch {
    // It has loaded, but has no configuration yet.
    return undefined
  }
}

/** The service of this name, or else those with this purpose. */
function servicesOf({ config }: KlaroManager, id: string): string[] {
  const services = config?.services
  if (!services || services.some(({ name }) => name === id)) return [id]
  const isIt = (purpose: string): boolean => purpose === id || SAME_PURPOSE[purpose] === id
  // Klaro asks for a contextual service where it is embedded, and "Accept all" leaves it off.
  return services
    .filter(({ purposes, contextualConsentOnly }) => !contextualConsentOnly && purposes?.some(isIt))
    .map(({ name }) => name)
}

function isAccepted(manager: KlaroManager, id: string): boolean {
  const services = servicesOf(manager, id)
  // `getConsent` also has the switches that the visitor has moved and not saved.
  const isSaved = (service: string): boolean =>
    manager.savedConsents?.[service] ?? manager.getConsent(service)
  return manager.confirmed && services.length > 0 && services.every(isSaved)
}

/** Follows Klaro's notice. */
export function klaro(options: KlaroOptions = {}): ConsentManager {
  checkAdapter('klaro', options, ['categories', 'api'])
  checkMapping('klaro', 'categories', options.categories ?? {}, NAME)
  checkOption('klaro', 'api', !options.api || options.api.getManager, 'the whole module')
  const mapping = { ...DEFAULTS, ...options.categories }

  function warnOfUnknown(manager: KlaroManager): void {
    const needed = Object.values({ analytics: DEFAULTS.analytics, ...options.categories }).flatMap(
      idsOf<string>,
    )
    for (const id of needed.filter((id) => !servicesOf(manager, id).length))
      console.warn(
        `[@x] klaro: no service has the name or purpose "${id}", so it counts as refused. Set "categories"`,
      )
  }

  function open(check: () => void): Link {
    let manager: KlaroManager | undefined
    const watcher: Watcher = {
      update: (_, type) => void ((type === 'saveConsents' || !manager?.confirmed) && check()),
    }

    function connect(): KlaroManager | undefined {
      const found = managerOf(options.api ?? (window as { klaro?: KlaroOptions['api'] }).klaro)
      found?.watch(watcher)
      if (found) warnOfUnknown(found)
      return found
    }

    return {
      read() {
        const found = (manager ??= connect())
        return (
          found && {
            isAnswered: found.confirmed,
            categories: categoriesOf(mapping, (id) => isAccepted(found, id)),
          }
        )
      },
      close: () => manager?.unwatch(watcher),
    }
  }

  return follow({ name: 'klaro', advice: 'If you import Klaro, pass it as "api"', open })
}
