import { CONSENT } from './keys'

type CookieChange = Event & Partial<Record<'changed' | 'deleted', { name: string }[]>>

/**
 * `@x/consent` learns of another tab's choice from the window's `storage` event, which cookies do not fire. This
 * fires it where there is a Cookie Store API. Returns the way to stop.
 */
export function watchConsent(): () => void {
  function announce({ changed = [], deleted = [] }: CookieChange): void {
    if ([...changed, ...deleted].some(({ name }) => name === CONSENT))
      window.dispatchEvent(new StorageEvent('storage', { key: CONSENT }))
  }
  try {
    const { cookieStore } = window as { cookieStore?: EventTarget }
    cookieStore?.addEventListener('change', announce)
    return () => cookieStore?.removeEventListener('change', announce)
  } catch {
    // There is no window, or it is a sandboxed frame's.
    return () => {}
  }
}
