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

/** The attributes, less those that may repeat what the visitor entered or chose. */
function attributesOf(element: Element, isField: boolean): Record<string, string> {
  const mirrors = ({ name, value }: Attr): boolean =>
    isField
      ? VALUE_ATTRIBUTE.test(name) || value === (element as HTMLInputElement).value
      : ARIA_STATE.test(name)
  const kept = [...element.attributes].filter((attribute) => !mirrors(attribute))
  return Object.fromEntries(kept.map(({ name, value }) => [name, short(value)]))
}

function stateOf(field: Element, masked: string): Pick<SignalTarget, 'value' | 'checked'> {
  const { type, name, autocomplete, value, checked } = field as HTMLInputElement
  if (SECRET.test([type, name, autocomplete].join())) return {}
  const text = short(String(value ?? textOf(field, masked)))
  return type === 'checkbox' || type === 'radio' ? { value: text, checked } : { value: text }
}

export function describe(
  element: Element,
  { mask, unmask }: SignalsOptions,
  wasPassword: boolean,
): SignalTarget {
  const { tagName } = element
  const masked = mask ? `[data-private],${mask}` : '[data-private]'
  if (isWithin(element, masked)) return { tagName, id: '', attributes: {} }

  const isField = isWithin(element, FIELDS) && !element.matches(BUTTONS)
  const attributes = attributesOf(element, isField)
  // A form's `id` property is its field of that name, if it has one.
  const target: SignalTarget = { tagName, id: attributes.id ?? '', attributes }
  if (isField) {
    const isShown = unmask && !wasPassword && isWithin(element, unmask)
    return isShown ? { ...target, ...stateOf(element, masked) } : target
  }
  if (!element.matches(CONTROLS)) return target
  return { ...target, text: short(textOf(element, `${masked},${FIELDS},style`) || (attributes.value ?? '')) }
}
