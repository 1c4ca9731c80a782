// The collector's fault runs, at full length. Each throws if what must hold does not.
import { killCollectors } from '../../../e2e/src/collector/kills'
import { databaseOutage } from '../../../e2e/src/collector/outage'

const EVENTS = 100_000
const KILLS = 20
const BOUND = 100_000
/** The collector's memory may vary this much with the moments at which garbage is collected. */
const MEMORY_TOLERANCE = 1.15

function show(title: string, figures: object, holds: boolean): void {
  console.log(`\n${title}`)
  for (const [name, value] of Object.entries(figures))
    console.log(`  ${name.padEnd(18)}${value.toLocaleString('en').padStart(11)}`)
  if (!holds) throw new Error(`Does not hold: ${title}`)
}

async function kill(collectors: number, title: string): Promise<void> {
  const tally = await killCollectors({ events: EVENTS, kills: KILLS, collectors })
  const holds = tally.acknowledged === EVENTS && tally.rows === EVENTS && !tally.lost
  show(`100,000 events from Segment's Node SDK, 20 SIGKILLs and a database restart: ${title}`, tally, holds)
}

export const FAULTS: Record<string, () => Promise<void>> = {
  kills: () => kill(1, 'one collector on SQLite'),
  fleet: () => kill(3, 'three collectors on Redis'),
  async outage() {
    const tally = await databaseOutage(BOUND)
    const isAnswered = tally.acknowledged + tally.refused === tally.sent && tally.statusAfterwards === 200
    const isFlat = tally.lateMemoryMb <= tally.earlyMemoryMb * MEMORY_TOLERANCE
    const holds = isAnswered && isFlat && tally.acknowledged > 0 && tally.refused > 0 && !tally.lost
    show("Ten times the queue's bound while the database is down", tally, holds)
  },
}
