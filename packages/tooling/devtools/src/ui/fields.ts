import type { Data, Payload } from '@x/core'
import { h, type JSX } from 'preact'
import { useState } from 'preact/hooks'
import { clip, format, withoutNotes } from '../format'

const MAX_FIELDS = 9
const MAX_PAYLOAD_TEXT = 50_000

interface FieldsProps {
  payload: Payload
  /** The payload of the call: a field that differs from it stands out. */
  original?: Payload
  /** The fields to list, if not the payload's own. */
  shown?: Data
}

/** The properties or traits at a glance, and the whole payload on request. */
export function Fields({ payload, original = payload, shown }: FieldsProps): JSX.Element {
  const [whole, setWhole] = useState(false)
  const fields = Object.entries(shown ?? payload.properties ?? payload.traits ?? {})
  const given = original.properties ?? original.traits ?? {}
  const more = fields.length - MAX_FIELDS

  return h(
    'div',
    { class: 'fields' },
    h(
      'ul',
      null,
      fields.slice(0, MAX_FIELDS).map(([key, value]) => {
        const text = format(value, 80)
        const isNew = !Object.hasOwn(given, key)
        return h(
          'li',
          { title: text },
          h('span', { class: isNew ? 'key new' : 'key' }, clip(key, 80)),
          ': ',
          h('span', { class: !isNew && text !== format(given[key], 80) ? 'new' : '' }, text),
        )
      }),
    ),
    h(
      'button',
      { class: 'more', 'aria-expanded': whole, onClick: () => setWhole(!whole) },
      more > 0 ? `Whole payload (${more} more)` : 'Whole payload',
    ),
    whole && h('pre', { tabIndex: 0 }, format(withoutNotes(payload), MAX_PAYLOAD_TEXT, 2)),
  )
}
