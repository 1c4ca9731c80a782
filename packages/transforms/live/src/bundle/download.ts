// Fetches a script, checks it against its hash, and reads it as text.
import { decodeText, requestWithin } from '@x/core/kit'
import { checkIntegrity } from './integrity'

export const MAX_SCRIPT_SIZE = 2 ** 20
const TIMEOUT = 30_000

/** A script that is on offer. */
export interface Release {
  url: string
  version?: number | string
  integrity?: string
}

/** A script as the server sent it, and its text. */
export interface ScriptFile {
  bytes: Uint8Array<ArrayBuffer>
  contentType: string | null
  source: string
}

/**
 * Asks for a fresh copy. A server has no HTTP cache to get round, and there Next.js would count the request as the
 * data of whichever page it is rendering: `cache` would make a static route dynamic.
 */
const freshness = (): RequestInit & { next?: object } =>
  typeof location === 'undefined'
    ? { headers: { 'cache-control': 'max-age=0' }, next: { internal: true } }
    : { cache: 'no-cache' }

async function readBody(response: Response): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    if (!response.ok) throw new Error(`the server answered ${response.status}`)
    for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      size += chunk.length
      if (size > MAX_SCRIPT_SIZE) throw new Error('it is larger than 1 MiB')
    }
  } catch (error) {
    // Lets go of a body that was not read to its end.
    reader?.cancel().catch(() => {})
    throw error
  }
  const bytes = new Uint8Array(size)
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length))
  return bytes
}

export function download(
  { url, integrity }: Release,
  signal: AbortSignal,
  send: typeof fetch = fetch,
): Promise<ScriptFile> {
  async function request(signal: AbortSignal): Promise<ScriptFile> {
    const response = await send(url, { ...freshness(), signal })
    const bytes = await readBody(response)
    if (integrity !== undefined) await checkIntegrity(bytes, integrity)
    // A custom `fetch` may answer without headers.
    const contentType = response.headers?.get('content-type')
    return { bytes, contentType, source: decodeText(bytes, contentType) }
  }
  return requestWithin(request, TIMEOUT, { signal, background: true })
}
