import type { SignalData } from '../types'
import { CONTROLS, describe } from './element'
import { inPage, type SignalSource, type SourceHost } from './source'

/** Typing in an editable element makes one signal, after a pause this long. */
const PAUSE = 300

/** Clicks, submits, and changes of fields and editable elements, also inside open shadow roots. */
export const interactionSource: SignalSource = ({ options, signal, attempt, record }: SourceHost) => {
  if (!inPage()) return
  const seen = new WeakSet<Event>()
  let edited: Element | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function changed(element: Element, listener: SignalData['interaction']['listener']): void {
    const target = describe(element, options)
    const { value, checked } = target
    record('interaction', {
      eventType: 'change',
      listener,
      target,
      change: value === undefined ? {} : { value, checked },
    })
  }

  function endEdit(): void {
    const element = edited
    edited = undefined
    clearTimeout(timer)
    if (element) attempt(() => changed(element, 'contenteditable'))
  }

  function capture(event: Event): void {
    const { type, submitter } = event as SubmitEvent
    const path = event.composedPath() as HTMLElement[]
    const element = path[0]!
    // `change` and `submit` do not leave a shadow root, but the focus or click that comes before them does.
    for (const node of path) if (node instanceof ShadowRoot) listen(node)
    if (seen.has(event) || !element.tagName) return
    seen.add(event)
    if (type !== 'input' || element !== edited) endEdit()
    if (type === 'change') changed(element, 'onchange')
    if (type === 'click' || type === 'submit') {
      const control = type === 'click' && path.find((node) => node.matches?.(CONTROLS))
      record('interaction', {
        eventType: type,
        target: describe(control || element, options),
        ...(submitter && { submitter: describe(submitter, options) }),
      })
    }
    if (type === 'input' && element.isContentEditable) {
      edited = element
      clearTimeout(timer)
      timer = setTimeout(endEdit, PAUSE)
    }
  }

  const listener = (event: Event): void => attempt(() => capture(event))
  function listen(root: EventTarget): void {
    for (const type of ['click', 'submit', 'change', 'input', 'focusin']) {
      root.addEventListener(type, listener, { capture: true, signal })
    }
  }
  listen(window)
  signal.addEventListener('abort', endEdit)
}
