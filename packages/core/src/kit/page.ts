// The page, if there is one.

/** Whether the code runs in a page, rather than on a server or in a worker. */
export const inBrowser = (): boolean => typeof document !== 'undefined' && typeof location !== 'undefined'

/** Runs `task` at once or, in a prerendered page, when the visitor comes to see it. Returns the way to cancel that. */
export function whenShown(task: () => void): () => void {
  if (!inBrowser() || !(document as { prerendering?: boolean }).prerendering) {
    task()
    return () => {}
  }
  document.addEventListener('prerenderingchange', task, { once: true })
  return () => document.removeEventListener('prerenderingchange', task)
}
