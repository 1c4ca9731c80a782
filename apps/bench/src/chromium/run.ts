// `pnpm bench chromium`: the standard workload in a real page.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bundle, launchChromium, serve } from 'e2e'
import type { Remote } from '../apart'
import { buildReleasedCore } from '../../../checks/src/release'
import { contenders, RELEASE } from '../engine/contenders'
import { longRuns, shortRuns } from '../engine/suite'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export async function run(): Promise<void> {
  // The base config has no paths to source, so the built packages are measured.
  const options = { tsconfig: here('../../../../tsconfig.base.json') }
  const site = await serve({
    '/': '<title>Bench</title>',
    [`/${RELEASE}.js`]: readFileSync(buildReleasedCore(RELEASE), 'utf8'),
    '/page.js': await bundle(`export * from './page'`, here('.'), options),
  })
  const browser = await launchChromium({ args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'] })

  /** Each page has a context, and so a process, of its own. */
  async function open(): Promise<Remote> {
    const page = await browser.newPage()
    await page.goto(site.url)
    return {
      call: (exported, ...args) =>
        page.evaluate(`import('/page.js').then((page) => page.${exported}(...${JSON.stringify(args)}))`),
      close: () => page.close(),
    }
  }

  const field = { names: [...Object.keys(contenders), RELEASE], open }
  try {
    await shortRuns(field, 'standard')
    for (const count of [50_000, 500_000]) await longRuns(field, count)
  } finally {
    await Promise.all([browser.close(), site.close()])
  }
}
