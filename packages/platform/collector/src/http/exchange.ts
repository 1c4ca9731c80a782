// A request and its reply, whichever kind of server they belong to.

/** Takes a body piece by piece. It throws to stop the reading. */
export type OnChunk = (chunk: Uint8Array) => void

export interface Incoming {
  method: string
  /** The whole path, with any prefix under which the collector is mounted. */
  path: string
  /** Without the `?`. */
  query: string
  /** The other end of the connection, if the server tells. */
  peer: string | undefined
  isSecure: boolean
  /** `name` is in lower case. */
  header(name: string): string | undefined
  /** Resolves at the end of the body. It rejects with a `Refusal`, or with what `onChunk` has thrown. */
  readBody(onChunk: OnChunk, timeout: number): Promise<void>
}

export type ReplyHeaders = Record<string, string>

export interface Reply {
  status: number
  headers: ReplyHeaders
  body: string
}

/** Why a request gets no 200. Its message goes to the client, and never repeats what the client sent. */
export class Refusal {
  constructor(
    readonly status: number,
    readonly message: string,
    /** In seconds. */
    readonly retryAfter?: number,
  ) {}
}

export const tooSlow = (timeout: number): Refusal =>
  new Refusal(408, `The body did not arrive within ${timeout} ms`)

export const cutShort = (): Refusal => new Refusal(408, 'The connection ended before the body did')

export function jsonReply(status: number, body: string): Reply {
  const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' }
  return { status, headers, body }
}

export function replyTo({ status, message, retryAfter }: Refusal): Reply {
  const reply = jsonReply(status, JSON.stringify({ success: false, error: message }))
  if (retryAfter) reply.headers['retry-after'] = String(retryAfter)
  return reply
}

export function notAllowed(allowed: string): Reply {
  const reply = replyTo(new Refusal(405, `This path takes ${allowed}`))
  reply.headers.allow = `${allowed}, OPTIONS`
  return reply
}
