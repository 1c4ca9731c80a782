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

/** A server lets I/O run between groups of calls; an import makes them all in one turn. */
const PACES = { '100 calls a turn': 100, 'all in one turn': Infinity }

async function rateOf(
  client: Client,
  events: number,
  perTurn: number,
  batchSize: number,
  collector: Collector,
): Promise<number> {
  const start = performance.now()
  for (let index = 1; index <= events; index++) {
    client.track(index)
    if (index % perTurn === 0) await nextTurn()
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
    for (const [pace, perTurn] of Object.entries(PACES))
      for (const size of sizes.length ? sizes : [20, 100, 500]) {
        const time = (client: Client): Promise<number> => rateOf(client, events, perTurn, size, collector)
        const rates = await interleave({
          '@x/segment': () => time(ours(collector.url, size)),
          '@segment/analytics-node': () => time(theirs(collector.url, size)),
        })
        printRates(`${events.toLocaleString('en')} events, ${pace}, batches of ${size}`, rates, '@x/segment')
      }
  } finally {
    collector.close()
  }
}
