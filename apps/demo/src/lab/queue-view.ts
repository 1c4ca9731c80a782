import { Fragment, h, type JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { analytics } from '../analytics'
import { Switch } from '../page/switches'
import { sendOrder } from './send-order'
import { usePoll } from './use-poll'
import { useServerState } from './use-server-state'

const COUNTS = ['queued', 'delivered', 'retried', 'dropped'] as const
const FULL_BAR = 30

const readQueues = () =>
  (['webhook', 'segment'] as const).map((name) => ({ name, ...analytics.plugins[name].stats() }))

export function QueueView({ shown }: { shown: boolean }): JSX.Element {
  const queues = usePoll(shown, readQueues)
  const collector = useServerState(shown)
  const [down, setDown] = useState(false)
  // An outage is the server's, so it outlasts a reload, as the queues do.
  useEffect(() => setDown(collector.down), [collector.down])

  function setOutage(on: boolean): void {
    setDown(on)
    fetch('/collector/outage', { method: on ? 'PUT' : 'DELETE' }).catch(() => setDown(!on))
  }

  function sendTen(): void {
    for (let order = 1; order <= 10; order++) sendOrder(order * 10)
  }

  return h(
    Fragment,
    null,
    h(
      'p',
      null,
      'With analytics allowed, take the collector down and send events. They wait in IndexedDB, even through a ',
      'reload, and drain when it is back. gtag has no such queue.',
    ),
    h(
      'div',
      { class: 'actions' },
      h(Switch, { label: 'Collector outage', on: down, set: setOutage }),
      h('button', { class: 'action', onClick: sendTen }, 'Send 10 orders'),
    ),
    h(
      'table',
      null,
      h(
        'thead',
        null,
        h(
          'tr',
          null,
          h('td', { colSpan: 2 }),
          COUNTS.map((count) => h('th', null, count)),
        ),
      ),
      h(
        'tbody',
        null,
        queues.map((queue) =>
          h(
            'tr',
            null,
            h('th', { scope: 'row' }, queue.name),
            h(
              'td',
              { class: 'bar' },
              h('div', { style: { '--full': Math.min(queue.queued / FULL_BAR, 1) } }),
            ),
            COUNTS.map((count) => h('td', { 'data-count': count }, queue[count])),
          ),
        ),
      ),
    ),
  )
}
