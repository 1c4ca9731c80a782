// `pnpm bench chromium`: the standard workload in a real page.
import { fileURLToPath } from 'node:url'
import { bundle, launchChromium, serve } from 'e2e'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export async function run(): Promise<void> {
  // The base config has no paths to source, so the built packages are measured.
  const options = { tsconfig: here('../../../../tsconfig.base.json') }
  const site = await serve({
    '/': '<title>Bench</title>',
    '/page.js': await bundle(`export * from './page'`, here('.'), options),
  })
  const browser = await launchChromium({ args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'] })
  try {
    const page = await browser.newPage()
    page.on('console', (message) => message.type() === 'log' && console.log(message.text()))
    await page.goto(site.url)
    await page.evaluate(`import('/page.js').then(({ measure }) => measure())`)
  } finally {
    await Promise.all([browser.close(), site.close()])
  }
}
