/** The first value under `name` that is percent-encoded JSON. Anyone can send a cookie, so the rest are skipped. */
function readCookie(header: string, name: string): unknown {
  for (const part of header.split(';')) {
    const pair = part.trim()
    if (!pair.startsWith(`${name}=`)) continue
    try {
      return JSON.parse(decodeURIComponent(pair.slice(name.length + 1)))
    } catch {
      continue
    }
  }
  return undefined
}

/** The id in a cookie. The `analytics` package stores a numeric user id as a number. */
export function readId(header: string, name: string): string | null {
  const id = readCookie(header, name)
  return (typeof id === 'string' && id) || typeof id === 'number' ? String(id) : null
}

/** The choice that `@x/consent` remembered. One in an unknown format counts as no choice. */
export function readConsent(header: string): Record<string, boolean> | undefined {
  const { v, categories } = Object(readCookie(header, '__consent')) as { v?: unknown; categories?: unknown }
  if (v !== 1 || !categories || typeof categories !== 'object' || Array.isArray(categories)) return undefined
  return Object.fromEntries(Object.entries(categories).map(([name, granted]) => [name, granted === true]))
}
