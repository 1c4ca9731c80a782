// Gzips large bodies. A page does not: the header would need a preflight, and a closing page cannot wait for it.
import { isSuccess } from '../transport/replies'
import type { Wire } from '../transport/wire'

/** A smaller body fits in a connection's first packets anyway. */
const SMALLEST_BODY = 8000

/** What a proxy that cannot inflate answers. */
const UNREADABLE = [400, 415]

export type Gzip = (text: string) => Promise<Uint8Array<ArrayBuffer>>

export const gzipByStream: Gzip = async (text) => {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))
  return new Uint8Array(await new Response(stream).arrayBuffer())
}

export function withCompression(wire: Wire, gzip: Gzip): Wire {
  /** `proven` once a compressed body has been taken; `refused` once only the plain one was. */
  let status: 'untried' | 'proven' | 'refused' = 'untried'
  return async (post) => {
    const { body, headers, compress } = post
    if (!compress || status === 'refused' || body.length < SMALLEST_BODY) return wire(post)
    const compressed = await gzip(body as string)
    post.signal.throwIfAborted()
    const answer = await wire({
      ...post,
      body: compressed,
      headers: { ...headers, 'content-encoding': 'gzip' },
    })
    if (isSuccess(answer.status)) status = 'proven'
    if (status === 'proven' || !UNREADABLE.includes(answer.status)) return answer
    const plain = await wire(post)
    if (isSuccess(plain.status)) status = 'refused'
    return plain
  }
}
