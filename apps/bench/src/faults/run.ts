// `pnpm bench faults [names…]`: each fault at full length. It throws if what must hold does not.
import { launchChromium } from 'e2e'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { leaveBeforeReplies, leaveWhileLiveLoads } from '../../../e2e/src/delivery/leaving'
import { clickAndLeave, threeTabsOffline, type Tally } from '../../../e2e/src/delivery/scenarios'
import { flakyCollector, type Outcome } from './collector-faults'
import { killRedis, killSqlite } from './kill'
import { clockJumps, deletedFile, redisFailover, wrongKey } from './passing-faults'

function show(title: string, figures: object, holds: boolean): void {
  console.log(`\n${title}`)
  for (const [name, value] of Object.entries(figures))
    console.log(`  ${name.padEnd(14)}${value.toLocaleString('en').padStart(11)}`)
  if (!holds) throw new Error(`Does not hold: ${title}`)
}

async function inChromium(scenario: typeof threeTabsOffline, rounds: number): Promise<Tally> {
  const browser = await launchChromium()
  return scenario(browser, rounds).finally(() => browser.close())
}

const FAULTS: Record<string, () => Promise<void>> = {
  async collector() {
    const { peakHeapMb, liveHeapMb, ...outcome } = await flakyCollector(100_000)
    show(
      '100,000 events to a collector that fails 30 % of requests',
      outcome,
      outcome.events === outcome.sent,
    )
  },
  sqlite: killSqlite,
  redis: killRedis,
  async key() {
    const counts = await wrongKey(5000, 60_000)
    show(
      '5,000 events in SQLite and more coming, with a wrong key for a minute',
      counts,
      !counts.lost && counts.errors === 1,
    )
  },
  async clock() {
    const counts = await clockJumps(5, 1000)
    show('20 jumps of the clock, by an hour and a month, both ways', counts, !counts.lost)
  },
  async file() {
    const counts = await deletedFile(20, 1000)
    show('The SQLite file is deleted 20 times in use', counts, !counts.lost)
  },
  async failover() {
    const counts = await redisFailover(5)
    show('10 failovers of Redis, half of them unplanned', counts, !counts.lost && counts.held > 0)
  },
  async leave() {
    const tally = await inChromium(clickAndLeave, 200)
    show('200 times: click, then navigate or close the tab at once', tally, !tally.lost)
  },
  async live() {
    const tally = await inChromium(leaveWhileLiveLoads, 15)
    show('15 times: click and leave while a live script loads', tally, !tally.lost)
  },
  async hurry() {
    const tally = await inChromium(leaveBeforeReplies, 50)
    show('50 times: click and leave before the reply', tally, !tally.lost && tally.duplicates <= tally.sent)
  },
  async tabs() {
    const tally = await inChromium(threeTabsOffline, 20)
    show('Three tabs, 20 times offline and back', tally, !tally.lost && !tally.duplicates)
  },
  async outage() {
    // In a process that dies if it needs more: unbounded, V8 lets garbage grow to several times the live heap.
    const limits = ['--max-old-space-size=90', '--max-semi-space-size=3', '--expose-gc']
    const script = fileURLToPath(new URL('outage-process.ts', import.meta.url))
    const output = execFileSync(process.execPath, [...limits, '--import', import.meta.resolve('tsx'), script])
    const outcome = JSON.parse(output.toString()) as Outcome
    show('1,000,000 events while the collector is down', outcome, !outcome.lost && outcome.peakHeapMb < 100)
  },
}

export async function run(args: string[]): Promise<void> {
  const unknown = args.find((name) => !Object.hasOwn(FAULTS, name))
  if (unknown) throw new Error(`No fault is named "${unknown}". There are: ${Object.keys(FAULTS).join(', ')}`)
  for (const name of args.length ? args : Object.keys(FAULTS)) await FAULTS[name]!()
}
