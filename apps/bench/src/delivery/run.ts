// `pnpm bench delivery [events] [batch sizes…]`: from the first call to the last acknowledgement.
import { apart, type Remote } from '../apart'
import { interleaveApart, printRates } from '../measure'
import { clients, type Run } from './clients'
import { startCollector, type Collector } from './collector'

/** A run is short, so it takes several until the code is compiled and the heap has its size. */
const WARM_UPS = 3

async function checkedRate(remote: Remote, name: string, run: Run, collector: Collector): Promise<number> {
  const { events, batchSize } = run
  const rate = await remote.call<number>('rateOf', name, run)
  const count = await collector.count()
  if (count.events !== events || count.duplicates || count.requests !== Math.ceil(events / batchSize))
    throw new Error(
      `Sent ${events} events in batches of ${batchSize}, but the collector has ${JSON.stringify(count)}`,
    )
  return rate
}

export async function run(args: string[]): Promise<void> {
  const [events = 20_000, ...sizes] = args.map(Number)
  // A server lets I/O run between groups of calls; an import makes them all in one turn.
  const paces = { '100 calls a turn': 100, 'all in one turn': events }
  const field = { names: Object.keys(clients), open: () => apart(new URL('clients.ts', import.meta.url)) }
  const collector = await startCollector()
  try {
    for (const [pace, perTurn] of Object.entries(paces))
      for (const batchSize of sizes.length ? sizes : [20, 100, 500]) {
        const setting = { url: collector.url, events, batchSize, perTurn }
        const rates = await interleaveApart(
          field,
          (remote, name) => checkedRate(remote, name, setting, collector),
          5,
          WARM_UPS,
        )
        printRates(
          `${events.toLocaleString('en')} events, ${pace}, batches of ${batchSize}`,
          rates,
          '@x/segment',
        )
      }
  } finally {
    collector.close()
  }
}
