// The clients, each with its default options, and one timed run of any of them.
import { Analytics as SegmentNode } from '@segment/analytics-node'
import type { AnyPlugin } from '@x/core'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type * as Current from './current'
import { order } from './order'

export type Vendor = 'webhook' | 'googleAnalytics' | 'segment'

export interface Run {
  vendor: Vendor
  /** The URL of our packages' build. Without it, the client is Segment's own. */
  build?: string
  url: string
  events: number
  users: number
  /** How long `close` may take. */
  timeout: number
}

interface Client {
  track(userId: string, properties: Record<string, unknown>): void
  close(): Promise<unknown>
}

/** A server lets I/O run between groups of calls. */
const CALLS_PER_TURN = 100

const writeKey = 'bench'

async function ours(build: string, { vendor, url, timeout }: Run): Promise<Client> {
  const { Analytics, googleAnalytics, segment, webhook } = (await import(build)) as typeof Current
  const destinations: Record<Vendor, () => AnyPlugin> = {
    webhook: () => webhook({ url }),
    googleAnalytics: () => googleAnalytics({ measurementId: 'G-BENCH', apiSecret: 'bench', endpoint: url }),
    segment: () => segment({ writeKey, apiHost: url }),
  }
  const analytics = Analytics({ plugins: [destinations[vendor]()] })
  // What a run that is cut off leaves unsent is reported, and so is each nested property that GA cannot take.
  analytics.on('error', () => {})
  return {
    track: (userId, properties) => void analytics.scope({ userId }).track('Order Completed', properties),
    close: () => analytics.close({ timeout }),
  }
}

function theirs({ url, timeout }: Run): Client {
  const analytics = new SegmentNode({ writeKey, host: url })
  return {
    track: (userId, properties) => analytics.track({ userId, event: 'Order Completed', properties }),
    close: () => analytics.closeAndFlush({ timeout }),
  }
}

/** Milliseconds from the first call to the end of `close`. The users take turns, and `n` numbers the events. */
export async function timeOf(run: Run): Promise<number> {
  const client = run.build ? await ours(run.build, run) : theirs(run)
  const start = performance.now()
  for (let n = 1; n <= run.events; n++) {
    const properties = order(n)
    properties.n = n
    client.track(`u-${n % run.users}`, properties)
    if (n % CALLS_PER_TURN === 0) await nextTurn()
  }
  await client.close()
  return performance.now() - start
}
