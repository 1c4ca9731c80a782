// The two clients, and one timed run of either.
import { Analytics as SegmentNode } from '@segment/analytics-node'
import Analytics from '@x/core'
import { segment } from '@x/segment'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { order } from './order'

interface Client {
  track(index: number): void
  close(): Promise<unknown>
}

export interface Run {
  url: string
  events: number
  batchSize: number
  perTurn: number
}

const writeKey = 'bench'
const timeout = 600_000

function ours(apiHost: string, flushAt: number): Client {
  const analytics = Analytics({ plugins: [segment({ writeKey, apiHost, flushAt })] })
  return {
    track: (index) => void analytics.scope({ userId: `u-${index}` }).track('Order Completed', order(index)),
    close: () => analytics.close({ timeout }),
  }
}

function theirs(host: string, flushAt: number): Client {
  const analytics = new SegmentNode({ writeKey, host, flushAt, httpRequestTimeout: timeout })
  return {
    track: (index) =>
      analytics.track({ userId: `u-${index}`, event: 'Order Completed', properties: order(index) }),
    close: () => analytics.closeAndFlush({ timeout }),
  }
}

export const clients = { '@x/segment': ours, '@segment/analytics-node': theirs }

/** Events a second, from the first call to the last acknowledgement. */
export async function rateOf(name: keyof typeof clients, run: Run): Promise<number> {
  const client = clients[name](run.url, run.batchSize)
  const start = performance.now()
  for (let index = 1; index <= run.events; index++) {
    client.track(index)
    if (index % run.perTurn === 0) await nextTurn()
  }
  await client.close()
  return (run.events / (performance.now() - start)) * 1000
}
