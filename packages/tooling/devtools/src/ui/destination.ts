import type { AnalyticsInstance } from '@x/core'
import { h, type VNode } from 'preact'
import { clip } from '../format'
import type { Fate, LoggedEvent } from '../log'
import { payloadAt, reasonOf } from '../story'
import { Fields } from './fields'
import { Switch } from './switch'

interface DestinationProps {
  instance: AnalyticsInstance
  event?: LoggedEvent
  name: string
}

/** The core's own words for a destination that is off, and for a gate that gives no reason, say nothing new. */
function explain(fate: Fate): string {
  const reason = reasonOf(fate)
  const who = fate.by && fate.by !== 'disabled' && `by ${fate.by}`
  return clip([who, reason !== 'gate' && reason].filter(Boolean).join(': '), 500)
}

/** The end of a branch: what became of the event there, and what was received. */
export function Destination({ instance, event, name }: DestinationProps): VNode {
  const fate = event?.fates.get(name)
  const status = fate?.status ?? 'pending'
  const payload = event && payloadAt(event, name)
  const renamed = payload?.event !== event?.payload?.event && payload?.event

  return h(
    'div',
    { class: `card destination ${status}`, role: 'group', 'aria-label': `Destination ${name}` },
    h('div', { class: 'row' }, h('h4', null, name), h(Switch, { instance, path: name })),
    event &&
      h('p', { class: 'fate' }, h('span', { class: `badge ${status}` }, status), ' ', fate && explain(fate)),
    renamed && h('p', { class: 'new' }, `as ${clip(renamed, 200)}`),
    payload && h(Fields, { payload, original: event.payload }),
  )
}
