import type { SignalsOptions } from '../options'
import type { SignalTarget } from '../types'

export const CONTROLS =
  'a,button,input,select,textarea,label,summary,[onclick],[role=button],[role=link],[role=tab],[role^=menuitem]'
const BUTTONS = 'button,[type=submit],[type=button]'
/** Elements whose content the visitor enters or chooses. */
const FIELDS =
  'input,select,textarea,[contenteditable]:not([contenteditable=false]),[role=textbox],[role=combobox]'
/** Tested against the type, name and `autocomplete`, since a password that is being shown has the type `text`. */
const SECRET = /pass|pwd|cc-|one-time/i
/** Frameworks copy a field's value into attributes with such names. */
const VALUE_ATTRIBUTE = /value|checked|selected|model/
const MAX_TEXT = 200
const MAX_ATTRIBUTE = 1000

/** Like `closest`, but across shadow roots and slots. */
const isWithin = (node: Node | null | undefined, selector: string): boolean =>
  !!node &&
  ((node as Element).matches?.(selector) ||
    isWithin((node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host, selector))

function textOf(element: Node, hidden: string): string {
  let text = ''
  const visit = (node: Node): void => {
    if (text.length > MAX_TEXT || (node as Element).matches?.(hidden)) return
    if (node.nodeType === 3) text = (text + node.nodeValue).replace(/\s+/g, ' ')
    ;((node as HTMLSlotElement).assignedNodes?.({ flatten: true }) ?? node.childNodes).forEach(visit)
  }
  visit(element)
  // Half an address would no longer look like one, so a word is kept whole or not at all.
  return (text.length > MAX_TEXT ? text.slice(0, text.lastIndexOf(' ', MAX_TEXT) + 1) : text).trim()
}

export function describe(element: Element, { mask, unmask }: SignalsOptions): SignalTarget {
  const masked = `[data-private]${mask ? `,${mask}` : ''}`
  const target: SignalTarget = { tagName: element.tagName, id: '', attributes: {} }
  if (isWithin(element, masked)) return target

  const { type, name, autocomplete, value, checked, labels } = element as HTMLInputElement
  const isField = isWithin(element, FIELDS) && !element.matches(BUTTONS)
  const hidden = `${masked},${FIELDS},script,style`
  for (const attribute of element.attributes) {
    const mirrors = isField && (VALUE_ATTRIBUTE.test(attribute.name) || (value && attribute.value === value))
    if (!mirrors && attribute.value.length <= MAX_ATTRIBUTE)
      target.attributes[attribute.name] = attribute.value
  }
  // A form's `id` property is its field of that name, if it has one.
  target.id = target.attributes.id ?? ''
  if (!isField) {
    if (element.matches(CONTROLS)) target.text = textOf(element, hidden) || (value ?? '')
    return target
  }
  if (labels?.[0] && !isWithin(labels[0], masked)) target.label = textOf(labels[0], hidden)
  if (unmask && isWithin(element, unmask) && !SECRET.test([type, name, autocomplete].join())) {
    target.value = value ?? textOf(element, masked)
    if (type === 'checkbox' || type === 'radio') target.checked = checked
  }
  return target
}
