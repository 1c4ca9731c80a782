import type { AnalyticsInstance } from '@x/core'
import { h, type ComponentChildren, type JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { Story } from '../story'
import type { RouteStep } from '../tree'
import { Step } from './step'
import { Switch } from './switch'

interface Stop {
  step: RouteStep
  story?: Story
  containers: string[]
}

const QUIET = Symbol('quiet')

/** Many plugins add to `context` alike for each event. One with `showChanges`, such as a live script, is of interest. */
function isQuiet(instance: AnalyticsInstance, { step, story }: Stop): boolean {
  if (story?.status !== 'changed') return story?.status === 'unchanged'
  return !instance.find(step.path)?.showChanges && story.changes.every(({ path }) => path[0] === 'context')
}

/** Draws a run of steps in one pipeline as a box, and folds a run of quiet steps into one line. */
export function drawStops(instance: AnalyticsInstance, stops: Stop[], depth: number): ComponentChildren {
  const runs: { kind?: string | typeof QUIET; stops: Stop[] }[] = []
  for (const stop of stops) {
    const kind = stop.containers[depth] ?? (!depth && isQuiet(instance, stop) ? QUIET : undefined)
    if (kind && runs.at(-1)?.kind === kind) runs.at(-1)!.stops.push(stop)
    else runs.push({ kind, stops: [stop] })
  }

  return runs.map(({ kind, stops }) => {
    const key = `${stops[0]!.step.path} ${stops[0]!.step.hook}`
    if (typeof kind === 'string') {
      return h(
        'div',
        { key, class: 'pipeline', role: 'group', 'aria-label': `Pipeline ${kind}` },
        h(
          'div',
          { class: 'row' },
          h('span', { class: 'label' }, instance.find(kind)?.name ?? kind),
          h(Switch, { instance, path: kind }),
        ),
        drawStops(instance, stops, depth + 1),
      )
    }
    const drawn = stops.map(({ step, story }) =>
      h(Step, { key: `${step.path} ${step.hook}`, instance, step, story }),
    )
    return drawn.length > 1 ? h(Fold, { key, stops, drawn }) : drawn[0]
  })
}

function Fold({ stops, drawn }: { stops: Stop[]; drawn: ComponentChildren }): JSX.Element {
  const [open, setOpen] = useState(false)
  return h(
    'div',
    null,
    h(
      'button',
      { class: 'step fold note', 'aria-expanded': open, onClick: () => setOpen(!open) },
      stops.map(({ step }) => step.plugin).join(', '),
      stops.some(({ story }) => story?.status === 'changed') ? ': only context changed' : ': unchanged',
    ),
    open && drawn,
  )
}
