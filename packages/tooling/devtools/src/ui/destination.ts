import type { AnalyticsInstance } from '@x/core'
import { h, type JSX } from 'preact'
import { clip, titleOf } from '../format'
import type { Fate, LoggedEvent } from '../log'
import { payloadAt, previewAt, reasonOf } from '../story'
import { Fields } from './fields'
import { Switch } from './switch'

interface DestinationProps {
  instance: AnalyticsInstance
  event?: LoggedEvent
  name: string
}

const explain = (fate: Fate): string =>
  clip([fate.by && `by ${fate.by}`, reasonOf(fate)].filter(Boolean).join(': '), 500)

/** The end of a branch: what became of the event there, and what was received. */
export function Destination({ instance, event, name }: DestinationProps): JSX.Element {
  const fate = event?.fates.get(name)
  const status = fate?.status ?? 'pending'
  const payload = event && payloadAt(event, name)
  const preview = event && previewAt(event, name, instance.find(name))
  const title = payload && (preview ? clip(preview.event, 200) : titleOf(event.call, payload))

  return h(
    'div',
    { class: `card destination ${status}`, role: 'group', 'aria-label': `Destination ${name}` },
    h('div', { class: 'row' }, h('h4', null, name), h(Switch, { instance, path: name })),
    event &&
      h('p', { class: 'fate' }, h('span', { class: `badge ${status}` }, status), ' ', fate && explain(fate)),
    title && h('h5', { class: title === titleOf(event.call, event.payload) ? '' : 'new' }, title),
    payload && h(Fields, { payload, original: event.payload, shown: preview?.properties }),
  )
}
