import type { AnalyticsInstance } from '@x/core'
import { h, type JSX } from 'preact'

/** Switches a plugin on or off. It shows the present state, whichever event is chosen. */
export function Switch({
  instance,
  path,
}: {
  instance: AnalyticsInstance
  path: string
}): JSX.Element | null {
  const state = instance.getState('plugins')[path]
  if (!state) return null
  return h('button', {
    class: 'switch',
    role: 'switch',
    'aria-label': path,
    'aria-checked': state.enabled,
    title: `Switch ${state.enabled ? 'off' : 'on'} for the next event`,
    onClick: () => instance.plugins[state.enabled ? 'disable' : 'enable'](path),
  })
}
