export const INTEGRITY = /^sha(256|384|512)-([A-Za-z0-9+/]{43,86})={0,2}$/

/** Throws unless the file has the hash `integrity`. */
export async function checkIntegrity(bytes: Uint8Array<ArrayBuffer>, integrity: string): Promise<void> {
  const [, bits, expected] = INTEGRITY.exec(integrity) ?? []
  if (!bits) throw new Error(`its hash must be written "sha256-<base64>", not "${integrity}"`)
  if (!globalThis.crypto?.subtle) throw new Error('its hash can be checked only on a page served over HTTPS')
  const digest = await crypto.subtle.digest(`SHA-${bits}`, bytes)
  const actual = btoa(String.fromCharCode(...new Uint8Array(digest)))
  if (actual.replaceAll('=', '') !== expected)
    throw new Error(`its hash is sha${bits}-${actual}, not ${integrity}`)
}
