// What the window tells the instance.
import { inBrowser } from '../kit/page'

type WindowEvent = 'online' | 'offline' | 'pagehide' | 'pageshow'

/** Listens to the window, if there is one. Returns the way to stop. */
export function watchWindow(listeners: Record<WindowEvent, () => void>): () => void {
  const pairs = inBrowser() ? Object.entries(listeners) : []
  for (const [type, listener] of pairs) window.addEventListener(type, listener)
  return () => {
    for (const [type, listener] of pairs) window.removeEventListener(type, listener)
  }
}
