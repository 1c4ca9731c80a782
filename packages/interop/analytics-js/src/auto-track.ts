// trackLink and trackForm: track, give the event a moment to leave, then let the browser go on.
import type { Data } from '@x/core'
import { report, toError, within } from '@x/core/kit'
import type { AnalyticsJs, AutoTrack } from './types'

/** Returns how to carry out the event's default action later, if that action leaves the page. */
type Resume = (element: Element, event: Event) => (() => void) | undefined

const staysInTab = (target: string | null | undefined): boolean => !target || target === '_self'

const resumeLink: Resume = (element, event) => {
  const link = element.matches('[*|href], [href]') ? element : (event.target as Element).closest('a[href]')
  const href = link?.getAttribute('href') ?? link?.getAttribute('xlink:href')
  const { ctrlKey, metaKey, shiftKey, altKey, button } = event as MouseEvent
  if (!link || !href || ctrlKey || metaKey || shiftKey || altKey || button) return
  if (!staysInTab(link.getAttribute('target')) || link.hasAttribute('download')) return
  return () => location.assign(href)
}

const resumeForm: Resume = (element, event) => {
  const { submitter } = event as SubmitEvent
  if (!staysInTab(submitter?.getAttribute('formtarget') ?? element.getAttribute('target'))) return
  return () => {
    // `requestSubmit` keeps the pressed button's value and action, but the page's listeners have had their turn.
    const silence = (again: Event): void => again.stopImmediatePropagation()
    const form = HTMLFormElement.prototype
    window.addEventListener('submit', silence, true)
    try {
      form.requestSubmit.call(element, submitter)
    } catch {
      form.submit.call(element)
    }
    window.removeEventListener('submit', silence, true)
  }
}

/** Runs `action` after the page's own listeners, so that a router or a validator keeps its say. */
function afterListeners(event: Event, action: () => void): void {
  const last = (seen: Event): unknown => seen === event && !event.defaultPrevented && action()
  if (!event.bubbles) return void last(event)
  window.addEventListener(event.type, last)
  setTimeout(() => window.removeEventListener(event.type, last))
}

function elementsOf(given: unknown, problem: string): Element[] {
  if (!given) return []
  if (given instanceof Element) return [given]
  const list = (given as { toArray?(): unknown[] }).toArray?.() ?? Array.from(given as unknown[])
  if (list.every((item) => item instanceof Element)) return list
  throw new TypeError(problem)
}

export function autoTrack(type: 'click' | 'submit', client: AnalyticsJs, patience: () => number): AutoTrack {
  const [method, resumeOf] = type === 'click' ? ['trackLink', resumeLink] : ['trackForm', resumeForm]

  return (elements, name, properties, options) => {
    for (const element of elementsOf(
      elements,
      `${method} takes an element or a list of them, not a selector`,
    )) {
      const from = <Value>(source: unknown): Value =>
        typeof source === 'function' ? source(element) : (source as Value)
      element.addEventListener(type, (event) => {
        const tracked = client
          .track(from<string>(name), from<Data>(properties), options)
          .catch((error: unknown) => report(client.instance, method, toError(error)))
        const resume = resumeOf(element, event)
        if (!resume) return
        afterListeners(event, () => {
          event.preventDefault()
          const timeout = patience()
          const sent = tracked.then(() => client.instance.flush({ timeout }))
          within(sent, timeout).then(resume, resume)
        })
      })
    }
    return client
  }
}
