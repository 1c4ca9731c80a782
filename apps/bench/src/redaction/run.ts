// How much of the model-labelled corpus the default rules catch and harm, and how their time grows with the text.
import { redactor } from '@x/redact'
import { score } from '../../../../packages/privacy/redact/test/score'
import { interleave } from '../measure'

const SHORT = 50_000
const LONG = 500_000

const TEXTS = {
  prose: 'Order 1042 ships on 2026-04-14 to the address on file. ',
  URLs: 'https://shop.example/a?q=red%20shoes&next=%2Fcart ',
  JSON: '{"sku":"a-1","price":19.9},',
  'digit groups': '4111 ',
  'open brackets': '{"a":',
}

const redact = redactor()
const share = (part: number, whole: number): string =>
  `${part} of ${whole} (${((100 * part) / whole).toFixed(2)} %)`

function timeOf(unit: string, length: number): number {
  const text = unit.repeat(length / unit.length)
  const start = performance.now()
  redact(text)
  return performance.now() - start
}

export async function run(args: string[]): Promise<void> {
  for (const [title, prefix] of Object.entries({ 'Tuning set': '', 'Held-out set': 'held-out-' })) {
    const { privateCount, harmlessCount, missed, harmed } = score(redact, prefix)
    const caught = share(privateCount - missed.length, privateCount)
    console.log(`${title}: caught ${caught}, harmed ${share(harmed.length, harmlessCount)}`)
    // Rules that are mended from the held-out set's failures would make its score worthless.
    if (args.includes('--list') && !prefix)
      console.log([...missed, ...harmed].map((line) => `  ${line}`).join('\n'))
  }
  console.log(`\nTen times the text, from ${SHORT.toLocaleString('en')} characters, takes`)
  for (const [name, unit] of Object.entries(TEXTS)) {
    const { short, long } = await interleave(
      { short: () => timeOf(unit, SHORT), long: () => timeOf(unit, LONG) },
      3,
    )
    console.log(`  ${name.padEnd(16)}${(long / short).toFixed(1)} × the time (${Math.round(long)} ms)`)
  }
}
