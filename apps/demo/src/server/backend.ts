import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import type { Plugin } from 'vite'
import { Collector } from './collector.js'
import { products } from './products.js'

type Handler = (request: IncomingMessage, response: ServerResponse) => unknown

function reply(response: ServerResponse, status: number, body: unknown = {}): void {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
  response.end(JSON.stringify(body))
}

function createRoutes(): Record<string, Handler> {
  const collector = new Collector()
  const collect =
    (destination: string): Handler =>
    async (request, response) =>
      reply(response, collector.receive(destination, await json(request)))
  const setDown =
    (down: boolean): Handler =>
    (_, response) => {
      collector.setDown(down)
      reply(response, 200, { down })
    }

  return {
    'GET /api/products': (_, response) => reply(response, 200, { products }),
    'GET /vendors/gtag.js': async (_, response) => {
      const script = await readFile(new URL('gtag-stand-in.js', import.meta.url))
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(script)
    },
    'POST /vendors/google-analytics': collect('google-analytics'),
    'POST /vendors/webhook': collect('webhook'),
    'POST /vendors/segment/v1/batch': collect('segment'),
    'GET /collector': (_, response) => reply(response, 200, collector.state),
    'GET /collector/changes': (_, response) => {
      const tell = (): unknown => response.write(`data: ${JSON.stringify(collector.state)}\n\n`)
      response.writeHead(200, { 'content-type': 'text/event-stream' })
      response.on('close', () => collector.watchers.delete(tell))
      collector.watchers.add(tell)
      tell()
    },
    'PUT /collector/outage': setDown(true),
    'DELETE /collector/outage': setDown(false),
  }
}

/** The shop's API, the stand-in for gtag and the collector, inside Vite's server. */
export function backend(): Plugin {
  return {
    name: 'demo-backend',
    configureServer({ middlewares }) {
      const routes = createRoutes()
      middlewares.use(async (request, response, next) => {
        const handler = routes[`${request.method} ${request.url?.split('?')[0]}`]
        if (!handler) return next()
        try {
          await handler(request, response)
        } catch (error) {
          reply(response, error instanceof SyntaxError ? 400 : 500, { error: String(error) })
        }
      })
    },
  }
}
