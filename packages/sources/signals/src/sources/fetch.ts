import { startTimer } from '@x/core/kit'
import { beginExchange, isJson, type Exchange } from './exchange'
import { intercept, parseJson, type SourceHost } from './source'

/** An open copy keeps the connection open after the app has cancelled its own, so it is not read for long. */
const READ_TIMEOUT = 5000

const typeOf = (headers?: HeadersInit): string | null => new Headers(headers).get('content-type')

/** Reads a copy of a JSON body, up to the limit. The copy is taken at once. */
async function readCopy(message: Request | Response, host: SourceHost): Promise<unknown> {
  const { maxBodySize } = host.options
  let reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>> | undefined
  const stop = (): void => void reader?.cancel().catch(() => {})
  const cancelTimer = startTimer(stop, READ_TIMEOUT, { background: true })
  try {
    if (!isJson(typeOf(message.headers))) return null
    const copy = message.clone()
    reader = copy.body?.getReader()
    const chunks: BlobPart[] = []
    let size = 0
    for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      if ((size += chunk.length) > maxBodySize) return null
    }
    return parseJson(await new Blob(chunks).text(), host)
  } catch {
    // The app learns of a broken body from its own read.
    return null
  } finally {
    cancelTimer()
    stop()
  }
}

export function captureFetch(host: SourceHost): void {
  const { attempt } = host
  intercept(host, globalThis, 'fetch', (proceed, [input, init]: Parameters<typeof fetch>) => {
    const request = input instanceof Request ? input : undefined
    let exchange: Exchange | undefined
    attempt(() => (exchange = beginExchange(host, request?.url ?? input)))
    if (!exchange) return proceed()
    // The call uses a Request's body up, so its copy comes first. All else is read after, and so cannot be used up here.
    const copy = request && !init?.body && readCopy(request, host)
    const pending = proceed() as Promise<Response>
    const describe = (body: unknown): void =>
      attempt(() =>
        exchange!(init?.method ?? request?.method ?? 'GET', typeOf(init?.headers ?? request?.headers), body),
      )
    const described = copy ? copy.then(describe) : describe(parseJson(init?.body, host))
    const answer = async (response?: Response): Promise<void> => {
      const [body] = await Promise.all([response ? readCopy(response, host) : null, described])
      attempt(() => exchange!(response?.status ?? 0, typeOf(response?.headers), body))
    }
    // The app gets the derived promise, so a rejection that it does not handle is still an unhandled one.
    return pending.then(
      (response) => (void answer(response), response),
      (error: unknown) => {
        void answer()
        throw error
      },
    )
  })
}
