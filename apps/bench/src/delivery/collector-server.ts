import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Count } from './collector'

const FAULTS: ((response: ServerResponse) => unknown)[] = [
  (response) => response.writeHead(500).end(),
  (response) => response.writeHead(503).end(),
  (response) => response.writeHead(429).end(),
  (response) => response.writeHead(429, { 'retry-after': '1' }).end(),
  (response) => response.socket?.resetAndDestroy(),
  () => 'stall',
]

let seed = 1
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647

let share = 0
let faults = 0
// Parsed only when counted, so that a timed run measures the client.
let acknowledged: Buffer[] = []

const server = createServer((request, response) => {
  const chunks: Buffer[] = []
  request.on('data', (chunk: Buffer) => chunks.push(chunk))
  request.on('end', () => {
    if (random() < share) return FAULTS[faults++ % FAULTS.length]!(response)
    acknowledged.push(Buffer.concat(chunks))
    response.writeHead(200, { 'content-type': 'application/json' }).end('{"success":true}')
  })
})

export async function listen(): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export function failWith(next: number): void {
  share = next
}

export function count(): Count {
  const ids = acknowledged.flatMap((body) =>
    (JSON.parse(body.toString()) as { batch: { messageId: string }[] }).batch.map(
      ({ messageId }) => messageId,
    ),
  )
  const events = new Set(ids).size
  const result = { events, duplicates: ids.length - events, requests: acknowledged.length + faults, faults }
  acknowledged = []
  faults = 0
  return result
}
