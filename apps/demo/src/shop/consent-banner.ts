import { h, type JSX } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { analytics } from '../analytics'

const { consent } = analytics.plugins

export function ConsentBanner(): JSX.Element {
  const [granted, setGranted] = useState(consent.get()?.analytics)
  // The choice may also be made in another tab.
  useLayoutEffect(() => analytics.on('consentChanged', () => setGranted(consent.get()?.analytics)), [])

  const choose = (choice: boolean, text: string, className: string): JSX.Element =>
    h('button', { class: className, onClick: () => consent.set({ analytics: choice }) }, text)

  if (granted === undefined) {
    return h(
      'section',
      { class: 'consent', 'aria-label': 'Consent' },
      h(
        'p',
        null,
        h('b', null, 'May we measure your visit? '),
        h('br', null),
        'Until you choose, events are held.',
      ),
      choose(true, 'Allow', 'button primary'),
      choose(false, 'Decline', 'button'),
    )
  }
  return h(
    'section',
    { class: 'consent decided', 'aria-label': 'Consent' },
    h(
      'p',
      { role: 'status' },
      granted ? 'Analytics is allowed.' : 'Analytics is declined: events are dropped.',
    ),
    choose(!granted, granted ? 'Withdraw' : 'Allow', 'link'),
  )
}
