import { decodeCookie, isObject } from '@x/core/kit'

/** The first value under `name` that can be read. */
function readCookie(header: string, name: string): unknown {
  if (!header.includes(name)) return undefined
  return header
    .split(';')
    .map((part) => part.trim())
    .filter((pair) => pair.startsWith(`${name}=`))
    .map((pair) => decodeCookie(pair.slice(name.length + 1)))
    .find((value) => value !== undefined)
}

export function readId(header: string, name: string): string | null {
  const id = readCookie(header, name)
  // The `analytics` package stores a numeric user id as a number.
  return typeof id === 'string' || typeof id === 'number' ? String(id) || null : null
}

/** The choice that `@x/consent` remembered. One in an unknown format counts as no choice. */
export function readConsent(header: string): Record<string, boolean> | undefined {
  const { v, categories } = Object(readCookie(header, '__consent')) as { v?: unknown; categories?: unknown }
  if (v !== 1 || !isObject(categories)) return undefined
  return Object.fromEntries(Object.entries(categories).map(([name, granted]) => [name, granted === true]))
}

const DEFAULT_IDLE_TIMEOUT = 30 * 60_000

/** The session that `@x/session` keeps in the browser, if it is this user's and has not ended. */
export function readSession(header: string, userId: string | null): { id: number } | undefined {
  const stored = Object(readCookie(header, '__session')) as Record<string, number | undefined>
  const { v, id = 0, last = 0, idleTimeout = DEFAULT_IDLE_TIMEOUT } = stored
  const isOwn = stored.userId === undefined || String(stored.userId) === userId
  const isOpen = Math.abs(Date.now() - last) < idleTimeout
  return v === 1 && Number.isSafeInteger(id) && id > 0 && isOwn && isOpen ? { id } : undefined
}
