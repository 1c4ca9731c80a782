import type { SignalsOptions } from '../options'
import type { SignalTarget } from '../types'

export const CONTROLS =
  'a,button,input,select,textarea,label,[role=button],[role=link],[role=tab],[role=menuitem]'
const BUTTONS = 'button,[type=submit],[type=button]'
/** Elements whose content the visitor enters or chooses. */
const FIELDS = 'input,select,textarea,[contenteditable],[role=textbox]'
/** Tested against the type, name and `autocomplete`, since a password that is being shown has the type `text`. */
const SECRET = /pass|pwd|cc-|one-time/i
/** Frameworks copy a field's value into attributes with such names. */
const VALUE_ATTRIBUTE = /value|checked|selected|model/
/** Where a custom checkbox, switch or slider keeps its value. */
const ARIA_STATE = /aria-(value|checked)/
/** A longer text or attribute is left out, not cut: half an address would no longer look like one to mask. */
const MAX_LENGTH = 1000

/** Like `closest`, but across shadow roots and slots. */
const isWithin = (node: Node | null | undefined, selector: string): boolean =>
  !!node &&
  ((node as Element).matches?.(selector) ||
    isWithin((node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host, selector))

function textOf(node: Node, hidden: string): string {
  if ((node as Element).matches?.(hidden)) return ''
  if (node instanceof Text) return node.data
  const children = (node as HTMLSlotElement).assignedNodes?.({ flatten: true }) ?? [...node.childNodes]
  return children.map((child) => textOf(child, hidden)).join('')
}

const short = (text: string): string => (text.length > MAX_LENGTH ? '' : text.replace(/\s+/g, ' ').trim())

export function describe(element: Element, { mask, unmask }: SignalsOptions): SignalTarget {
  const masked = mask ? `[data-private],${mask}` : '[data-private]'
  const target: SignalTarget = { tagName: element.tagName, id: '', attributes: {} }
  if (isWithin(element, masked)) return target

  const { type, name, autocomplete, value, checked } = element as HTMLInputElement
  const isField = isWithin(element, FIELDS) && !element.matches(BUTTONS)
  for (const attribute of element.attributes) {
    const mirrors = isField
      ? VALUE_ATTRIBUTE.test(attribute.name) || attribute.value === value
      : ARIA_STATE.test(attribute.name)
    if (!mirrors) target.attributes[attribute.name] = short(attribute.value)
  }
  // A form's `id` property is its field of that name, if it has one.
  target.id = target.attributes.id ?? ''
  if (!isField) {
    if (element.matches(CONTROLS))
      target.text = short(textOf(element, `${masked},${FIELDS},style`) || (target.attributes.value ?? ''))
  } else if (unmask && isWithin(element, unmask) && !SECRET.test([type, name, autocomplete].join())) {
    target.value = short(String(value ?? textOf(element, masked)))
    if (type === 'checkbox' || type === 'radio') target.checked = checked
  }
  return target
}
