// The collector as a listener for `node:http`, Express and Connect.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { isObject, startTimer } from '@x/core/kit'
import { cutShort, Refusal, tooSlow, type Incoming, type OnChunk, type Reply } from './exchange'
import { findRoute, type Route } from './routes'

export type Listener = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void

/** What Express and its body parsers add. */
type NodeRequest = IncomingMessage & { originalUrl?: string; body?: unknown }

/** How long a refused client may go on sending. Cut off at once, it might never read the reply. */
const LINGER = 2000
const TIMED_OUT = 408

/** The body that a parser ahead of the collector has read, if that parser has kept its meaning. */
function parsedBody({ body, headers }: NodeRequest): Uint8Array {
  if (body instanceof Uint8Array) return body
  if (typeof body === 'string') return Buffer.from(body)
  if (isObject(body) && headers['content-type']?.includes('json')) return Buffer.from(JSON.stringify(body))
  throw new Refusal(500, 'The body has been read already: mount the collector ahead of any body parser')
}

let turnEnded: Promise<void> | undefined

/**
 * Resolves when Node has read all the requests that have arrived. They then go through each stage together, which
 * keeps the processor's caches warm and lets their events share one commit of a store.
 */
function endOfTurn(): Promise<void> {
  return (turnEnded ??= new Promise((resolve) =>
    setImmediate(() => {
      turnEnded = undefined
      resolve()
    }),
  ))
}

function readStream(request: NodeRequest, onChunk: OnChunk, timeout: number): Promise<void> {
  return new Promise((resolve, reject) => {
    if (request.destroyed) return reject(cutShort())
    const cancel = startTimer(() => stop(tooSlow(timeout)), timeout)
    function stop(reason: unknown): void {
      cancel()
      request.off('data', take)
      reject(reason)
    }
    function take(chunk: Uint8Array): void {
      try {
        onChunk(chunk)
      } catch (thrown) {
        stop(thrown)
      }
    }
    request.on('data', take).resume()
    request.on('end', () => {
      cancel()
      resolve()
    })
    request.on('error', () => stop(cutShort()))
  })
}

class NodeIncoming implements Incoming {
  readonly method: string
  readonly path: string
  readonly query: string
  readonly peer: string | undefined
  readonly isSecure: boolean
  readonly #request: NodeRequest
  readonly #wasParsed: boolean

  constructor(request: NodeRequest) {
    const url = request.originalUrl ?? request.url!
    const mark = url.indexOf('?')
    this.method = request.method!
    this.path = mark < 0 ? url : url.slice(0, mark)
    this.query = mark < 0 ? '' : url.slice(mark + 1)
    this.peer = request.socket.remoteAddress
    this.isSecure = 'encrypted' in request.socket
    this.#request = request
    this.#wasParsed = request.readableEnded
  }

  header(name: string): string | undefined {
    // A body parser inflates what it reads.
    if (this.#wasParsed && name === 'content-encoding') return undefined
    return this.#request.headers[name] as string | undefined
  }

  readBody(onChunk: OnChunk, timeout: number): Promise<void> {
    const request = this.#request
    // Other middleware is listening to the body, so that will not wait.
    if (request.readableFlowing && !this.#wasParsed) return readStream(request, onChunk, timeout)
    return endOfTurn().then(() => {
      if (this.#wasParsed || request.readableDidRead) return onChunk(parsedBody(request))
      // A small body has usually come with its head, and then needs no listeners and no timer.
      if (!request.complete) return readStream(request, onChunk, timeout)
      const body = request.read() as Uint8Array | null
      if (body) onChunk(body)
    })
  }
}

function send(request: NodeRequest, response: ServerResponse, { status, headers, body }: Reply): void {
  // A timeout in some other middleware may have answered.
  if (response.headersSent) return
  const { 'set-cookie': cookie } = headers
  const earlier = cookie && response.getHeader('set-cookie')
  if (status === TIMED_OUT) headers.connection = 'close'
  if (body) headers['content-length'] = String(Buffer.byteLength(body))
  response.writeHead(
    status,
    earlier ? { ...headers, 'set-cookie': [earlier as string, cookie].flat() } : headers,
  )
  response.end(body)
  if (request.complete) return
  const cancel = startTimer(() => request.socket.destroy(), LINGER, { background: true })
  request.on('end', cancel).resume()
}

export function createListener(answer: (incoming: Incoming, route?: Route) => Promise<Reply>): Listener {
  return (request, response, next) => {
    const incoming = new NodeIncoming(request)
    const route = findRoute(incoming.path)
    if (!route && typeof next === 'function') return next()
    void answer(incoming, route).then((reply) => send(request, response, reply))
  }
}
