import { inBrowser } from '@x/core/kit'
import { intercept, type SignalSource, type SourceHost } from './source'

const PARTS = ['path', 'search', 'hash'] as const

/** The first address, and each change of it. */
export const navigationSource: SignalSource = (host: SourceHost) => {
  if (!inBrowser()) return
  let last: Record<'currentUrl' | (typeof PARTS)[number], string> | undefined

  function check(): void {
    const { href: currentUrl, pathname: path, search, hash } = location
    const before = last
    if (currentUrl === before?.currentUrl) return
    const now = (last = { currentUrl, path, search, hash })
    host.record('navigation', {
      ...now,
      ...(before && {
        previousUrl: before.currentUrl,
        changedProperties: PARTS.filter((part) => now[part] !== before[part]),
      }),
    })
  }

  for (const method of ['pushState', 'replaceState'] as const) {
    intercept(host, history, method, (proceed) => {
      const result = proceed()
      check()
      return result
    })
  }
  // It also fires for a link to a fragment.
  window.addEventListener('popstate', check, { signal: host.signal })
  // Not while the instance is being made: `processSignal` may refer to it.
  queueMicrotask(check)
}
