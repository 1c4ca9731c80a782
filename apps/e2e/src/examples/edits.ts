// Edits an app's analytics module under its dev server, and counts what is left running in the page.
import { readFileSync, writeFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'

const IMPORT = "import { live } from '@x/live'\n"
/** Keeps a list of the instances that are running, by the number of the edit that made each. */
const CENSUS = `
const edit = 0
const running: Map<object, number> = ((globalThis as any).running ??= new Map())
analytics.add({ name: 'census', bootstrap: () => void running.set(analytics, edit), teardown: () => running.delete(analytics) })
if (typeof document !== 'undefined') analytics.add(live({ fallback: 'const script = 1' }))
`

/** Adds a census of instances, and a plugin that starts a worker. */
export function instrument(file: string): void {
  writeFileSync(file, IMPORT + readFileSync(file, 'utf8') + CENSUS)
}

const SAVES = 6

/** Saves a change, and waits until the page has run it. A page can miss a hot update, so the save is repeated. */
export async function edit(file: string, page: Page, number: number): Promise<void> {
  const hasRun = `[...(globalThis.running?.values() ?? [])].includes(${number})`
  for (let save = 1; save <= SAVES; save++) {
    const line = `const edit = ${number} // save ${save}`
    writeFileSync(file, readFileSync(file, 'utf8').replace(/const edit = .*/, line))
    const isDone = await page.waitForFunction(hasRun, undefined, { timeout: 10_000 }).catch(() => false)
    if (isDone) return
  }
  expect.fail(`The page did not run edit ${number}`)
}

export const census = async (page: Page): Promise<{ instances: number[]; workers: number }> => ({
  instances: await page.evaluate('[...running.values()]'),
  workers: page.workers().length,
})
