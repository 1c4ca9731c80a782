// The servers of the benchmark of single events. Each runs in a process of its own, and counts the events.
import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { collector } from '@x/collector'
import Analytics from '@x/core'
import express from 'express'
import { WRITE_KEY } from './load'

const REPLY = '{"success":true}'
let count = 0

const SERVERS: Record<string, () => RequestListener> = {
  '@x/collector'() {
    const sources = [{ writeKey: WRITE_KEY, origins: ['https://shop.example'] }]
    // The rate is still accounted for, as for any public key.
    const limits = { eventsPerSecond: 1e9 }
    const counter = { name: 'counter', track: () => void count++ }
    return Analytics({ plugins: [collector({ sources, limits }), counter] }).plugins.collector.listener()
  },
  'node:http': () => (request, response) => {
    const chunks: Buffer[] = []
    request.on('data', (chunk: Buffer) => chunks.push(chunk))
    request.on('end', () => {
      if (JSON.parse(Buffer.concat(chunks).toString()).event) count++
      response
        .writeHead(200, { 'content-type': 'application/json', 'content-length': REPLY.length })
        .end(REPLY)
    })
  },
  Express: () =>
    express().post('/v1/t', express.json(), (request, response) => {
      if (request.body.event) count++
      response.json({ success: true })
    }),
}

export async function start(name: string): Promise<string> {
  const server = createServer(SERVERS[name]!()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export interface Progress {
  count: number
  processorSeconds: number
}

export function progress(): Progress {
  const { user, system } = process.cpuUsage()
  return { count, processorSeconds: (user + system) / 1e6 }
}
