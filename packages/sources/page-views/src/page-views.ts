import type { AnalyticsInstance, Plugin } from '@x/core'
import { checkKeys, checkOption, inBrowser, report } from '@x/core/kit'
import { addressOf, watchViews, type View, type Watcher } from './views'

/** The options of `pageViews()`. */
export interface PageViewsOptions<Name extends string = string> {
  /** Whether the page that the visitor lands on counts. Default `true`. */
  initial?: boolean
  /** How long a view waits for the title to change. Default 500. */
  titleTimeout?: number
  /** How long a view waits for a redirect. Default 1,000, or the `titleTimeout` that you give if it is shorter. */
  redirectTimeout?: number
  /** Addresses with the same key are one page. Default: the path, the query and a `#/` or `#!` route. */
  key?: (url: URL) => string
  /** Default `page-views`. */
  name?: Name
}

const TITLE_TIMEOUT = 500
const REDIRECT_TIMEOUT = 1000

/** Makes one `page` call for each real navigation, with the new title and the previous page as its referrer. */
export function pageViews<const Name extends string = 'page-views'>(
  options: PageViewsOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const {
    initial = true,
    titleTimeout = TITLE_TIMEOUT,
    redirectTimeout = Math.min(options.titleTimeout ?? REDIRECT_TIMEOUT, REDIRECT_TIMEOUT),
    key = addressOf,
    name = 'page-views' as Name,
  } = options
  const timeouts = { titleTimeout, redirectTimeout }
  checkKeys(name, options, ['initial', 'titleTimeout', 'redirectTimeout', 'key', 'name'])
  checkOption(name, 'initial', typeof initial === 'boolean', 'true or false')
  for (const [option, value] of Object.entries(timeouts))
    checkOption(name, option, Number.isFinite(value) && value >= 0, 'a number of milliseconds, 0 or more')
  checkOption(name, 'key', typeof key === 'function', 'a function from a URL to a string')
  let watcher: Watcher | undefined

  function send(instance: AnalyticsInstance, { url, referrer, title }: View): void {
    if (instance.getState('plugins')[name]?.enabled === false) return
    // Given in full, because the address may have moved on while the view waited.
    const page = { url: addressOf(url), path: url.pathname, search: url.search, title, referrer }
    void instance.page({ ...page, hash: url.hash }, { context: { page } })
  }

  return {
    name,
    bootstrap({ instance }) {
      if (!inBrowser()) return
      // It runs inside the router's own `pushState`, which must not fail.
      const safeKey = (url: URL): string => {
        try {
          return key(url)
        } catch (cause) {
          report(instance, name, '"key" threw', { cause })
          return addressOf(url)
        }
      }
      watcher = watchViews({ ...timeouts, initial, key: safeKey }, (view) => send(instance, view))
    },
    resetStart({ instance }) {
      // A waiting view would count for whoever comes next.
      if (instance.user().userId) watcher?.flush()
    },
    flush: () => watcher?.flush(),
    teardown: () => watcher?.stop(),
  }
}
