import type { AnalyticsInstance } from '@x/core'
import { report } from '@x/core/kit'
import { h, render } from 'preact'
import { createLog } from '../log'
import { Dock } from './dock'
import { Inspector } from './inspector'
import { panelStyles } from './panel-styles'
import { treeStyles } from './tree-styles'

interface MountOptions {
  name: string
  container?: Element | string
  maxEvents: number
}

/** A constructed sheet needs neither a nonce nor 'unsafe-inline'. jsdom has none, and draws nothing to style. */
function addStyles(root: ShadowRoot): void {
  if (!root.adoptedStyleSheets) return
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(panelStyles + treeStyles)
  root.adoptedStyleSheets = [sheet]
}

/** Starts to record at once, draws when the document is there, and returns the way to undo both. */
export function mount(instance: AnalyticsInstance, { name, container, maxEvents }: MountOptions): () => void {
  const host = document.createElement('x-devtools')
  const root = host.attachShadow({ mode: 'open' })
  addStyles(root)

  let frame = 0
  let floating = true
  const log = createLog(instance, maxEvents, redraw)

  function redraw(): void {
    frame ||= requestAnimationFrame(() => {
      frame = 0
      render(floating ? h(Dock, { instance, log }) : h(Inspector, { instance, log }), root)
    })
  }

  function findContainer(): Element | undefined {
    if (typeof container !== 'string') return container
    try {
      const found = document.querySelector(container)
      if (found) return found
    } catch {
      // A malformed selector matches nothing, and is reported as such.
    }
    report(
      instance,
      name,
      `no element matches the "container" ${container}, so the panel floats. Check the selector`,
    )
  }

  function attach(): void {
    const parent = findContainer()
    floating = !parent
    host.toggleAttribute('floating', floating)
    ;(parent ?? document.body).append(host)
    redraw()
  }

  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', attach)
  else attach()

  return () => {
    document.removeEventListener('DOMContentLoaded', attach)
    log.stop()
    log.clear()
    cancelAnimationFrame(frame)
    render(null, root)
    host.remove()
  }
}
