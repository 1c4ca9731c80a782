import { h, type JSX } from 'preact'

export interface Entry {
  id: number
  kind: string
  title: string
  detail: unknown
}

/** A list of one-line entries, each of which opens to its JSON. */
export function Entries({ entries, empty }: { entries: Entry[]; empty: string }): JSX.Element {
  if (entries.length === 0) return h('p', { class: 'empty' }, empty)
  return h(
    'ul',
    { class: 'entries' },
    entries.map(({ id, kind, title, detail }) =>
      h(
        'li',
        { key: id },
        h(
          'details',
          null,
          h('summary', null, h('b', null, kind), ' ', title),
          h('pre', { tabIndex: 0 }, JSON.stringify(detail, null, 2)),
        ),
      ),
    ),
  )
}
