// `pnpm bench delivery [events] [rounds] [vendors…]`: 2,000 users' events to a collector that answers after 100 ms.
import { apart, type Remote } from '../apart'
import { interleaveApart, printRates } from '../measure'
import type { Run, Vendor } from './clients'
import { buildRelease } from './release'
import type { Arrivals } from './slow-collector'

const RELEASE = '20333ee'
const DELAY = 100
const USERS = 2000

/** The release sends at one pace throughout, and would need half an hour for GA. So its rate is that of a part. */
const RELEASE_TIMEOUT = 3000
const TIMEOUT = 120_000

type Contender = Pick<Run, 'build' | 'timeout'>

const ours: Contender = { build: new URL('current.ts', import.meta.url).href, timeout: TIMEOUT }

/** Acknowledged events a second. Our current build must deliver each event once, and each user's in order. */
async function rateOf(client: Remote, run: Run, collector: Remote): Promise<number> {
  const time = await client.call<number>('timeOf', run)
  const arrivals = await collector.call<Arrivals>('count')
  const isWhole = arrivals.events === run.events && !arrivals.duplicates && !arrivals.outOfOrder
  if (run.build === ours.build && !isWhole)
    throw new Error(`Sent ${run.events} events, but the collector has ${JSON.stringify(arrivals)}`)
  return (arrivals.events / time) * 1000
}

export async function run(args: string[]): Promise<void> {
  const [events = 20_000, rounds = 3] = args.slice(0, 2).map(Number)
  const chosen = args.slice(2)
  const release: Contender = { build: buildRelease(RELEASE), timeout: RELEASE_TIMEOUT }
  const fields: Record<Vendor, Record<string, Contender>> = {
    webhook: { '@x/webhook': ours, [`commit ${RELEASE}`]: release },
    googleAnalytics: { '@x/google-analytics': ours, [`commit ${RELEASE}`]: release },
    segment: { '@x/segment': ours, '@segment/analytics-node': { timeout: TIMEOUT } },
  }
  const unknown = chosen.find((vendor) => !Object.hasOwn(fields, vendor))
  if (unknown)
    throw new Error(`No vendor is named "${unknown}". There are: ${Object.keys(fields).join(', ')}`)
  const collector = apart(new URL('slow-collector.ts', import.meta.url))
  try {
    const url = await collector.call<string>('listen', DELAY)
    for (const [vendor, contenders] of Object.entries(fields) as [Vendor, Record<string, Contender>][]) {
      if (chosen.length && !chosen.includes(vendor)) continue
      const names = Object.keys(contenders)
      const rates = await interleaveApart(
        { names, open: () => apart(new URL('clients.ts', import.meta.url)) },
        (client, name) =>
          rateOf(client, { vendor, url, events, users: USERS, ...contenders[name]! }, collector),
        rounds,
      )
      printRates(
        `${events.toLocaleString('en')} events of ${USERS} users, replies after ${DELAY} ms`,
        rates,
        names[0]!,
      )
    }
  } finally {
    await collector.close()
  }
}
