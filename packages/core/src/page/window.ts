// What the window tells the instance.
import { inBrowser } from '../kit/page'

type WindowEvent = 'online' | 'offline' | 'pagehide' | 'pageshow' | 'freeze' | 'resume'

/** Listens to the window, if there is one. Returns the way to stop. */
export function watchWindow(listeners: Record<WindowEvent, () => void>): () => void {
  const pairs = inBrowser() ? Object.entries(listeners) : []
  // In the capture phase, since `freeze` and `resume` are the document's and do not bubble.
  for (const [type, listener] of pairs) window.addEventListener(type, listener, { capture: true })
  return () => {
    for (const [type, listener] of pairs) window.removeEventListener(type, listener, { capture: true })
  }
}
