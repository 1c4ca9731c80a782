import { decodeCookie } from '@x/core/kit'
import type { CookieStorageOptions } from './options'

const YEAR = 365 * 24 * 60 * 60 * 1000
const PROBE = '__probe'
const PROBE_SECONDS = 5

/** Cookies whose values are percent-encoded JSON. */
export interface Jar {
  get(name: string): unknown
  /** Returns whether the browser kept it. */
  set(name: string, value: unknown): boolean
  remove(name: string): void
}

/** There is no `document` on a server, and `cookie` throws in a sandboxed frame. */
function allCookies(): string {
  try {
    return document.cookie
  } catch {
    return ''
  }
}

/** Each value under a name. Every call reads the ids, so this does not take the other cookies apart. */
function read(name: string): string[] {
  const all = allCookies()
  const texts: string[] = []
  const start = `${name}=`
  for (let at = all.indexOf(start); at >= 0; at = all.indexOf(start, at + 1)) {
    if (at > 0 && !all.endsWith('; ', at)) continue
    const end = all.indexOf(';', at)
    texts.push(all.slice(at + start.length, end < 0 ? undefined : end))
  }
  return texts
}

/** The domains that a cookie of this page might have, widest first. An IP address has none. */
function parentDomains(): string[] {
  const host = globalThis.location?.hostname ?? ''
  const labels = /^[\d.]*$|:/.test(host) ? [] : host.split('.')
  return labels.map((_, index) => labels.slice(-index - 1).join('.')).slice(1)
}

export function createJar({ domain, maxAge = YEAR, sameSite = 'Lax', secure }: CookieStorageOptions): Jar {
  let shared = domain
  /** Cookies of one name that could not be removed, so that not every read tries again. */
  const stuck = new Map<string, string>()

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

  /** Only the browser knows that `co.uk` is a public suffix. The probe has one name, so none can pile up. */
  function probe(candidate: string): boolean {
    write(PROBE, candidate, PROBE_SECONDS, candidate)
    const isAccepted = read(PROBE).includes(candidate)
    write(PROBE, '', 0, candidate)
    return isAccepted
  }

  // Twice, since another tab may remove its probe between this one's write and read.
  const accepts = (candidate: string): boolean => probe(candidate) || probe(candidate)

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
      if (texts.length > 1 && stuck.get(name) !== texts.join()) {
        unshadow(name)
        texts = read(name)
        if (texts.length > 1) stuck.set(name, texts.join())
      }
      return texts[0] ? decodeCookie(texts[0]) : undefined
    },
    set(name, value) {
      // Probing is a write, so it waits for the first one that consent has let through.
      shared ??= parentDomains().find(accepts)
      const text = encodeURIComponent(JSON.stringify(value))
      const store = (): void => write(name, text, Math.round(maxAge / 1000), shared ?? false)
      store()
      if (read(name).join() === text) return true
      unshadow(name)
      store()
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
