import { checkIntegrity } from './integrity'

export const MAX_SCRIPT_SIZE = 2 ** 20
const TIMEOUT = 30_000

/** A script that is on offer. */
export interface Release {
  url: string
  version?: number | string
  integrity?: string
}

async function readText(response: Response): Promise<string> {
  const reader = response.body?.getReader()
  // The hash covers a byte order mark too.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  let text = ''
  let size = 0
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    size += chunk.length
    if (size > MAX_SCRIPT_SIZE) throw new Error('it is larger than 1 MiB')
    text += decoder.decode(chunk, { stream: true })
  }
  return text + decoder.decode()
}

/** The release's source, checked against its hash. Aborting `request` stops the download. */
export async function download(
  { url, integrity }: Release,
  request: AbortController,
  send: typeof fetch = fetch,
): Promise<string> {
  const timer = setTimeout(() => request.abort(new Error(`it did not arrive in ${TIMEOUT} ms`)), TIMEOUT)
  timer.unref?.()
  try {
    const response = await send(url, { cache: 'no-cache', signal: request.signal })
    if (!response.ok) throw new Error(`the server answered ${response.status}`)
    const source = await readText(response)
    if (integrity !== undefined) await checkIntegrity(source, integrity)
    return source
  } catch (error) {
    // Lets go of a body that was not read to its end.
    request.abort()
    throw error
  } finally {
    clearTimeout(timer)
  }
}
