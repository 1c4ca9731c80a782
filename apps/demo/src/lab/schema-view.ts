import { Fragment, h, type JSX } from 'preact'
import plan from '../plan.ts?raw'
import { sendOrder, SendOrder } from './send-order'

export function SchemaView(): JSX.Element {
  return h(
    Fragment,
    null,
    h(
      'p',
      null,
      'One plan types each call and checks it. An invalid event is blocked; an unplanned one is reported.',
    ),
    h(
      'div',
      { class: 'actions' },
      h(SendOrder, { total: 80 }),
      h('button', { class: 'action', onClick: () => sendOrder(-5) }, 'Send an order with a negative total'),
    ),
    h('pre', { tabIndex: 0 }, plan.slice(plan.indexOf('const product'))),
  )
}
