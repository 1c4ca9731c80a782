// Edits an app's analytics module under its dev server, and counts what is left running in the page.
import { readFileSync, writeFileSync } from 'node:fs'
import type { Page } from 'playwright-core'

const IMPORT = "import { live } from '@x/live'\n"
/** Keeps a list of the instances that are running, by the number of the edit that made each. */
const CENSUS = `
const edit = 0
const running: Set<number> = ((globalThis as any).running ??= new Set())
analytics.add({ name: 'census', bootstrap: () => void running.add(edit), teardown: () => running.delete(edit) })
if (typeof document !== 'undefined') analytics.add(live({ fallback: 'const script = 1' }))
`

/** Adds a census of instances, and a plugin that starts a worker. */
export function instrument(file: string): void {
  writeFileSync(file, IMPORT + readFileSync(file, 'utf8') + CENSUS)
}

/** Saves a change to the file, and waits until the page has run it. */
export async function edit(file: string, page: Page, number: number): Promise<void> {
  writeFileSync(file, readFileSync(file, 'utf8').replace(/const edit = \d+/, `const edit = ${number}`))
  await page.waitForFunction(`globalThis.running?.has(${number})`, undefined, { timeout: 60_000 })
}

export const census = async (page: Page): Promise<{ instances: number[]; workers: number }> => ({
  instances: await page.evaluate('[...running]'),
  workers: page.workers().length,
})
