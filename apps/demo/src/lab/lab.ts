import { Fragment, h, type JSX } from 'preact'
import { useState } from 'preact/hooks'
import setup from '../analytics.ts?raw'
import { CollectorView } from './collector-view'
import { FilterEditor } from './filter-editor'
import { LiveEditor } from './live-editor'
import { QueueView } from './queue-view'
import { SchemaView } from './schema-view'
import { SignalsView } from './signals-view'

function Code(): JSX.Element {
  return h(
    Fragment,
    null,
    h('p', null, 'The whole set-up of this page, from apps/demo/src/analytics.ts.'),
    h('pre', { tabIndex: 0 }, setup.slice(setup.indexOf('export const analytics'))),
  )
}

/** Each panel is told whether it is `shown`, and keeps what was typed into it while it is not. */
const PANELS: Record<string, (props: { shown: boolean }) => JSX.Element> = {
  Code,
  Collector: CollectorView,
  Queue: QueueView,
  Filters: FilterEditor,
  'Live script': LiveEditor,
  Signals: SignalsView,
  Schema: SchemaView,
}

/** All that a first visit does not need: a row of buttons, each of which opens a panel. */
export function Lab(): JSX.Element {
  const [open, setOpen] = useState('')
  const panels = Object.entries(PANELS)

  return h(
    Fragment,
    null,
    h(
      'div',
      { class: 'tabs' },
      panels.map(([title]) =>
        h(
          'button',
          { 'aria-expanded': title === open, onClick: () => setOpen(title === open ? '' : title) },
          title,
        ),
      ),
    ),
    panels.map(([title, Panel]) =>
      h(
        'section',
        { class: 'panel', 'aria-label': title, hidden: title !== open },
        h(Panel, { shown: title === open }),
      ),
    ),
  )
}
