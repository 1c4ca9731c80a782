// `pnpm check:differential [--count n] [--seed n]`: the built core and the release must run generated programs alike.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import type { Analytics } from '@x/core'
import { ROOT } from '../workspace'
import { NOT_GENERATED, REWORDED } from './corrections'
import { generate } from './program'
import { buildReleasedCore } from '../release'
import { runProgram } from './run'

const RELEASE = '20333ee'
const MAX_SHOWN = 3

const { values } = parseArgs({
  options: { count: { type: 'string', default: '2000' }, seed: { type: 'string', default: '1' } },
})
const [count, firstSeed] = [Number(values.count), Number(values.seed)]
if (!(count >= 1 && Number.isInteger(firstSeed)))
  throw new TypeError('--count and --seed must be whole numbers')

const load = async (file: string): Promise<typeof Analytics> =>
  ((await import(pathToFileURL(file).href)) as { default: typeof Analytics }).default
const released = await load(buildReleasedCore(RELEASE))
const current = await load(join(ROOT, 'packages/core/dist/index.js'))

const logOf = async (create: typeof Analytics, seed: number): Promise<string[]> =>
  (await runProgram(create, generate(seed)))
    .map((line) => REWORDED.reduce((text, { apply }) => apply(text), line))
    .filter(Boolean)

const differing: number[] = []
let compared = 0
for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  const before = await logOf(released, seed)
  const now = await logOf(current, seed)
  const at = [...before, undefined].findIndex((line, index) => line !== now[index])
  compared += before.length
  if (at < 0 || differing.push(seed) > MAX_SHOWN) continue
  console.error(`Seed ${seed} differs at line ${at + 1}, after\n  ${before[at - 1]}`)
  console.error(`- ${before[at]}\n+ ${now[at]}\n`)
}

console.log('Corrections:')
for (const what of [...NOT_GENERATED, ...REWORDED.map(({ what }) => what)]) console.log(`  ${what}`)
console.log(`${count} programs, ${compared} observations: ${differing.length} differ from ${RELEASE}`)
if (differing.length) {
  console.error(`Seeds: ${differing.slice(0, 20).join(', ')}`)
  process.exitCode = 1
}
