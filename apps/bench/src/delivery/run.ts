// `pnpm bench delivery [events] [batch sizes…]`: from the first call to the last acknowledgement.
import { Analytics as SegmentNode } from '@segment/analytics-node'
import Analytics from '@x/core'
import { segment } from '@x/segment'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { interleave, printRates } from '../measure'
import { startCollector, type Collector } from './collector'
import { order } from './order'

interface Client {
  track(index: number): void
  close(): Promise<unknown>
}

const writeKey = 'bench'
const timeout = 600_000

function ours(apiHost: string, flushAt: number, concurrency: number): Client {
  const analytics = Analytics({ plugins: [segment({ writeKey, apiHost, flushAt, concurrency })] })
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

async function rateOf(
  client: Client,
  events: number,
  batchSize: number,
  collector: Collector,
): Promise<number> {
  const start = performance.now()
  for (let index = 0; index < events; index++) {
    client.track(index)
    // As a server does, it lets I/O run between groups of calls.
    if (index % 100 === 99) await nextTurn()
  }
  await client.close()
  const seconds = (performance.now() - start) / 1000
  const count = await collector.count()
  if (count.events !== events || count.duplicates || count.requests !== Math.ceil(events / batchSize))
    throw new Error(
      `Sent ${events} events in batches of ${batchSize}, but the collector has ${JSON.stringify(count)}`,
    )
  return events / seconds
}

export async function run(args: string[]): Promise<void> {
  const [events = 20_000, ...sizes] = args.map(Number)
  const collector = await startCollector()
  try {
    for (const size of sizes.length ? sizes : [20, 100, 500]) {
      const time = (client: Client): Promise<number> => rateOf(client, events, size, collector)
      const rates = await interleave({
        '@x/segment': () => time(ours(collector.url, size, 1)),
        '@x/segment, concurrency 8': () => time(ours(collector.url, size, 8)),
        '@segment/analytics-node': () => time(theirs(collector.url, size)),
      })
      printRates(`${events.toLocaleString('en')} events in batches of ${size}`, rates, '@x/segment')
    }
  } finally {
    collector.close()
  }
}
