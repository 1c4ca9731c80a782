// What the two servers share.
import { once } from 'node:events'
import type { Server, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { toError } from '@x/core/kit'
import type { Address } from './environment'

/** Resolves to the server's URL on this machine. `prefix` starts the names of the variables that set `address`. */
export async function listen(server: Server, { host, port }: Address, prefix: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening')
  } catch (thrown) {
    throw new Error(`Check ${prefix}HOST and ${prefix}PORT: ${toError(thrown).message}`, { cause: thrown })
  }
  const shown = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host
  return `http://${shown.includes(':') ? `[${shown}]` : shown}:${(server.address() as AddressInfo).port}`
}

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  const asText = (_: string, field: unknown): unknown => (typeof field === 'bigint' ? String(field) : field)
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
  response.end(`${JSON.stringify(value, asText, 2)}\n`)
}
