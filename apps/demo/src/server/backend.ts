import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { json, text } from 'node:stream/consumers'
import type { Plugin } from 'vite'
import { products } from './products.js'
import type { Report } from './queries.js'
import type * as warehouseModule from './warehouse.js'
import { Wire, type WireState } from './wire.js'

type Handler = (request: IncomingMessage, response: ServerResponse) => unknown

/** All that the page can learn of the server. */
export interface ServerState extends WireState {
  report: Report
}

function reply(response: ServerResponse, status: number, body: unknown = {}): void {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
  response.end(JSON.stringify(body))
}

/** The shop's API, the stand-ins for vendors, and the shop's own collector, inside Vite's server. */
export function backend(): Plugin {
  const watchers = new Set<() => void>()
  const tellWatchers = (): void => watchers.forEach((watcher) => watcher())
  const wire = new Wire(tellWatchers)
  const state = (): ServerState => ({ ...wire.state, report })
  let report: Report = { status: 'idle' }
  let warehouse: Promise<warehouseModule.Warehouse> | undefined
  let load: (path: string) => Promise<unknown>

  /** It starts with the first event, so that it costs the first screen nothing. */
  async function startWarehouse(): Promise<warehouseModule.Warehouse> {
    const module = (await load('/src/server/warehouse.ts')) as typeof warehouseModule
    return module.startWarehouse((next) => {
      report = next
      tellWatchers()
    })
  }

  /** The page's Segment destination posts here, to the real collector. The wire keeps a copy for the page. */
  const collect: Handler = async (request, response) => {
    const body = await text(request)
    if (wire.state.down) return reply(response, 503)
    const headers = request.headers as Record<string, string>
    const forwarded = new Request(`http://${headers.host}${request.url}`, { method: 'POST', headers, body })
    const answer = await (await (warehouse ??= startWarehouse())).collect(forwarded)
    if (answer.ok) wire.receive('segment', JSON.parse(body))
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text())
  }

  const standIn =
    (destination: string): Handler =>
    async (request, response) =>
      reply(response, wire.receive(destination, await json(request)))

  const setDown =
    (down: boolean): Handler =>
    (_, response) => {
      wire.setDown(down)
      reply(response, 200, { down })
    }

  const routes: Record<string, Handler> = {
    'GET /api/products': (_, response) => reply(response, 200, { products }),
    'GET /vendors/gtag.js': async (_, response) => {
      const script = await readFile(new URL('gtag-stand-in.js', import.meta.url))
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(script)
    },
    'POST /vendors/google-analytics': standIn('google-analytics'),
    'POST /vendors/webhook': standIn('webhook'),
    'POST /collector/v1/batch': collect,
    'GET /collector': (_, response) => reply(response, 200, state()),
    'GET /collector/changes': (_, response) => {
      const tell = (): unknown => response.write(`data: ${JSON.stringify(state())}\n\n`)
      response.writeHead(200, { 'content-type': 'text/event-stream' })
      response.on('close', () => watchers.delete(tell))
      watchers.add(tell)
      tell()
    },
    'PUT /collector/outage': setDown(true),
    'DELETE /collector/outage': setDown(false),
  }

  return {
    name: 'demo-backend',
    configureServer(server) {
      // Through Vite, so that `@x/…` comes from source here too.
      load = (path) => server.ssrLoadModule(path)
      server.middlewares.use(async (request, response, next) => {
        const handler = routes[`${request.method} ${request.url?.split('?')[0]}`]
        if (!handler) return next()
        try {
          await handler(request, response)
        } catch (error) {
          reply(response, error instanceof SyntaxError ? 400 : 500, { error: String(error) })
        }
      })
    },
    closeBundle: async () => (await warehouse)?.close(),
  }
}
