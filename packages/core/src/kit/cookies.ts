// Reading a stored cookie alike in the page and on the server.

/** A server or another library may store an id as bare text. */
const BARE_ID = /^(?!undefined$)[\w.:@|+=-]+$/

/**
 * What a cookie's text holds: percent-encoded JSON, or a bare id. A number that would lose digits, as a long id
 * does, stays text. Anyone can send a cookie, so all else is `undefined`.
 */
export function decodeCookie(cookie: string): unknown {
  let text = cookie
  try {
    text = decodeURIComponent(cookie)
    const value: unknown = JSON.parse(text)
    return typeof value === 'number' && String(value) !== text ? text : value
  } catch {
    return BARE_ID.test(text) ? text : undefined
  }
}
