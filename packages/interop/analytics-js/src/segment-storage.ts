// Where Analytics.js kept the visitor, which need not be where the instance keeps things.

function parse(text: string | null | undefined): unknown {
  if (!text || text === 'null') return undefined
  try {
    // A bare id stays text: as a number, a long one would lose digits.
    return /^["{]/.test(text) ? JSON.parse(text) : text
  } catch {
    return undefined
  }
}

/** There is no storage on a server, and it throws where the visitor has blocked it. */
function attempt<Value>(access: () => Value): Value | undefined {
  try {
    return typeof document === 'undefined' ? undefined : access()
  } catch {
    return undefined
  }
}

export const readLocal = (key: string): unknown => attempt(() => parse(localStorage.getItem(key)))

export const readCookie = (key: string): unknown =>
  attempt(() => {
    const pair = document.cookie.split('; ').find((cookie) => cookie.startsWith(`${key}=`))
    return pair && parse(decodeURIComponent(pair.slice(key.length + 1)))
  })

export function erase(key: string): void {
  attempt(() => localStorage.removeItem(key))
  if (readCookie(key) === undefined) return
  attempt(() => {
    // The cookie is on the widest domain that took it, and only that domain can remove it.
    const labels = location.hostname.split('.')
    const domains = labels.map((_, index) => `; domain=${labels.slice(index).join('.')}`)
    for (const domain of ['', ...domains]) document.cookie = `${key}=; max-age=0; path=/${domain}`
  })
}
