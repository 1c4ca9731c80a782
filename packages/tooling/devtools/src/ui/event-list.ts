import { h, type JSX } from 'preact'
import { titleOf } from '../format'
import type { LoggedEvent } from '../log'

interface EventListProps {
  /** Newest first. */
  events: LoggedEvent[]
  chosen?: LoggedEvent
  choose(event: LoggedEvent): void
}

const MOVES: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }

/** One tab stop, however many events there are: the arrow keys move within it. */
export function EventList({ events, chosen, choose }: EventListProps): JSX.Element {
  function onKeyDown(key: KeyboardEvent): void {
    const move = MOVES[key.key]
    if (!move || !chosen) return
    key.preventDefault()
    const index = events.indexOf(chosen) + move
    if (!events[index]) return
    choose(events[index])
    ;((key.currentTarget as Element).children[index] as HTMLElement).focus()
  }

  return h(
    'div',
    { class: 'events', role: 'listbox', 'aria-label': 'Events, newest first', onKeyDown },
    events.map((event) =>
      h(
        'button',
        {
          key: event.rid,
          role: 'option',
          'aria-selected': event === chosen,
          tabIndex: event === chosen ? 0 : -1,
          onClick: () => choose(event),
        },
        h('span', { class: 'title' }, titleOf(event.call, event.payload)),
        h('span', { class: 'call' }, event.call, dotsOf(event)),
      ),
    ),
  )
}

function dotsOf({ route, fates }: LoggedEvent): JSX.Element[] {
  return route.destinations.map((name) => {
    const status = fates.get(name)?.status ?? 'pending'
    return h('i', { class: `dot ${status}`, role: 'img', title: `${name}: ${status}` })
  })
}
