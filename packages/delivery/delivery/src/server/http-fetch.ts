// Node only: requests through `node:http`.
import http from 'node:http'
import https from 'node:https'

const DISPATCHER = Symbol.for('undici.globalDispatcher.1')

/** Whether `fetch` is Node's own, as it came. If not, the app has a mock, a tracer or a proxy that must be obeyed. */
function isFetchUntouched(): boolean {
  const dispatcher = (globalThis as { [DISPATCHER]?: object })[DISPATCHER]
  const isNodes = `${globalThis.fetch}`.includes('internal/deps/undici')
  return isNodes && (!dispatcher || dispatcher.constructor.name === 'Agent')
}

/**
 * As much of `fetch` as the sender uses, on `node:http` and its keep-alive agents. Node's `fetch` spends more on a
 * request than the rest of the way spends on the 20 events in it.
 */
export function httpFetch(url: string, init: RequestInit): Promise<Response> {
  if (!/^https?:/i.test(url) || !isFetchUntouched()) return globalThis.fetch(url, init)
  return new Promise((resolve, reject) => {
    const headers = { 'user-agent': 'node', ...(init.headers as Record<string, string>) }
    const request = (/^https/i.test(url) ? https : http).request(url, { method: init.method, headers })
    init.signal?.addEventListener('abort', () => request.destroy())
    // A refusal from both IPv4 and IPv6 comes as an error with a code but no message.
    request.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.message ? error : new Error(error.code)),
    )
    request.on('response', (response) => {
      let text = ''
      response.setEncoding('utf8').on('data', (chunk: string) => (text += chunk))
      // Also for a reply that was cut short, whose status still stands.
      response.on('close', () =>
        resolve({
          status: response.statusCode,
          headers: { get: (name: string) => response.headers[name] ?? null },
          text: async () => text,
        } as Response),
      )
    })
    request.end(init.body)
  })
}
