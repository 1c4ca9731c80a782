// The collector for servers that take a `Request` and give a `Response`.
import { startTimer } from '@x/core/kit'
import { cutShort, Refusal, tooSlow, type Incoming, type OnChunk, type Reply } from './exchange'

async function readBody(request: Request, onChunk: OnChunk, timeout: number): Promise<void> {
  if (request.bodyUsed)
    throw new Refusal(500, 'The body has been read already: give the collector the request first')
  if (!request.body) return
  const reader = request.body.getReader()
  const stop = (): void => void reader.cancel().catch(() => {})
  let isLate = false
  const cancel = startTimer(() => {
    isLate = true
    stop()
  }, timeout)
  try {
    for (;;) {
      const { done, value } = await reader.read().catch(() => Promise.reject(cutShort()))
      if (isLate) throw tooSlow(timeout)
      if (done) return
      onChunk(value)
    }
  } finally {
    cancel()
    // Cancelling makes some servers close the connection, and the refusal would never reach the client.
    reader.releaseLock()
  }
}

export function fromRequest(request: Request, peer: string | undefined): Incoming {
  const { pathname, search, protocol, host } = new URL(request.url)
  return {
    method: request.method,
    path: pathname,
    query: search.slice(1),
    peer,
    isSecure: protocol === 'https:',
    header: (name) => request.headers.get(name) ?? (name === 'host' ? host : undefined),
    readBody: (onChunk, timeout) => readBody(request, onChunk, timeout),
  }
}

export const toResponse = ({ status, headers, body }: Reply): Response =>
  new Response(body || null, { status, headers })
