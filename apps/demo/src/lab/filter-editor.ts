import { compileFql, filters, FqlError, type FilterRule } from '@x/filters'
import { h, type JSX } from 'preact'
import { useState } from 'preact/hooks'
import { analytics } from '../analytics'
import { SendOrder } from './send-order'

/** By destination: two of them stand behind the snakecase step. */
const EXAMPLES: Record<string, string> = {
  segment: 'event = "Order Completed" and properties.revenue < 50',
  'google-analytics': 'event = "order_completed" and properties.revenue < 50',
  webhook: 'event = "order_completed" and properties.revenue < 50',
}

const ACTIONS: Record<string, Omit<FilterRule, 'to'>> = {
  'Drop the event': { drop: true },
  'Drop contactEmail': { dropProperties: ['contactEmail', 'contact_email'] },
  'Keep a random half': { sample: { percent: 0.5 } },
}

/** The plugin joins the running instance with its first rule, so that the first screen has one step fewer. */
const plugin = filters()

function applyRules(rules: FilterRule[]): void {
  plugin.methods.setRules(rules)
  if (!analytics.find(plugin.name)) void analytics.add(plugin)
}

function findError(condition: string): FqlError | undefined {
  try {
    compileFql(condition)
  } catch (error) {
    if (error instanceof FqlError) return error
    throw error
  }
}

function drawError({ expression, column, message }: FqlError): JSX.Element[] {
  const at = column - 1
  return [
    h(
      'code',
      null,
      expression.slice(0, at),
      h('mark', null, expression[at] ?? ' '),
      expression.slice(at + 1),
    ),
    h('span', null, message),
  ]
}

export function FilterEditor(): JSX.Element {
  const [condition, setCondition] = useState(EXAMPLES.segment!)
  const [to, setTo] = useState('segment')
  const [applied, setApplied] = useState('')
  const error = findError(condition)

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault()
    if (error) return
    const fields = new FormData(event.currentTarget as HTMLFormElement)
    applyRules([{ to, if: condition, ...ACTIONS[String(fields.get('action'))] }])
    setApplied(`In force for ${to}: ${condition}`)
  }

  function chooseDestination(event: Event): void {
    const next = (event.currentTarget as HTMLSelectElement).value
    if (condition === EXAMPLES[to]) setCondition(EXAMPLES[next]!)
    setTo(next)
  }

  function remove(): void {
    applyRules([])
    setApplied('')
  }

  const select = (label: string, props: object, options: string[]): JSX.Element =>
    h(
      'label',
      null,
      label,
      h(
        'select',
        props,
        options.map((option) => h('option', null, option)),
      ),
    )

  return h(
    'form',
    { onSubmit },
    h('p', null, 'A rule in Segment’s filter language. It sees the event in its destination’s own shape.'),
    h(
      'div',
      { class: 'pair' },
      select('Destination', { onChange: chooseDestination }, Object.keys(EXAMPLES)),
      select('Action', { name: 'action' }, Object.keys(ACTIONS)),
    ),
    h(
      'label',
      null,
      'Condition',
      h('input', {
        value: condition,
        spellcheck: false,
        autocapitalize: 'off',
        'aria-invalid': Boolean(error),
        'aria-describedby': 'filter-error',
        onInput: (event: Event) => setCondition((event.currentTarget as HTMLInputElement).value),
      }),
    ),
    h('div', { id: 'filter-error', class: 'error', role: 'alert' }, error && drawError(error)),
    h(
      'div',
      { class: 'actions' },
      h('button', { class: 'action primary', disabled: Boolean(error) }, 'Apply'),
      h(SendOrder, { total: 20 }),
      h(SendOrder, { total: 80 }),
      applied && h('button', { type: 'button', class: 'action', onClick: remove }, 'Remove rule'),
    ),
    h('p', { class: 'success', role: 'status' }, applied),
  )
}
