import { Fragment, h, type JSX } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { analytics } from '../analytics'

/** Scrolls without touching the history, where a new entry would count as a page view. */
function onClick(event: MouseEvent): void {
  event.preventDefault()
  const part = document.querySelector<HTMLElement>((event.currentTarget as HTMLAnchorElement).hash)!
  part.tabIndex = -1
  part.focus({ preventScroll: true })
  part.scrollIntoView()
}

/** On a narrow screen the inspector is out of sight, so this bar names the latest event and leads to it. */
export function Jumps(): JSX.Element {
  const [latest, setLatest] = useState('')
  useLayoutEffect(() => analytics.on('trackEnd', ({ payload }) => setLatest(payload.event)), [])

  return h(
    Fragment,
    null,
    h('a', { href: '#shop', onClick }, 'Shop'),
    h('a', { href: '#inspector', onClick }, latest ? `Inspect “${latest}”` : 'Inspector'),
    h('a', { href: '#lab', onClick }, 'More'),
  )
}
