// Turns changes of address into views.
import { watchHistory } from './history'
import { startWait, type Timeouts, type Wait } from './wait'

/** One view of a page. */
export interface View {
  url: URL
  referrer: string
  title: string
}

export interface ViewSettings extends Timeouts {
  initial: boolean
  key(url: URL): string
}

export interface Watcher {
  /** Sends a view that is waiting. */
  flush(): void
  stop(): void
}

interface PendingView {
  url: URL
  referrer: string
  /** The latest title that was set while it waited. */
  title?: string
  wait: Wait
}

const TEXT_CHANGES = { subtree: true, childList: true, characterData: true }

const withoutQuery = (url: URL): URL => new URL(url.href.replace(/\?[^#]*/g, ''))

/** A UTM tag or an ad's click id, as a pair of a query. */
const TAG = /^(utm_\w+|gad_\w+|\w+(cl|bra|_c|click_|fat_)id)=/i

const tagsOf = ({ search }: URL): string[] => search.split(/[?&]/).filter((pair) => TAG.test(pair))

/** A redirect often drops the query, and the visit would then count as direct. */
function withTagsOf(redirected: URL | undefined, url: URL): URL {
  const tagged = new URL(url)
  if (redirected && !tagsOf(url).length)
    for (const tag of tagsOf(redirected)) tagged.search += tagged.search ? `&${tag}` : tag
  return tagged
}

/** Calls `send` once for each navigation. */
export function watchViews(settings: ViewSettings, send: (view: View) => void): Watcher {
  const { key } = settings
  let current = new URL(location.href)
  /** The title as it was before the running script began. */
  let title = document.title
  let hadTitle = !!title
  let pending: PendingView | undefined

  const observer = new MutationObserver(() => {
    if (document.title === title) return
    title = document.title
    hadTitle ||= !!title
    if (!pending) return
    pending.title = title
    pending.wait.titleChanged()
  })

  /** Streamed metadata puts the title in the body. That changes too often to be watched all the time. */
  function observeTitle(): void {
    observer.disconnect()
    const places = pending ? [document] : [document.head, document.querySelector('title')]
    for (const place of places) if (place) observer.observe(place, TEXT_CHANGES)
  }

  function flush(viewTitle: string = document.title): void {
    // A page that is being prerendered may never be shown.
    if (!pending || (document as { prerendering?: boolean }).prerendering) return
    const { url, referrer, wait } = pending
    wait.cancel()
    pending = undefined
    title = document.title
    observeTitle()
    send({ url, referrer, title: viewTitle })
  }

  function arrive(referrer: string, isRendering: boolean): void {
    pending?.wait.cancel()
    const url = withTagsOf(pending?.url, current)
    pending = { url, referrer, wait: startWait(settings, { isRendering, hadTitle }, flush) }
    title = document.title
    observeTitle()
  }

  const stopHistory = watchHistory((replaced) => {
    const from = current
    current = new URL(location.href)
    // Filters, and the removal of campaign parameters, replace just the query.
    if (replaced ? key(withoutQuery(from)) === key(withoutQuery(current)) : key(from) === key(current)) return
    const isRendering = document.title === title || !document.title
    // The router may have set the next page's title already.
    if (!replaced) flush(pending?.title)
    // A view that is still waiting now was a redirect.
    arrive(pending?.referrer ?? addressOf(from), isRendering)
  })

  const listeners = Object.entries<(event: Event) => void>({
    pagehide: () => flush(),
    visibilitychange: () => flush(),
    prerenderingchange: () => pending?.wait.check(),
    DOMContentLoaded: () => pending?.wait.check(),
    pointerdown: () => pending?.wait.pageUsed(),
    keydown: () => pending?.wait.pageUsed(),
    pageshow: (event) => (event as PageTransitionEvent).persisted && arrive(document.referrer, false),
  })
  // Capturing, so that the view is in the destinations' queues when they send what they have.
  for (const [type, listener] of listeners) window.addEventListener(type, listener, true)
  if (settings.initial) arrive(document.referrer, false)
  else observeTitle()

  function stop(): void {
    pending?.wait.cancel()
    stopHistory()
    observer.disconnect()
    for (const [type, listener] of listeners) window.removeEventListener(type, listener, true)
  }
  return { flush: () => flush(), stop }
}

/** The address with its fragment only if that is a route, such as `#/cart` or `#!/cart`. */
export const addressOf = ({ href }: URL): string => href.replace(/#(?![/!]).*/, '')
