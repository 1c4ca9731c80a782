// The server that faces the internet: the collector, and a health check.
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { collector } from '@x/collector'
import type { AnalyticsInstance } from '@x/core'
import { queuesOf } from './destinations'
import { sendJson } from './listen'

export type Collector = ReturnType<typeof collector>['methods']

const TIMEOUTS = {
  headersTimeout: 10_000,
  connectionsCheckingInterval: 2000,
  // Longer than the 60 s of most load balancers, which otherwise send on a connection that is being closed.
  keepAliveTimeout: 75_000,
}
const MAX_CONNECTIONS = 10_000
/** The load from which the collector refuses events. */
const NEARLY_FULL = 0.9
const DRAIN_POLL_INTERVAL = 50

/** A database that is down does not count: the collector goes on accepting events until its queue is full. */
function statusOf(analytics: AnalyticsInstance): string {
  const healths = queuesOf(analytics).map(([, queued]) => queued.health())
  if (healths.some(({ store }) => store === 'failed')) return 'store failed'
  return healths.some(({ load }) => load >= NEARLY_FULL) ? 'queue full' : 'ok'
}

export function createPublicServer(analytics: AnalyticsInstance, collector: Collector): Server {
  const collect = collector.listener()
  const server: Server = createServer(TIMEOUTS, (request, response) => {
    if (!server.listening) response.setHeader('connection', 'close')
    if (request.url !== '/health') return collect(request, response)
    const status = server.listening ? statusOf(analytics) : 'stopping'
    sendJson(response, status === 'ok' ? 200 : 503, { status })
  })
  server.maxConnections = MAX_CONNECTIONS
  return server
}

/** Takes no more connections, and resolves when the requests in progress are answered, or after `timeout`. */
export async function drain(server: Server, timeout: number): Promise<void> {
  const poll = setInterval(() => server.closeIdleConnections(), DRAIN_POLL_INTERVAL)
  const deadline = setTimeout(() => server.closeAllConnections(), timeout)
  await once(server.close(), 'close')
  clearInterval(poll)
  clearTimeout(deadline)
}
