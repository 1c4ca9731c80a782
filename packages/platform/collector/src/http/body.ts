// Reads a body into JSON, within the limits on its size and on all bodies together.
import type { Limits } from '../options'
import { Refusal, type Incoming } from './exchange'
import { parseJson } from './json'

/** A body up to this size is never refused for lack of room, so large ones cannot crowd out a page's events. */
const SMALL_BODY = 16 * 1024

const FORMATS = new Map<string, CompressionFormat>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
])

/** Made on first use, since Jest's jsdom has no `TextDecoder`. */
let utf8: TextDecoder | undefined

/** The bytes of all the requests in progress. */
export interface Budget {
  used: number
}

function join(chunks: Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0]!
  const bytes = new Uint8Array(size)
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

function parse(bytes: Uint8Array): unknown {
  let text: string
  try {
    utf8 ??= new TextDecoder('utf-8', { fatal: true })
    text = utf8.decode(bytes)
  } catch {
    throw new Refusal(400, 'The body is not UTF-8 text. If it is compressed, send Content-Encoding')
  }
  try {
    return parseJson(text)
  } catch {
    // The parser's own message quotes the body.
    throw new Refusal(400, text ? 'The body is not valid JSON' : 'The body is empty')
  }
}

/** One request's body. It counts against the budget until `release`. */
export class Body {
  readonly #limits: Limits
  readonly #budget: Budget
  #chunks: Uint8Array[] = []
  #size = 0
  #charged = 0

  constructor(limits: Limits, budget: Budget) {
    this.#limits = limits
    this.#budget = budget
  }

  /** How many bytes have been read, after inflating. */
  get size(): number {
    return this.#size
  }

  async read(incoming: Incoming): Promise<unknown> {
    const encoding = incoming.header('content-encoding')?.trim().toLowerCase() || 'identity'
    const format = FORMATS.get(encoding)
    if (!format && encoding !== 'identity') throw new Refusal(415, 'Content-Encoding must be gzip or deflate')
    this.#checkSize(Number(incoming.header('content-length')))
    await incoming.readBody((chunk) => this.#take(chunk), this.#limits.bodyTimeout)
    if (format) await this.#inflate(format)
    return parse(join(this.#chunks.splice(0), this.#size))
  }

  release(): void {
    this.#budget.used -= this.#charged
    this.#charged = 0
  }

  #checkSize(size: number): void {
    const { requestBytes } = this.#limits
    if (size > requestBytes) throw new Refusal(413, `The body is over ${requestBytes} bytes`)
  }

  #take(chunk: Uint8Array): void {
    this.#checkSize((this.#size += chunk.length))
    this.#charged += chunk.length
    this.#budget.used += chunk.length
    if (this.#size > SMALL_BODY && this.#budget.used > this.#limits.pendingBytes)
      throw new Refusal(503, 'Too many large requests are in progress', 1)
    this.#chunks.push(chunk)
  }

  /** Stops at the limit, so a small body that would inflate to gigabytes costs no more than a large one. */
  async #inflate(format: CompressionFormat): Promise<void> {
    const { readable, writable } = new DecompressionStream(format)
    const writer = writable.getWriter()
    const reader = readable.getReader()
    const packed = join(this.#chunks.splice(0), this.#size) as Uint8Array<ArrayBuffer>
    this.#size = 0
    // The reader hears of any failure.
    Promise.all([writer.write(packed), writer.close()]).catch(() => {})
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) this.#take(next.value)
    } catch (thrown) {
      reader.cancel().catch(() => {})
      throw thrown instanceof Refusal ? thrown : new Refusal(400, `The body is not valid ${format}`)
    }
  }
}
