// `pnpm bench vendors`: what Segment, Amplitude, Mixpanel and PostHog cost a page, through `@x` and with their own SDKs.
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { launchChromium } from 'e2e'
import { build } from 'esbuild'
import type { Browser } from 'playwright-core'
import { withDestinations, withSdks } from '../../../e2e/src/vendors/apps'
import { isPageView, startMock } from '../../../e2e/src/vendors/mock'
import { interleave } from '../measure'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const OURS = '@x'
const CONTENDERS = {
  // What it takes to fill the same reports.
  [OURS]: withDestinations(['session', 'attribution', 'device']),
  "the SDKs, Mixpanel's core build": withSdks('mixpanel-browser/src/loaders/loader-module-core'),
  "the SDKs, Mixpanel's default build": withSdks(),
}
const ROUNDS = 7
const PATIENCE = 30_000
const POLL_INTERVAL = 5

type Files = Record<string, string>

/** Minified, with the chunks that an SDK loads on demand apart. The base config resolves `@x/…` to the built packages. */
async function buildFiles(script: string): Promise<Files> {
  const { outputFiles } = await build({
    stdin: { contents: `${script}\nwindow.app.page()`, resolveDir: here('.') },
    tsconfig: here('../../../../tsconfig.base.json'),
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    entryNames: 'app',
    outdir: '/',
    write: false,
  })
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path, text]))
}

/**
 * Loads the page as a new visitor, until each vendor has the page view. Gives the gzipped size of the scripts that
 * it fetched, and the processor time of its main thread in milliseconds.
 */
async function load(browser: Browser, files: Files): Promise<{ bytes: number; time: number }> {
  const mock = await startMock(files)
  const context = await browser.newContext()
  try {
    const page = await context.newPage()
    // A first page on the origin starts its process, which is no contender's doing.
    await page.goto(`${mock.origin('shop')}/empty`)
    const fetched = new Set<string>()
    page.on('request', (request) => fetched.add(new URL(request.url()).pathname))
    const devtools = await context.newCDPSession(page)
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
    const threadTime = async (): Promise<number> =>
      (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')!
        .value * 1000

    const before = await threadTime()
    await page.evaluate(`void import('/app.js')`)
    const deadline = performance.now() + PATIENCE
    while (!Object.values(mock.received).every((items) => items.some(isPageView))) {
      if (performance.now() > deadline) throw new Error('A vendor did not get the page view')
      await sleep(POLL_INTERVAL)
    }
    const time = (await threadTime()) - before
    const sizes = [...fetched].map((path) => (files[path] ? gzipSync(files[path], { level: 9 }).length : 0))
    return { bytes: sizes.reduce((sum, size) => sum + size), time }
  } finally {
    await context.close()
    await mock.close()
  }
}

export async function run(): Promise<void> {
  const bytes: Record<string, number> = {}
  const turns: Record<string, () => Promise<number>> = {}
  const browser = await launchChromium()
  try {
    for (const [name, script] of Object.entries(CONTENDERS)) {
      const files = await buildFiles(script)
      turns[name] = async () => {
        const cost = await load(browser, files)
        bytes[name] = cost.bytes
        return cost.time
      }
    }
    const times = await interleave(turns, ROUNDS)
    console.log(
      `\nFour vendors, up to the first page view: gzipped scripts, and main-thread time (median of ${ROUNDS})`,
    )
    for (const [name, time] of Object.entries(times)) {
      const size = `${bytes[name]!.toLocaleString('en')} B`
      const ratios = `${(bytes[name]! / bytes[OURS]!).toFixed(1)} × the bytes, ${(time / times[OURS]!).toFixed(1)} × the time`
      console.log(
        `  ${name.padEnd(36)}${size.padStart(10)}${time.toFixed(0).padStart(6)} ms   ${name === OURS ? '' : ratios}`,
      )
    }
  } finally {
    await browser.close()
  }
}
