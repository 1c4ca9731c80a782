import { Fragment, h, type JSX } from 'preact'
import { analytics } from '../analytics'
import { visitor } from '../visitor'

interface SwitchProps {
  label: string
  on: boolean
  set(on: boolean): void
}

export function Switch({ label, on, set }: SwitchProps): JSX.Element {
  const onChange = (event: Event): void => set((event.currentTarget as HTMLInputElement).checked)
  return h(
    'label',
    { class: 'switch' },
    h('input', { type: 'checkbox', role: 'switch', checked: on, onChange }),
    label,
  )
}

function setDoNotTrack(on: boolean): void {
  visitor.doNotTrack = on
  // Gates are asked again after each dispatch.
  analytics.dispatch('doNotTrackSwitched')
}

export function Switches(): JSX.Element {
  return h(
    Fragment,
    null,
    h(Switch, { label: 'Do Not Track', on: visitor.doNotTrack, set: setDoNotTrack }),
    h(Switch, {
      label: 'Break Google Analytics',
      on: false,
      // The stand-in for gtag throws while this attribute is there.
      set: (on) => document.documentElement.toggleAttribute('data-broken-gtag', on),
    }),
  )
}
