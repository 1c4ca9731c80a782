import type { Resolved } from './options'
import { checkSettings, type Settings } from './shape'

/** Windows tools save JSON with a byte-order mark or as UTF-16. JSON starts with ASCII, so a zero byte tells. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding =
    first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).trim()
  } catch {
    throw new Error(`the file is not valid ${encoding}; save it as UTF-8`)
  }
}

async function read({ url, fetch: request }: Resolved, signal: AbortSignal): Promise<Settings> {
  const response = await request(url, { signal })
  const bytes = new Uint8Array(await response.arrayBuffer())
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  const text = decode(bytes)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    throw new Error(`the file is not JSON: ${(cause as Error).message}`, { cause })
  }
  return checkSettings(value)
}

/** Settles within `timeout`, or when `controller` aborts, even if a custom `fetch` ignores its signal. */
export function download(options: Resolved, timeout: number, controller: AbortController): Promise<Settings> {
  const { signal } = controller
  const timer = setTimeout(() => controller.abort(new Error(`no answer within ${timeout} ms`)), timeout)
  return new Promise<Settings>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason))
    read(options, signal).then(resolve, reject)
  }).finally(() => clearTimeout(timer))
}
