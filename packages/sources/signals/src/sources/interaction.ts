import { inBrowser, startTimer } from '@x/core/kit'
import type { SignalData, SignalTarget } from '../types'
import { CONTROLS, describe } from './element'
import { trackPasswords } from './passwords'
import type { SignalSource, SourceHost } from './source'

/** Typing in an editable element makes one signal, after a pause this long. */
const PAUSE = 300

/** Clicks, submits, and changes of fields and editable elements, also inside open shadow roots. */
export const interactionSource: SignalSource = ({ options, signal, attempt, record }: SourceHost) => {
  if (!inBrowser()) return
  const seen = new WeakSet<Event>()
  let edited: Element | undefined
  let cancelPause: (() => void) | undefined
  // Without `unmask` no value is captured at all.
  const passwords = options.unmask ? trackPasswords(signal) : undefined
  const targetOf = (element: Element): SignalTarget => describe(element, options, !!passwords?.has(element))

  function changed(element: Element, listener: SignalData['interaction']['listener']): void {
    const target = targetOf(element)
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
    cancelPause?.()
    if (element) attempt(() => changed(element, 'contenteditable'))
  }

  function capture(event: Event): void {
    const { type, submitter } = event as SubmitEvent
    const path = event.composedPath() as HTMLElement[]
    const element = path[0]!
    if (seen.has(event) || !element.tagName) return
    seen.add(event)
    if (type !== 'input' || element !== edited) endEdit()
    if (type === 'change') changed(element, 'onchange')
    if (type === 'click' || type === 'submit') {
      const control = type === 'click' && path.find((node) => node.matches?.(CONTROLS))
      record('interaction', {
        eventType: type,
        target: targetOf(control || element),
        ...(submitter && { submitter: targetOf(submitter) }),
      })
    }
    if (type === 'input' && element.isContentEditable) {
      edited = element
      cancelPause?.()
      cancelPause = startTimer(endEdit, PAUSE, { background: true })
    }
  }

  function listener(event: Event): void {
    const roots = event.composedPath().filter((node) => node instanceof ShadowRoot)
    // `change` and `submit` do not leave a shadow root, but the focus or click that comes before them does.
    roots.forEach(listen)
    // Also while nothing may be captured, since that can change while a password is shown.
    for (const root of [document, ...roots]) passwords?.watch(root)
    attempt(() => capture(event))
  }

  function listen(root: EventTarget): void {
    for (const type of ['click', 'submit', 'change', 'input', 'focusin']) {
      root.addEventListener(type, listener, { capture: true, signal })
    }
  }
  listen(window)
  passwords?.watch(document)
  signal.addEventListener('abort', endEdit)
}
