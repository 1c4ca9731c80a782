import type { AnalyticsInstance } from '@x/core'
import { h, type JSX } from 'preact'
import { useState } from 'preact/hooks'
import { clip } from '../format'
import type { Log, Problem } from '../log'
import { Composer } from './composer'
import { EventList } from './event-list'
import { RouteTree } from './route-tree'

export interface InspectorProps {
  instance: AnalyticsInstance
  log: Log
}

export function Inspector({ instance, log }: InspectorProps): JSX.Element {
  const [pinned, pin] = useState('')
  const [composing, setComposing] = useState(false)
  const events = [...log.events.values()].reverse()
  const chosen = log.events.get(pinned) ?? events[0]

  function send(name: string, properties: object): void {
    pin('')
    void instance.track(name, properties)
  }

  return h(
    'section',
    { class: 'inspector', 'aria-label': 'Analytics inspector' },
    h(
      'header',
      null,
      h('h2', null, 'Inspector'),
      chosen !== events[0] && h('button', { class: 'action', onClick: () => pin('') }, 'Follow latest'),
      h(
        'button',
        { class: 'action', 'aria-expanded': composing, onClick: () => setComposing(!composing) },
        'New event',
      ),
      h('button', { class: 'action', onClick: log.clear }, 'Clear'),
    ),
    composing && h(Composer, { send }),
    h(
      'div',
      { class: 'panes' },
      h(EventList, { events, chosen, choose: (event) => pin(event === events[0] ? '' : event.rid) }),
      h(RouteTree, { instance, event: chosen, send }),
    ),
    log.problems.length > 0 && h(Problems, { problems: log.problems }),
  )
}

function Problems({ problems }: { problems: Problem[] }): JSX.Element {
  return h(
    'details',
    { class: 'problems' },
    h('summary', null, `Problems (${problems.length})`),
    h(
      'ul',
      { tabIndex: 0 },
      problems.map(({ plugin, message, count }) =>
        h('li', null, h('b', null, plugin), ' ', clip(message, 500), count > 1 && ` (${count} times)`),
      ),
    ),
  )
}
