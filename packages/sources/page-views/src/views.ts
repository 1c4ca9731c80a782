import { watchHistory } from './history'

/** One view of a page. */
export interface View {
  url: URL
  referrer: string
}

export interface ViewSettings {
  initial: boolean
  titleTimeout: number
  key(url: URL): string
}

export interface Watcher {
  /** Sends a view that is waiting for its title. */
  flush(): void
  stop(): void
}

const withoutQuery = (url: URL): URL => new URL(url.href.replace(/\?[^#]*/g, ''))

/** Calls `send` once for each navigation, when its title has had time to change. */
export function watchViews(
  { initial, titleTimeout, key }: ViewSettings,
  send: (view: View) => void,
): Watcher {
  let current = new URL(location.href)
  /** The title as it was before the running script began. */
  let title = document.title
  let pending: View | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function flush(): void {
    clearTimeout(timer)
    // A page that is being prerendered may never be shown.
    if (!pending || (document as { prerendering?: boolean }).prerendering) return
    const view = pending
    pending = undefined
    send(view)
  }

  function flushIn(delay: number): void {
    clearTimeout(timer)
    timer = setTimeout(flush, delay)
  }

  function arrive(referrer: string, delay: number): void {
    pending = { url: current, referrer }
    flushIn(delay)
  }

  const stopHistory = watchHistory((replaced) => {
    const from = current
    current = new URL(location.href)
    // Filters, and the removal of campaign parameters, replace just the query.
    if (replaced ? key(withoutQuery(from)) === key(withoutQuery(current)) : key(from) === key(current)) return
    // A view that is replaced before it was sent is a redirect.
    const redirected = replaced ? pending : undefined
    if (!redirected) flush()
    arrive(redirected?.referrer ?? addressOf(from), document.title === title ? titleTimeout : 0)
  })

  const observer = new MutationObserver(() => {
    if (pending && document.title !== title) flushIn(0)
    title = document.title
  })
  observer.observe(document.head, { subtree: true, childList: true, characterData: true })

  function onShow({ persisted }: PageTransitionEvent): void {
    if (persisted) arrive(document.referrer, 0)
  }
  // Capturing, so that the view is in the destinations' queues when they send what they have.
  const moments = ['pagehide', 'visibilitychange', 'prerenderingchange']
  for (const type of moments) window.addEventListener(type, flush, true)
  window.addEventListener('pageshow', onShow)
  if (initial) arrive(document.referrer, 0)

  function stop(): void {
    clearTimeout(timer)
    stopHistory()
    observer.disconnect()
    for (const type of moments) window.removeEventListener(type, flush, true)
    window.removeEventListener('pageshow', onShow)
  }
  return { flush, stop }
}

/** The address with its fragment only if that is a route, such as `#/cart` or `#!/cart`. */
export const addressOf = ({ href }: URL): string => href.replace(/#(?![/!]).*/, '')
