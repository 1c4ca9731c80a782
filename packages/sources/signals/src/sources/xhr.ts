import { beginExchange, isJson } from './exchange'
import { intercept, parseJson, type SourceHost } from './source'

interface Opened {
  method: string
  url: string
  contentType: string | null
  /** Records the response, once. */
  finish?: (event?: ProgressEvent) => void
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

  intercept(host, prototype, 'send', (proceed, [body]: [unknown], xhr) => {
    attempt(() => {
      const request = opened.get(xhr)
      const exchange = request && !request.finish && beginExchange(host, request.url)
      if (!exchange) return
      request.finish = (event) =>
        attempt(() => {
          // When the object is used again, the earlier request's `loadend` comes during the later one.
          if (event && xhr.readyState === xhr.OPENED) return
          opened.delete(xhr)
          xhr.removeEventListener('loadend', request.finish!)
          const contentType = xhr.getResponseHeader('content-type')
          const isParsed = xhr.responseType === 'json'
          const isSmall = (event?.loaded ?? 0) <= options.maxBodySize
          const text: unknown =
            isSmall && (isParsed ? JSON.stringify(xhr.response) : isJson(contentType) && xhr.response)
          exchange(xhr.status, contentType, parseJson(text, host))
        })
      xhr.addEventListener('loadend', request.finish)
      exchange(request.method, request.contentType, parseJson(body, host))
    })
    return proceed()
  })
}
