import type { AnalyticsInstance, Plugin } from '@x/core'
import { addressOf, watchViews, type View, type Watcher } from './views'

/** The options of `pageViews()`. */
export interface PageViewsOptions<Name extends string = string> {
  /** Whether the page that the visitor lands on counts. Default `true`. */
  initial?: boolean
  /** How long a view waits for the title to change. Default 500. */
  titleTimeout?: number
  /** Addresses with the same key are one page. Default: the path, the query and a `#/` or `#!` route. */
  key?: (url: URL) => string
  /** Default `page-views`. */
  name?: Name
}

/** Makes one `page` call for each real navigation, with the new title and the previous page as its referrer. */
export function pageViews<const Name extends string = 'page-views'>({
  initial = true,
  titleTimeout = 500,
  key = addressOf,
  name = 'page-views' as Name,
  ...unknown
}: PageViewsOptions<Name> = {}): Plugin & { name: NoInfer<Name> } {
  const expect = (valid: boolean, option: string, expected: string): void => {
    if (!valid) throw new TypeError(`${name}: "${option}" must be ${expected}`)
  }
  for (const option in unknown) expect(false, option, 'one of initial, titleTimeout, key, name')
  expect(typeof initial === 'boolean', 'initial', 'true or false')
  expect(
    Number.isFinite(titleTimeout) && titleTimeout >= 0,
    'titleTimeout',
    'a number of milliseconds, 0 or more',
  )
  expect(typeof key === 'function', 'key', 'a function from a URL to a string')
  let watcher: Watcher | undefined

  function send(instance: AnalyticsInstance, { url, referrer }: View): void {
    if (instance.getState('plugins')[name]?.enabled === false) return
    // Given in full, because the address may have moved on while the view waited.
    const page = {
      url: addressOf(url),
      path: url.pathname,
      search: url.search,
      title: document.title,
      referrer,
    }
    void instance.page({ ...page, hash: url.hash }, { context: { page } })
  }

  return {
    name,
    bootstrap({ instance }) {
      if (typeof document === 'undefined') return
      // It runs inside the router's own `pushState`, which must not fail.
      const safeKey = (url: URL): string => {
        try {
          return key(url)
        } catch (cause) {
          instance.dispatch({
            type: 'error',
            plugin: name,
            error: new Error(`${name}: "key" threw`, { cause }),
          })
          return addressOf(url)
        }
      }
      watcher = watchViews({ initial, titleTimeout, key: safeKey }, (view) => send(instance, view))
    },
    flush: () => watcher?.flush(),
    teardown: () => watcher?.stop(),
  }
}
