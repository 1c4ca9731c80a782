import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'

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
server.listen(0, '127.0.0.1', () =>
  process.send!(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
)

process.on('disconnect', () => process.exit())
process.on('message', (question: { share?: number }) => {
  if (question.share !== undefined) return process.send!((share = question.share))
  const ids = acknowledged.flatMap((body) =>
    (JSON.parse(body.toString()) as { batch: { messageId: string }[] }).batch.map(
      ({ messageId }) => messageId,
    ),
  )
  const events = new Set(ids).size
  process.send!({ events, duplicates: ids.length - events, requests: acknowledged.length + faults, faults })
  acknowledged = []
  faults = 0
})
