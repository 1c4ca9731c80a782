// The measurements that Node and Chromium share.
import { interleaveApart, printRates, type Field } from '../measure'
import { LIMIT, type LongRun } from './samples'

export async function shortRuns(field: Field, title: string, count: number = 5000): Promise<void> {
  const rates = await interleaveApart(field, (remote, name) => remote.call('short', name, title, count))
  printRates(`${title}, ${count.toLocaleString('en')} events an instance`, rates, '@x')
}

export async function longRuns(field: Field, count: number): Promise<void> {
  const notes: Record<string, string> = {}
  const rates = await interleaveApart(
    field,
    async (remote, name) => {
      const { rate, events, growth } = await remote.call<LongRun>('long', name, count)
      notes[name] =
        `heap ${growth < 0 ? '' : '+'}${(growth / 1e6).toFixed(1)} MB after ${events.toLocaleString('en')} events`
      return rate
    },
    3,
  )
  printRates(`standard, ${count.toLocaleString('en')} events or ${LIMIT / 1000} s`, rates, '@x')
  for (const [name, note] of Object.entries(notes)) console.log(`  ${name.padEnd(34)}${note}`)
}

export async function startUp(field: Field): Promise<void> {
  console.log('\ncreation to first event, code already loaded')
  const times = await interleaveApart(field, (remote, name) => remote.call('first', name), 21)
  for (const [name, time] of Object.entries(times))
    console.log(`  ${name.padEnd(34)}${time.toFixed(2).padStart(11)} ms`)
}
