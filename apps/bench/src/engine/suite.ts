// The measurements that Node and Chromium share.
import { interleave, printRates } from '../measure'
import type { Contender } from './contenders'
import { drive, firstEvent, shortRate } from './drive'
import { workloads, type Workload } from './workloads'

type Field = Record<string, Contender>

/** A contender that slows down as it goes would take hours over a long run. */
const LIMIT = 8000

const across = (
  field: Field,
  measure: (contender: Contender, name: string) => Promise<number>,
  rounds?: number,
) =>
  interleave(
    Object.fromEntries(
      Object.entries(field).map(([name, contender]) => [name, () => measure(contender, name)]),
    ),
    rounds,
  )

export async function shortRuns(
  field: Field,
  title: string,
  workload: Workload,
  count: number = 5000,
): Promise<void> {
  const rates = await across(field, (contender) => shortRate(contender, workload, count))
  printRates(`${title}, ${count.toLocaleString('en')} events an instance`, rates, '@x')
}

export async function longRuns(field: Field, count: number, heapUsed: () => number): Promise<void> {
  const notes: Record<string, string> = {}
  const measure = async (contender: Contender, name: string): Promise<number> => {
    const before = heapUsed()
    const run = await drive(contender, workloads.standard, count, LIMIT)
    const growth = (heapUsed() - before) / 1e6
    notes[name] =
      `heap ${growth < 0 ? '' : '+'}${growth.toFixed(1)} MB after ${run.events.toLocaleString('en')} events`
    return (run.events / run.milliseconds) * 1000
  }
  printRates(
    `standard, ${count.toLocaleString('en')} events or ${LIMIT / 1000} s`,
    await across(field, measure, 3),
    '@x',
  )
  for (const [name, note] of Object.entries(notes)) console.log(`  ${name.padEnd(34)}${note}`)
}

export async function startUp(field: Field): Promise<void> {
  console.log('\ncreation to first event, code already loaded')
  const times = await across(field, (contender) => firstEvent(contender, workloads.standard), 21)
  for (const [name, time] of Object.entries(times))
    console.log(`  ${name.padEnd(34)}${time.toFixed(2).padStart(11)} ms`)
}
