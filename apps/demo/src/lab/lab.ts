import { Fragment, h, type JSX } from 'preact'
import { useState } from 'preact/hooks'
import setup from '../analytics.ts?raw'
import { lazy, type Panel } from './lazy'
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

const PANELS: Record<string, Panel> = {
  Code,
  Collector: lazy(async () => (await import('./collector-view')).CollectorView),
  Queue: QueueView,
  Filters: lazy(async () => (await import('./filter-editor')).FilterEditor),
  'Live script': lazy(async () => (await import('./live-editor')).LiveEditor),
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
    panels.map(([title, View]) =>
      h(
        'section',
        { class: 'panel', 'aria-label': title, hidden: title !== open },
        h(View, { shown: title === open }),
      ),
    ),
  )
}
