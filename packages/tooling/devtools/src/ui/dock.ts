import { h, type JSX } from 'preact'
import { useRef, useState } from 'preact/hooks'
import { Inspector, type InspectorProps } from './inspector'

/** The inspector as a floating panel behind a button. While it is closed, only the button is drawn. */
export function Dock({ instance, log }: InspectorProps): JSX.Element {
  const [open, setOpen] = useState(false)
  const launcher = useRef<HTMLButtonElement>(null)
  const problems = log.problems.length

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    setOpen(false)
    launcher.current?.focus()
  }

  return h(
    'div',
    { onKeyDown },
    h(
      'button',
      { class: 'launcher', ref: launcher, 'aria-expanded': open, onClick: () => setOpen(!open) },
      'Inspector ',
      h('span', { class: 'count' }, log.events.size),
      problems > 0 && h('span', { class: 'badge failed' }, problems, problems > 1 ? ' problems' : ' problem'),
    ),
    open && h('div', { class: 'dock' }, h(Inspector, { instance, log })),
  )
}
