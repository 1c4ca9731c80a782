// Clients on bare sockets, which cost less than any server that they are aimed at.
import { connect } from 'node:net'

export const WRITE_KEY = 'web'

let lastId = 0

/** An event as Segment's browser SDK sends it, of about 600 bytes. Each has a new id. */
export function eventJson(): string {
  const id = ++lastId
  return `{"type":"track","event":"Product Added","messageId":"ajs-next-${id}-9f1c2e7a-5b3d-4c8e-a6f0-1d2b3c4d5e6f","anonymousId":"visitor-${id % 2000}","userId":null,"timestamp":"2026-01-15T10:00:00.000Z","sentAt":"2026-01-15T10:00:00.250Z","integrations":{},"properties":{"productId":"p-${id % 97}","name":"Blue mug","price":12.5,"quantity":2,"currency":"EUR"},"context":{"page":{"path":"/mugs","referrer":"","search":"","title":"Mugs","url":"https://shop.example/mugs"},"locale":"en-GB","library":{"name":"analytics.js","version":"next-1.84.3"}}}`
}

export const batchJson = (size: number): string =>
  `{"batch":[${Array.from({ length: size }, eventJson).join()}]}`

export interface Load {
  url: string
  path: string
  /** Of ASCII only. */
  body(): string
  requests: number
  connections: number
}

/** Each connection sends its next request when the last is answered. Rejects at any reply but 200. */
export async function sendLoad({ url, path, body, requests, connections }: Load): Promise<void> {
  const { hostname, port, host } = new URL(url)
  const head =
    `POST ${path} HTTP/1.1\r\nHost: ${host}\r\nContent-Type: application/json\r\nOrigin: https://shop.example\r\n` +
    `Authorization: Basic ${btoa(`${WRITE_KEY}:`)}\r\nUser-Agent: Mozilla/5.0 (X11; Linux x86_64) Chrome/126.0.0.0\r\n`
  let left = requests

  const converse = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const socket = connect(Number(port), hostname, next).on('error', reject).setEncoding('latin1')
      let reply = ''
      function next(): void {
        reply = ''
        if (left-- <= 0) return void socket.end(resolve)
        const text = body()
        socket.write(`${head}Content-Length: ${text.length}\r\n\r\n${text}`, 'latin1')
      }
      socket.on('data', (chunk) => {
        reply += chunk
        if (!reply.endsWith('}')) return
        if (reply.startsWith('HTTP/1.1 200')) next()
        else socket.destroy(new Error(`The server answered ${reply}`))
      })
    })
  await Promise.all(Array.from({ length: connections }, converse))
}
