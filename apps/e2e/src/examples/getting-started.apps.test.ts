// Follows docs/getting-started.md, with the page's own commands and code.
import { readFileSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { parsePage } from '../../../checks/src/docs/markdown'
import { SLOW, temporaryFolder, writeFiles } from '../../../checks/src/install/outside'
import { ROOT } from '../../../checks/src/workspace'
import { launchChromium } from '../chromium'
import { start, startServer } from './processes'

const PATIENT = { timeout: 60_000, interval: 250 }
const root = temporaryFolder()
const shop = join(root, 'shop')

async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return String(port)
}

/** Applies a block that has one line as it is, and one to add after it. */
function applyDiff(code, diff) {
  const [kept, added] = diff.split('\n').map((line) => line.slice(1))
  expect(code).toContain(kept)
  return code.replace(kept, `${kept}\n${added}`)
}

it(
  'leads from an empty folder to a row in the collector',
  async () => {
    // The test's collector has ports and data of its own, so that it cannot meet one that is running.
    const env = { PORT: await freePort(), ADMIN_PORT: await freePort(), DATA_DIR: join(root, 'data') }
    const { blocks } = parsePage(
      readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8')
        .replaceAll(':8080', `:${env.PORT}`)
        .replaceAll(':9080', `:${env.ADMIN_PORT}`)
        .replaceAll('../x/apps/collector/data', env.DATA_DIR),
    )
    const all = (wanted) =>
      blocks.filter(({ language }) => language === wanted).map(({ text }) => text.trimEnd())
    const [setUp, serve, collect, query] = all('sh')
    const shell = (command) => ['bash', '-ec', command]

    symlinkSync(ROOT, join(root, 'x'))
    await start(root, shell(setUp)).done()
    writeFiles(shop, { 'index.html': all('html')[0], 'main.ts': all('ts')[0] })
    const vite = await startServer(shop, shell(`${serve} --host=127.0.0.1 --port=0`))
    onTestFinished(vite.stop)
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const printed = []
    page.on('console', (message) => /^(warehouse|crm) /.test(message.text()) && printed.push(message.text()))

    await page.goto(vite.url)
    await page.click('#buy')
    await page.getByRole('button', { name: /inspector/i }).click()
    await page
      .getByRole('group', { name: 'Destination crm' })
      .getByText(/held.*by consent/)
      .waitFor()
    expect(printed).toEqual([])
    await page.locator('#agree').dispatchEvent('click')
    await expect.poll(() => printed.join('\n'), PATIENT).toBe(all('text')[0])

    const collector = start(shop, shell(collect), env)
    onTestFinished(collector.stop)
    await collector.printed(/See its row/)
    const reloaded = page.waitForEvent('load')
    writeFiles(shop, { 'main.ts': all('diff').reduce(applyDiff, all('ts')[0]) })
    await reloaded
    // Vite reloads once more when it has bundled the new import, which can swallow a click.
    async function buyAndQuery() {
      await page.click('#buy')
      return start(shop, shell(query)).done()
    }
    await expect.poll(buyAndQuery, PATIENT).toMatch(/Order Completed.*orderId.*storeRegion/s)
  },
  SLOW,
)
