import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

export type Handler = (request: IncomingMessage, response: ServerResponse, body: string) => unknown

export interface Site {
  url: string
  close(): Promise<void>
}

/** A loopback server. A route is a handler, or text to serve as a script (`.js`) or a page; `*` takes the rest. */
export async function serve(routes: Record<string, string | Handler>): Promise<Site> {
  const server = createServer(async (request, response) => {
    const path = request.url!.split('?')[0]!
    const route = routes[path] ?? routes['*']
    if (route === undefined) return response.writeHead(404).end()
    if (typeof route === 'string') {
      const type = path.endsWith('.js') ? 'text/javascript' : 'text/html'
      return response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(route)
    }
    const body = await text(request).catch(() => undefined)
    if (body !== undefined) await route(request, response, body)
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  }
}
