import { CONSENT_KEY } from './categories'

/** The link to the site's other tabs. */
export interface Tabs {
  notify(): void
  close(): void
}

/** Calls `check` whenever another tab may have changed the remembered choice. */
export function watchTabs(check: () => void): Tabs {
  // Cookies fire no `storage` event, hence the channel; another subdomain reaches neither, hence the rest.
  const types = ['storage', 'visibilitychange', 'pageshow', 'focus']
  const channel = typeof BroadcastChannel === 'undefined' ? undefined : new BroadcastChannel(CONSENT_KEY)
  // Under a simulated DOM this is Node's channel, which would keep the process alive.
  ;(channel as { unref?(): void } | undefined)?.unref?.()
  channel?.addEventListener('message', check)
  for (const type of types) window.addEventListener(type, check)
  return {
    notify: () => channel?.postMessage(null),
    close() {
      channel?.close()
      for (const type of types) window.removeEventListener(type, check)
    },
  }
}
