const TEMPLATE = 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'
const DIGITS = '0123456789abcdef'
const X = 'x'.charCodeAt(0)

/**
 * Makes a source of random UUIDs, which draws its bytes for many at a time. In a browser `crypto.randomUUID` costs
 * a third of an event's whole way, and a page without HTTPS has none.
 */
export function createIds(): () => string {
  const codes: number[] = []
  let bytes: ArrayLike<number> = []
  let used = 0
  return () => {
    try {
      if (used >= bytes.length) {
        bytes = crypto.getRandomValues(new Uint8Array(TEMPLATE.length * 100))
        used = 0
      }
    } catch {
      // React Native has no `crypto`, and Cloudflare Workers refuse it outside a request.
    }
    for (let at = 0; at < TEMPLATE.length; at++) {
      const code = TEMPLATE.charCodeAt(at)
      const random = bytes[used++] ?? Math.random() * 16
      codes[at] = code === X ? DIGITS.charCodeAt(random & 15) : code
    }
    return String.fromCharCode(...codes)
  }
}
