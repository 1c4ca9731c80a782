// The two ways into Postgres of the benchmark of batches. Each runs in a process of its own.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { collector } from '@x/collector'
import Analytics, { type Data } from '@x/core'
import { postgres } from '@x/postgres'
import { sqliteStore } from '@x/store-sqlite'
import pg from 'pg'
import { eventJson, WRITE_KEY } from './load'

const INSERT = `
  INSERT INTO events (message_id, type, event, "timestamp", received_at, anonymous_id, properties, context)
  SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::timestamptz[], $5::timestamptz[], $6::text[],
    $7::jsonb[], $8::jsonb[])
  ON CONFLICT (message_id) DO NOTHING`
const TEXTS = ['messageId', 'type', 'event', 'timestamp', 'sentAt', 'anonymousId']
const OBJECTS = ['properties', 'context']

let flush: () => Promise<unknown>

/** Resolves to the collector's URL, once it has made the table. */
export async function startCollector(url: string, path: string): Promise<string> {
  const analytics = Analytics({
    plugins: [
      collector({ sources: [{ writeKey: WRITE_KEY }], limits: { eventsPerSecond: 1e9 } }),
      postgres({ url, store: sqliteStore({ path }) }),
    ],
  })
  await analytics.plugins.postgres.prepare()
  flush = () => analytics.flush({ timeout: 60_000 })
  const server = createServer(analytics.plugins.collector.listener()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export const flushCollector = (): Promise<unknown> => flush()

/** Inserts events that are in memory already, a batch at a time. Resolves to the seconds that this took. */
export async function insertInLoop(url: string, batches: number, size: number): Promise<number> {
  const all = Array.from({ length: batches }, () =>
    Array.from({ length: size }, () => JSON.parse(eventJson()) as Data),
  )
  const client = new pg.Client(url)
  await client.connect()
  const began = performance.now()
  for (const events of all) {
    await client.query(INSERT, [
      ...TEXTS.map((field) => events.map((event) => event[field])),
      ...OBJECTS.map((field) => events.map((event) => JSON.stringify(event[field]))),
    ])
  }
  const seconds = (performance.now() - began) / 1000
  await client.end()
  return seconds
}
