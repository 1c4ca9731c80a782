import { beginExchange, isJson } from './exchange'
import { intercept, parseJson, type SourceHost } from './source'

interface Opened {
  method: string
  url: string
  contentType: string | null
  /** Records the response, once. */
  finish?: () => void
}

export function captureXhr(host: SourceHost): void {
  const { attempt, options } = host
  const { prototype } = XMLHttpRequest
  const opened = new WeakMap<XMLHttpRequest, Opened>()

  intercept(host, prototype, 'open', (proceed, [method, url]: [string, string], xhr) => {
    // A handler that uses the object again would wipe the response before it is recorded.
    opened.get(xhr)?.finish?.()
    proceed()
    opened.set(xhr, { method, url, contentType: null })
  })

  intercept(host, prototype, 'setRequestHeader', (proceed, [name, value]: [string, string], xhr) => {
    proceed()
    const request = opened.get(xhr)
    if (request && /^content-type$/i.test(name)) request.contentType = value
  })

  function watch(xhr: XMLHttpRequest, body: unknown): void {
    const request = opened.get(xhr)
    const exchange = request && !request.finish && beginExchange(host, request.url)
    if (!exchange) return
    const listening = new AbortController()
    const { signal } = listening
    let size = 0
    const finish = (request.finish = (): void => {
      if (signal.aborted) return
      listening.abort()
      attempt(() => {
        const contentType = xhr.getResponseHeader('content-type')
        const isParsed = xhr.responseType === 'json'
        const wanted = size <= options.maxBodySize && (isParsed || isJson(contentType))
        const text: unknown = wanted && (isParsed ? JSON.stringify(xhr.response) : xhr.response)
        exchange.response(xhr.status, contentType, parseJson(text, host))
      })
    })
    xhr.addEventListener('progress', ({ loaded }) => (size = loaded), { signal })
    xhr.addEventListener('readystatechange', () => xhr.readyState === 4 && finish(), { signal })
    exchange.request(request.method, request.contentType, parseJson(body, host))
  }

  intercept(host, prototype, 'send', (proceed, [body]: [unknown], xhr) => {
    attempt(() => watch(xhr, body))
    return proceed()
  })
}
