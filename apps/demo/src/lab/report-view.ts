import { h, type JSX } from 'preact'
import { FUNNEL_SQL, ORDERS_SQL, type Funnel, type OrderRow, type Report } from '../server/queries'

const STEPS = { viewed: 'Viewed', added: 'Added', ordered: 'Ordered' } as const
const COLUMNS = ['order_id', 'visitor', 'browser', 'revenue'] as const

const WAITING = {
  idle: 'PostgreSQL starts with the first event. Allow analytics in the shop.',
  starting: 'PostgreSQL is starting. Events wait in the collector’s queue.',
}

/** Of ten made-up visitors, six add a mug and two order it. They post to the collector as any Segment client does. */
function sendVisitors(): void {
  const batch = Array.from({ length: 10 }, (_, index) => {
    const id = crypto.randomUUID().slice(0, 6)
    const track = (event: string, properties: object) => ({
      type: 'track',
      anonymousId: `guest-${id}`,
      event,
      properties,
    })
    return [
      track('Product List Viewed', { listName: 'Brewing' }),
      ...(index < 6 ? [track('Product Added', { productId: 'mug', price: 18 })] : []),
      ...(index < 2
        ? [track('Order Completed', { orderId: `o-${id.slice(0, 4)}`, revenue: 18, currency: 'USD' })]
        : []),
    ]
  }).flat()
  navigator.sendBeacon('/collector/v1/batch', JSON.stringify({ writeKey: 'demo-key', batch }))
}

function drawFunnel(funnel: Funnel): JSX.Element {
  const steps = Object.entries(STEPS).map(([step, label]) => ({ label, count: funnel[step as keyof Funnel] }))
  return h(
    'table',
    { class: 'funnel', 'aria-label': 'Funnel' },
    h('thead', null, h('tr', null, h('th', { colSpan: 3 }, 'visitors'))),
    h(
      'tbody',
      null,
      steps.map(({ label, count }) =>
        h(
          'tr',
          null,
          h('th', { scope: 'row' }, label),
          h('td', { class: 'bar' }, h('div', { style: { '--full': count / (funnel.viewed || 1) } })),
          h('td', null, count),
        ),
      ),
    ),
  )
}

function drawOrders(orders: OrderRow[]): JSX.Element {
  if (orders.length === 0)
    return h('p', { class: 'empty' }, 'Check out in the shop, and your order appears here.')
  return h(
    'table',
    { class: 'orders', 'aria-label': 'Latest orders' },
    h(
      'thead',
      null,
      h(
        'tr',
        null,
        COLUMNS.map((column) => h('th', null, column)),
      ),
    ),
    h(
      'tbody',
      null,
      orders.map((order) =>
        h(
          'tr',
          { key: order.message_id },
          COLUMNS.map((column) => h('td', null, String(order[column] ?? ''))),
        ),
      ),
    ),
  )
}

/** The latest orders in the `events` table, beside a funnel over it. */
export function ReportView({ report }: { report: Report }): JSX.Element {
  if (report.status === 'failed') return h('p', { class: 'error', role: 'alert' }, report.error)
  if (report.status !== 'ready') return h('p', { class: 'empty', role: 'status' }, WAITING[report.status])
  return h(
    'div',
    null,
    h('div', { class: 'report' }, drawOrders(report.orders), drawFunnel(report.funnel)),
    h(
      'div',
      { class: 'actions' },
      h('button', { class: 'action', onClick: sendVisitors }, 'Send 10 more visitors'),
    ),
    h(
      'details',
      { class: 'source' },
      h('summary', null, 'The SQL'),
      h('pre', { tabIndex: 0 }, `${ORDERS_SQL};\n\n${FUNNEL_SQL};`),
    ),
  )
}
