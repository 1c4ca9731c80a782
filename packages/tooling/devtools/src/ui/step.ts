import type { AnalyticsInstance } from '@x/core'
import { h, type ComponentChildren, type JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { Change } from '../diff'
import { clip, format } from '../format'
import type { Story } from '../story'
import type { RouteStep } from '../tree'
import { Switch } from './switch'

const MAX_CHIP_TEXT = 32
const MAX_CHANGES = 100

interface StepProps {
  instance: AnalyticsInstance
  step: RouteStep
  story?: Story
}

const isField = ({ path }: Change): boolean => path[0] === 'properties' || path[0] === 'traits'

function labelOf(change: Change): string {
  const { kind, path, before, after } = change
  const key = path.slice(isField(change) && path.length > 1 ? 1 : 0).join('.')
  const text = {
    added: `+ ${key}`,
    removed: `− ${key}`,
    changed: `~ ${key}`,
    renamed: `${before} → ${after}`,
  }
  return clip(text[kind], 80)
}

/** As many changes as fit on a line, those to properties and traits first. */
function chipsOf(changes: Change[]): ComponentChildren {
  const chips: JSX.Element[] = []
  let length = 0
  for (const change of [...changes.filter(isField), ...changes.filter((change) => !isField(change))]) {
    const label = labelOf(change)
    length += label.length
    if (chips.length > 0 && length > MAX_CHIP_TEXT) break
    chips.push(h('span', { class: `chip ${change.kind}` }, label))
  }
  const more = changes.length - chips.length
  return [chips, more > 0 && h('span', { class: 'note' }, `${more} more`)]
}

function lineOf({ kind, path, before, after }: Change): JSX.Element {
  const text = {
    added: format(after),
    removed: format(before),
    changed: `${format(before)} → ${format(after)}`,
    renamed: `to ${after}`,
  }
  return h(
    'li',
    null,
    h('b', { class: kind }, kind),
    ` ${clip(path.join('.'), 200)} ${clip(text[kind], 500)}`,
  )
}

function summaryOf({ status, changes, reason }: Story): ComponentChildren {
  if (status === 'changed') return chipsOf(changes)
  if (status !== 'dropped' && status !== 'failed' && status !== 'skipped') {
    return h('span', { class: 'note' }, status === 'off' ? 'was off' : status)
  }
  return [
    h('span', { class: `badge ${status}` }, status),
    h('span', { class: 'note' }, clip(reason ?? '', 500)),
  ]
}

/** One hook on the way: a line that says what it did, which opens to each change. */
export function Step({ instance, step, story }: StepProps): JSX.Element {
  const [open, setOpen] = useState(false)
  const changes = story?.changes ?? []
  const time = story?.time === undefined ? '' : `, ${story.time.toFixed(1)} ms`
  const more = changes.length > MAX_CHANGES ? `, first ${MAX_CHANGES} of ${changes.length} changes` : ''

  return h(
    'div',
    { class: 'step', 'data-status': story?.status, role: 'group', 'aria-label': `Step ${step.path}` },
    h(
      'div',
      { class: 'row' },
      h(
        'button',
        { class: 'summary', 'aria-expanded': open, onClick: () => setOpen(!open) },
        h('b', null, step.plugin),
        story && summaryOf(story),
      ),
      h(Switch, { instance, path: step.path }),
    ),
    open &&
      h(
        'ul',
        { class: 'changes' },
        changes.slice(0, MAX_CHANGES).map(lineOf),
        h('li', { class: 'note' }, `Hook ${step.hook}${time}${more}`),
      ),
  )
}
