import type { Payload } from '@x/core'
import type { Signal } from '@x/signals'
import { Fragment, h, type JSX } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { analytics } from '../analytics'
import generator from '../generator.ts?raw'
import { Entries } from './entries'
import { usePoll } from './use-poll'

const MAX_SHOWN = 40

function describe({ type, data }: Signal): string {
  if (type === 'interaction')
    return `${data.eventType} ${data.target.text ?? data.target.tagName.toLowerCase()}`
  if (type === 'network') return `${data.action} ${data.url.replace(location.origin, '')}`
  if (type === 'navigation') return data.path
  if (type === 'localData') return `${data.action} ${data.identifier}`
  if (type === 'instrumentation') return `${data.type} ${data.rawEvent.event ?? ''}`
  return ''
}

/** The latest `Product Added`, beside the two signals that it was made from. */
function drawJoin(signals: Signal[], made?: Payload): JSX.Element {
  const click = signals.find(
    ({ type, data }) => type === 'interaction' && data.target.attributes['data-product'],
  )
  const response = signals.find(
    ({ type, data, index }) =>
      click && index < click.index && type === 'network' && data.ok && data.url.endsWith('/api/products'),
  )
  if (!click || !response || !made) return h('p', { class: 'empty' }, 'Press “Add to cart” in the shop.')

  return h(
    'div',
    { class: 'join', role: 'group', 'aria-label': 'Latest join' },
    h('div', null, h('b', null, `Signal ${response.index}`), describe(response)),
    '+',
    h('div', null, h('b', null, `Signal ${click.index}`), describe(click)),
    '=',
    h('div', null, h('b', null, made.event), `price: ${made.properties?.price}`),
  )
}

export function SignalsView({ shown }: { shown: boolean }): JSX.Element {
  const signals = usePoll(shown, () => (shown ? analytics.plugins.signals.list() : []))
  const [made, setMade] = useState<Payload>()
  useLayoutEffect(
    () => analytics.on('trackEnd', ({ payload }) => payload.event === 'Product Added' && setMade(payload)),
    [],
  )

  return h(
    Fragment,
    null,
    h(
      'p',
      null,
      '“Add to cart” has no tracking call. A generator joins the click to the response that had the price.',
    ),
    drawJoin(signals, made),
    h(
      'details',
      { class: 'source' },
      h('summary', null, 'The generator'),
      h('pre', { tabIndex: 0 }, generator.slice(generator.indexOf('export'))),
    ),
    h(Entries, {
      entries: signals.slice(0, MAX_SHOWN).map((signal) => ({
        id: signal.index,
        kind: signal.type,
        title: describe(signal),
        detail: signal.data,
      })),
      empty: 'The buffer is empty.',
    }),
  )
}
