// A collector that answers after a delay. It runs in a process of its own, and parses only when it is asked to count.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'

/** What has been acknowledged since the last count. */
export interface Arrivals {
  events: number
  duplicates: number
  /** Events that came after a later one of the same user. */
  outOfOrder: number
}

interface Body {
  batch?: { userId: string; properties: { n: number } }[]
  user_id?: string
  events?: { params: { n: number } }[]
}

let acknowledged: Buffer[] = []

export async function listen(delay: number): Promise<string> {
  const server = createServer((request, response) => {
    const chunks: Buffer[] = []
    request.on('data', (chunk: Buffer) => chunks.push(chunk))
    request.on('end', () =>
      setTimeout(() => {
        if (request.socket.destroyed) return
        acknowledged.push(Buffer.concat(chunks))
        if (request.url!.startsWith('/mp/')) response.writeHead(204).end()
        else response.writeHead(200, { 'content-type': 'application/json' }).end('{"success":true}')
      }, delay),
    )
  })
  // Segment's client opens a connection for each of its batches at once.
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export function count(): Arrivals {
  const arrivals = acknowledged.flatMap((text) => {
    const { batch, user_id, events = [] } = JSON.parse(text.toString()) as Body
    return batch
      ? batch.map(({ userId, properties }) => ({ user: userId, n: properties.n }))
      : events.map(({ params }) => ({ user: `${user_id}`, n: params.n }))
  })
  acknowledged = []
  const latest = new Map<string, number>()
  let outOfOrder = 0
  for (const { user, n } of arrivals) {
    if (n < (latest.get(user) ?? 0)) outOfOrder++
    else latest.set(user, n)
  }
  const events = new Set(arrivals.map(({ n }) => n)).size
  return { events, duplicates: arrivals.length - events, outOfOrder }
}
