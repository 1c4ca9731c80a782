// Decides when a view can be sent: once the page has its title, and is not about to redirect.
import { startTimer } from '@x/core/kit'

export interface Timeouts {
  titleTimeout: number
  redirectTimeout: number
}

export interface Arrival {
  /** The title is still that of the previous page, and the router may not have rendered this one. */
  isRendering: boolean
  /** An earlier page had a title, so an empty one is a gap between two. */
  hadTitle: boolean
}

export interface Wait {
  titleChanged(): void
  /** The visitor is using the page, so a later change of address is a view of its own. */
  pageUsed(): void
  /** Ends the wait if nothing is left to wait for. */
  check(): void
  cancel(): void
}

/** A title that is known to be on its way gets this many times `titleTimeout`. */
const PATIENCE = 10

const isLoading = (): boolean => document.readyState === 'loading'

/** A server that has begun its response can redirect only with this tag, as Next.js does. */
const hasRedirectTag = (): boolean => !!document.querySelector('meta[http-equiv=refresh][content*="url="]')

/** Calls `onOver` when the view is due, and at each later check until it is cancelled. */
export function startWait(timeouts: Timeouts, { isRendering, hadTitle }: Arrival, onOver: () => void): Wait {
  let titleWait: 'running' | 'extended' | 'over' = 'running'
  let isTitleOld = isRendering
  let isRedirectPossible = true

  function awaitsTitle(): boolean {
    if (titleWait === 'running') return isTitleOld || !document.title
    return titleWait === 'extended' && !document.title && (hadTitle || isLoading())
  }

  function check(): void {
    const awaitsRedirect = isRedirectPossible && (isRendering || isLoading() || hasRedirectTag())
    if (!awaitsRedirect && !awaitsTitle()) onOver()
  }

  function checkAfter(delay: number, change?: () => unknown): () => void {
    const task = (): void => {
      change?.()
      check()
    }
    return startTimer(task, delay, { background: true })
  }

  const timers = [
    checkAfter(0),
    checkAfter(timeouts.titleTimeout, () => (titleWait = 'extended')),
    checkAfter(timeouts.titleTimeout * PATIENCE, () => (titleWait = 'over')),
    checkAfter(timeouts.redirectTimeout, () => (isRedirectPossible = false)),
  ]

  return {
    titleChanged() {
      isTitleOld = false
      // In a task of its own, so that a redirect in the same task comes first.
      timers.push(checkAfter(0))
    },
    pageUsed() {
      isRedirectPossible = false
      check()
    },
    check,
    cancel: () => timers.forEach((cancel) => cancel()),
  }
}
