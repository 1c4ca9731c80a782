'use client'
import { useSyncExternalStore } from 'react'
import { analytics } from '@/lib/analytics'

const { consent } = analytics.plugins
const subscribe = (onChange: () => void) => analytics.on('consentChanged', onChange)
const isUndecided = () => !consent.get()

export function ConsentBanner() {
  // The server renders no banner, so the page is the same for everyone and can stay static.
  if (!useSyncExternalStore(subscribe, isUndecided, () => false)) return null
  return (
    <aside>
      May we measure how you use this site?{' '}
      <button onClick={() => consent.set({ analytics: true })}>Accept</button>{' '}
      <button onClick={() => consent.set({ analytics: false })}>Refuse</button>
    </aside>
  )
}
