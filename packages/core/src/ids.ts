const TEMPLATE = 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'
const DIGITS = '0123456789abcdef'
const LENGTH = 36
const CODE_OF_X = 120

/**
 * Makes a source of random UUIDs, which draws the bytes for a hundred at a time. In a browser `crypto.randomUUID`
 * would be a third of an event's cost, and a page without HTTPS has none.
 */
export function createIds(): () => string {
  const bytes = new Uint8Array(LENGTH * 100)
  const codes: number[] = []
  let left = 0
  return () => {
    try {
      left ||= crypto.getRandomValues(bytes).length
    } catch {
      // React Native has no `crypto`, and Cloudflare Workers refuse it outside a request.
      while (left < LENGTH) bytes[left++] = Math.random() * 16
    }
    left -= LENGTH
    for (let at = 0; at < LENGTH; at++) {
      const code = TEMPLATE.charCodeAt(at)
      codes[at] = code === CODE_OF_X ? DIGITS.charCodeAt(bytes[left + at]! & 15) : code
    }
    return String.fromCharCode(...codes)
  }
}
