import type { CookieStorageOptions } from './options'

const YEAR = 365 * 24 * 60 * 60 * 1000

/** Cookies whose values are percent-encoded JSON. */
export interface Jar {
  get(name: string): unknown
  /** Returns whether the browser kept it. */
  set(name: string, value: unknown): boolean
  remove(name: string): void
}

/** Each value under a name. There is no `document` on a server, and `cookie` throws in a sandboxed frame. */
function read(name: string): string[] {
  try {
    const pairs = document.cookie.split('; ').filter((pair) => pair.startsWith(`${name}=`))
    return pairs.map((pair) => pair.slice(name.length + 1))
  } catch {
    return []
  }
}

/** The domains that a cookie of this page might have, widest first. An IP address has none. */
function parentDomains(): string[] {
  const host = globalThis.location?.hostname ?? ''
  const labels = /^[\d.]*$|:/.test(host) ? [] : host.split('.')
  return labels.map((_, index) => labels.slice(-index - 1).join('.')).slice(1)
}

export function createJar({ domain, maxAge = YEAR, sameSite = 'Lax', secure }: CookieStorageOptions): Jar {
  let shared = domain

  function write(name: string, text: string, seconds: number, at: string | false): void {
    try {
      const isSecure = secure ?? (sameSite === 'None' || location.protocol === 'https:')
      document.cookie =
        `${name}=${text}; Path=/; Max-Age=${seconds}; SameSite=${sameSite}` +
        (at ? `; Domain=${at}` : '') +
        (isSecure ? '; Secure' : '')
    } catch {
      // The caller reads the cookie back, which covers this and every silent refusal alike.
    }
  }

  /** Only the browser knows that `co.uk` is a public suffix. The name is random so that tabs cannot clash. */
  function accepts(candidate: string): boolean {
    const probe = `__probe_${Math.random().toString(36).slice(2)}`
    write(probe, '1', 5, candidate)
    const accepted = read(probe).length > 0
    write(probe, '', 0, candidate)
    return accepted
  }

  /** Removes the cookie from this host and each domain narrower than ours, where it would hide the shared one. */
  function unshadow(name: string): void {
    if (domain === false) return
    write(name, '', 0, false)
    const parents = parentDomains()
    const ours = shared ? parents.indexOf(shared.replace(/^\./, '')) : -1
    if (ours >= 0) for (const narrower of parents.slice(ours + 1)) write(name, '', 0, narrower)
  }

  return {
    get(name) {
      let texts = read(name)
      if (texts.length > 1) {
        unshadow(name)
        texts = read(name)
      }
      try {
        return texts[0] ? JSON.parse(decodeURIComponent(texts[0])) : undefined
      } catch {
        return undefined
      }
    },
    set(name, value) {
      // Probing is a write, so it waits for the first one that consent has let through.
      shared ??= parentDomains().find(accepts)
      const text = encodeURIComponent(JSON.stringify(value))
      unshadow(name)
      write(name, text, Math.round(maxAge / 1000), shared ?? false)
      return read(name).includes(text)
    },
    remove(name) {
      if (!read(name).length) return
      for (const at of domain === undefined ? parentDomains() : [domain]) write(name, '', 0, at)
      unshadow(name)
      write(name, '', 0, false)
    },
  }
}
