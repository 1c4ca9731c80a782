import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { parseArgs } from 'node:util'
import { findPackages, ROOT } from '../workspace'
import { apiReport } from './report'

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values

const linesOnlyIn = (text: string, other: string): string[] => {
  const others = new Set(other.split('\n'))
  return text.split('\n').filter((line) => !others.has(line))
}

const packages = findPackages().filter(({ entries }) => entries.length)
let changed = 0
for (const found of packages) {
  const file = join(found.folder, 'api.md')
  const pinned = existsSync(file) ? readFileSync(file, 'utf8') : ''
  const current = await apiReport(found)
  if (current === pinned) continue
  changed++
  if (update) {
    writeFileSync(file, current)
    continue
  }
  console.error(`${relative(ROOT, file)} ${pinned ? 'differs from the build:' : 'is missing'}`)
  if (!pinned) continue
  for (const line of linesOnlyIn(pinned, current)) console.error(`- ${line}`)
  for (const line of linesOnlyIn(current, pinned)) console.error(`+ ${line}`)
}

console.log(`${packages.length} API reports, ${changed} ${update ? 'updated' : 'out of date'}`)
if (changed && !update) {
  console.error('If the change is meant, run `pnpm check:api --update` and add a changeset.')
  process.exitCode = 1
}
