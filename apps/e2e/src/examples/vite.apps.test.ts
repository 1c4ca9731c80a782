import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { packAll, SLOW, temporaryFolder } from '../../../checks/src/install/outside'
import { launchChromium } from '../chromium'
import { census, edit, instrument } from './edits'
import { start, startServer } from './processes'
import { copyExample, install } from './project'
import { describeEvent, Inbox, PATIENT, sendQueued, visit } from './visit'

const root = temporaryFolder()
let browser, tarballs

beforeAll(async () => {
  tarballs = await packAll(join(root, 'tarballs'))
  browser = await launchChromium()
}, SLOW)
afterAll(() => browser?.close())

describe.each(['react', 'vue'])('the %s example', (name) => {
  const folder = join(root, name)
  const analyticsModule = join(folder, 'src/analytics.ts')

  beforeAll(async () => {
    copyExample(name, folder)
    await install(folder, tarballs, '@x/live')
  }, SLOW)

  async function open(script) {
    const server = await startServer(folder, ['npm', 'run', script, '--', '--host=127.0.0.1', '--port=0'])
    onTestFinished(server.stop)
    const { page, problems } = await visit(browser)
    const inbox = new Inbox().listenTo(page, /\/events$/)
    const sent = () => sendQueued(page).then(() => inbox.events.map(describeEvent))
    await page.goto(server.url)
    await page.waitForSelector('h1')
    return { server, page, problems, sent }
  }

  it('builds, and sends one titled view for each navigation, a sign-in and a click', async () => {
    await start(folder, ['npm', 'run', 'build']).done()
    const { server, page, problems, sent } = await open('start')
    await page.click('text=Plans')
    await page.waitForSelector('h1:text("Pricing")')
    await page.click('text=Sign in')
    await page.click('text=Subscribe')
    await page.goBack()
    await page.waitForSelector('h1:text("Home")')
    await expect
      .poll(sent, PATIENT)
      .toEqual(['/: Home', '/pricing: Pricing', 'identify by user-1', 'Subscribed by user-1', '/: Home'])
    await server.printed(/Subscribed user-1 { plan: 'pro' }/)
    expect(problems).toEqual([])
  })

  it('has one instance, one worker and one view for a navigation after two edits', async () => {
    instrument(analyticsModule)
    const { page, problems, sent } = await open('dev')
    await expect.poll(() => census(page), PATIENT).toEqual({ instances: [0], workers: 1 })
    await page.evaluate('window.isSameDocument = true')
    await edit(analyticsModule, page, 1)
    await edit(analyticsModule, page, 2)
    await expect.poll(() => census(page), PATIENT).toEqual({ instances: [2], workers: 1 })

    await page.click('text=Pricing')
    await page.click('text=Subscribe')
    await expect.poll(sent, PATIENT).toContain('Subscribed')
    expect((await sent()).filter((event) => event !== '/: Home')).toEqual(['/pricing: Pricing', 'Subscribed'])
    expect([await page.evaluate('window.isSameDocument'), problems]).toEqual([true, []])
  })
})
