// The visitor and session of gtag.js, from the cookies of the request that an event is part of.

export interface WebSession {
  clientId?: string
  /** The session's start, in seconds. */
  sessionId?: number
}

/** `GA1.1.<random>.<seconds>`. */
const CLIENT_COOKIE = /^GA\d+\.[\d-]+\.([\w.-]+)$/

/** `GS1.1.<id>.…` until May 2025, and `GS2.1.s<id>$…` since, which some proxies percent-encode. */
const SESSION_COOKIE = /^GS(?:1\.[\d-]+\.|2\.[\d-]+\.(?:.*(?:\$|%24))?s)(\d{1,12})(?!\d)/

/** GA joins an event to a session only this long after the session's start. */
const JOINABLE_FOR = 24 * 3_600_000

/** The first well-formed value of a cookie. A browser sends two if they were set for different domains. */
const find = (cookies: string[], name: string, form: RegExp): string | undefined =>
  cookies
    .filter((cookie) => cookie.startsWith(`${name}=`))
    .map((cookie) => form.exec(cookie.slice(name.length + 1))?.[1])
    .find(Boolean)

/** What the `Cookie` header says for an event at `time`. */
export function readWebSession(header: string, measurementId: string, time: number): WebSession {
  const cookies = header.split(';').map((cookie) => cookie.trim())
  const sessionName = `_ga_${measurementId.slice(2)}`
  // The stream's own cookie shows which `cookie_prefix` the site uses.
  const fullName = cookies.map((cookie) => cookie.split('=')[0]!).find((name) => name.endsWith(sessionName))
  const prefix = fullName?.slice(0, -sessionName.length) ?? ''
  const start = Number(find(cookies, prefix + sessionName, SESSION_COOKIE))
  return {
    clientId: find(cookies, `${prefix}_ga`, CLIENT_COOKIE),
    sessionId: time - start * 1000 < JOINABLE_FOR ? start : undefined,
  }
}
