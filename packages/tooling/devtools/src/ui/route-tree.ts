import type { AnalyticsInstance } from '@x/core'
import { h, type JSX } from 'preact'
import { titleOf } from '../format'
import type { LoggedEvent } from '../log'
import { storyOf } from '../story'
import { containersOf, toTree, type Branch } from '../tree'
import type { Send } from './composer'
import { Destination } from './destination'
import { Fields } from './fields'
import { drawStops } from './stops'

interface View {
  instance: AnalyticsInstance
  event?: LoggedEvent
}

/** A branch's place in the grid of the wide layout, where all destinations share the last row. */
interface Cell {
  column: number
  row: number
  rows: number
}

const depthOf = ({ branches }: Branch): number => 1 + Math.max(0, ...branches.map(depthOf))

/** The way that the chosen event took or, before there is one, the way that `track` will take. */
export function RouteTree({ instance, event, send }: View & { send: Send }): JSX.Element {
  const tree = toTree(event?.route ?? instance.route('track'))
  const payload = event?.payload
  const again = event?.call === 'track' && payload && (() => send(payload.event!, payload.properties ?? {}))

  return h(
    'div',
    { class: 'route' },
    h(
      'div',
      { class: 'tree', 'data-leaves': tree.destinations.length },
      h(
        'div',
        { class: 'card origin', role: 'group', 'aria-label': 'The call' },
        h(
          'div',
          { class: 'row' },
          h(
            'h3',
            null,
            h('span', { class: 'call' }, event?.call ?? 'track'),
            ' ',
            event ? titleOf(event.call, payload) : 'No events yet',
          ),
          again && h('button', { class: 'action', onClick: again }, 'Send again'),
        ),
        payload && h(Fields, { payload }),
      ),
      h(BranchView, { instance, event, branch: tree, cell: { column: 1, row: 1, rows: depthOf(tree) } }),
    ),
  )
}

function BranchView({ instance, event, branch, cell }: View & { branch: Branch; cell: Cell }): JSX.Element {
  const { destinations, steps, branches } = branch
  const plugins = instance.getState('plugins')
  const stops = steps.map((step) => ({
    step,
    story: event && storyOf(event, step, destinations),
    containers: containersOf(step.path, plugins),
  }))
  const [name] = destinations
  const style = {
    '--leaves': destinations.length,
    '--column': cell.column,
    '--row': cell.row,
    '--row-end': (branches.length ? cell.row : cell.rows) + 1,
  }

  let column = cell.column
  const forks = branches.map((next) => {
    const below = { ...cell, column, row: cell.row + 1 }
    column += next.destinations.length
    return h(BranchView, { key: next.destinations[0], instance, event, branch: next, cell: below })
  })

  return h(
    'div',
    { class: 'branch', style },
    h('div', { class: 'steps' }, drawStops(instance, stops, 0)),
    branches.length > 0
      ? h('div', { class: 'fork' }, forks)
      : name
        ? h(Destination, { instance, event, name })
        : h('p', { class: 'card note' }, 'No destination takes this call.'),
  )
}
