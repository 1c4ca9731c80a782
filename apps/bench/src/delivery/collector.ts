import { apart } from '../apart'

/** What a collector has acknowledged since it was last asked. */
export interface Count {
  /** Distinct message ids. */
  events: number
  duplicates: number
  requests: number
  faults: number
}

/** A loopback collector for Segment's batches. It has a process of its own, so its work and heap are not ours. */
export interface Collector {
  url: string
  /** The share of requests to answer with a 5xx, a 429, a reset or a stall. */
  failWith(share: number): Promise<void>
  count(): Promise<Count>
  close(): void
}

export async function startCollector(): Promise<Collector> {
  const server = apart(new URL('collector-server.ts', import.meta.url))
  return {
    url: await server.call('listen'),
    failWith: (share) => server.call('failWith', share),
    count: () => server.call('count'),
    close: () => void server.close(),
  }
}
