// `pnpm bench` runs every benchmark, and `pnpm bench <name> [arguments]` one. Each is `src/<name>/run.ts`.
import { existsSync, readdirSync } from 'node:fs'

const entryOf = (name: string): URL => new URL(`${name}/run.ts`, import.meta.url)
const available = readdirSync(new URL('.', import.meta.url)).filter((name) => existsSync(entryOf(name)))
const [chosen, ...args] = process.argv.slice(2)

if (chosen && !available.includes(chosen)) {
  console.error(`No benchmark is named "${chosen}". There are: ${available.join(', ')}`)
  process.exit(2)
}
// The fault runs take long and measure no speed, so they run only when named.
for (const name of chosen ? [chosen] : available.filter((name) => name !== 'faults')) {
  console.log(`\n# ${name}`)
  const { run } = (await import(entryOf(name).href)) as { run(args: string[]): Promise<void> }
  await run(args)
}
