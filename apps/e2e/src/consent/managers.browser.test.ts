// The real TCF library, vanilla-cookieconsent and Klaro. The mocks of the other two are beside the package's source.
import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { bundle, launchChromium, serve } from '../index'

const APP = `
import Analytics from '@x/core'
import { consent } from '@x/consent'
import * as managers from '@x/consent/managers'

window.sent = []
window.start = (name, options) => {
  const sink = { name: 'sink', track: ({ payload }) => void sent.push(payload.event) }
  window.analytics = Analytics({ plugins: [consent({ manager: managers[name](options) }), sink] })
  analytics.track('Early')
}`

const TCF = `
import { CmpApi } from '@iabtechlabtcf/cmpapi'
import { GVL, TCModel, TCString } from '@iabtechlabtcf/core'

const numbered = (ids, fields) => Object.fromEntries(ids.map((id) => [id, { id, name: 'n' + id, ...fields }]))
const ALL = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
const vendor = { purposes: ALL, legIntPurposes: [], flexiblePurposes: [], specialPurposes: [], features: [], specialFeatures: [] }
const list = {
  gvlSpecificationVersion: 3, vendorListVersion: 1, tcfPolicyVersion: 4, lastUpdated: '2026-01-01T00:00:00Z',
  purposes: numbered(ALL), specialPurposes: {}, features: {}, specialFeatures: {}, stacks: {}, dataCategories: {},
  vendors: numbered([755], vendor),
}
window.cmp = new CmpApi(2, 1, true)
window.choose = (purposes, vendors = [], isDialogOpen = false) => {
  const model = Object.assign(new TCModel(new GVL(list)), { cmpId: 2, cmpVersion: 1 })
  model.purposeConsents.set(purposes)
  model.vendorConsents.set(vendors)
  cmp.update(TCString.encode(model), isDialogOpen)
}`

/** What a page has before its TCF manager loads: a queue of calls, and a relay for frames. */
const TCF_STUB = `{
  const queue = []
  window.__tcfapi = (...args) => (args.length ? void queue.push(args) : queue)
  document.body.append(Object.assign(document.createElement('iframe'), { name: '__tcfapiLocator' }))
  addEventListener('message', ({ source, data: { __tcfapiCall: call } }) => {
    const reply = (returnValue, success) =>
      source.postMessage({ __tcfapiReturn: { returnValue, success, callId: call.callId } }, '*')
    if (call) __tcfapi(call.command, call.version, reply, call.parameter)
  })
}`

const COOKIE_CONSENT_CONFIG = {
  hideFromBots: false,
  categories: { necessary: { enabled: true, readOnly: true }, analytics: {}, marketing: {} },
  language: {
    default: 'en',
    translations: {
      en: {
        consentModal: { title: 'Cookies', acceptAllBtn: 'Accept', acceptNecessaryBtn: 'Refuse' },
        preferencesModal: { sections: [] },
      },
    },
  },
}

const KLARO_CONFIG = {
  lang: 'en',
  services: [
    { name: 'stats', purposes: ['analytics'], default: true },
    { name: 'heatmap', purposes: ['analytics'] },
    { name: 'pixel', purposes: ['advertising'] },
  ],
}

const installed = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8')

let browser, site, context, page, problems

beforeAll(async () => {
  browser = await launchChromium()
  site = await serve({
    '/': '<body><script src="/app.js"></script></body>',
    '/favicon.ico': '',
    '/app.js': await bundle(APP, undefined, { format: 'iife' }),
    '/tcf.js': await bundle(TCF, undefined, { format: 'iife' }),
    '/cookieconsent.js': installed('vanilla-cookieconsent/dist/cookieconsent.umd.js'),
    '/cookieconsent-module.js': installed('vanilla-cookieconsent/dist/cookieconsent.esm.js'),
    '/klaro.js': installed('klaro/dist/klaro.js'),
  })
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

beforeEach(async () => {
  problems = []
  context = await browser.newContext()
  page = await context.newPage()
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) => /^\[@x](?!.*has not loaded)/.test(message.text()) && problems.push(message.text()),
  )
  await page.goto(site.url)
})
afterEach(async () => {
  await context.close()
  expect(problems).toEqual([])
})

const run = (code) => page.evaluate(`(async () => { ${code} })()`)
const load = (name) => page.addScriptTag({ url: `/${name}.js` })
const start = (name, options, frame = page) =>
  frame.evaluate((args) => window.start(...args), [name, options])
const state = (frame = page) => frame.evaluate('[analytics.plugins.consent.get() ?? null, sent]')
const WAITING = [null, []]

/** Moves the page's clock on, so that an adapter has had every chance to take silence for an answer. */
async function expectWaiting() {
  await page.clock.runFor(3000)
  expect(await state()).toEqual(WAITING)
}
const expectChoice = (categories, sent, frame) =>
  expect.poll(() => state(frame), { timeout: 15_000 }).toMatchObject([categories, sent])

beforeEach(() => page.clock.install())

describe('tcf', () => {
  it('waits for a late manager and its dialog, and then follows each answer', async () => {
    await start('tcf')
    await expectWaiting()
    await load('tcf')
    await run(`cmp.update('', true)`)
    await expectWaiting()
    await run('choose([1, 8])')
    await expectChoice({ analytics: true, marketing: false }, ['Early'])
    await run('choose([], [], true)')
    await expectChoice({ analytics: true }, ['Early'])
    await run('choose([1, 3, 4])')
    await expectChoice({ analytics: false, marketing: true }, ['Early'])
  })

  it.each([
    ['an old choice behind an open dialog', 'choose([1, 8], [], true)'],
    ['an empty string', `cmp.update('', false)`],
  ])('does not take %s for an answer', async (_, code) => {
    await load('tcf')
    await run(code)
    await start('tcf')
    await expectWaiting()
  })

  it('grants all where the GDPR does not apply, through a stub that kept the call', async () => {
    await run(TCF_STUB)
    await start('tcf', { vendors: { marketing: 755 } })
    await load('tcf')
    await run('cmp.update(null)')
    await expectChoice({ analytics: true, marketing: true }, ['Early'])
  })

  it("needs a category's vendors too, and leaves the manager on close", async () => {
    await load('tcf')
    await run('choose([1, 3, 4, 9])')
    await start('tcf', { categories: { analytics: [1, 9] }, vendors: { marketing: 755 } })
    await expectChoice({ analytics: true, marketing: false }, ['Early'])
    await run('choose([1, 3, 4, 9], [755])')
    await expectChoice({ marketing: true }, ['Early'])
    await run('await analytics.close()')
    expect(await run(`return new Promise((done) => __tcfapi('removeEventListener', 2, done, 0))`)).toBe(false)
  })

  it('reaches the manager from a frame of another origin', async () => {
    await run(TCF_STUB)
    await load('tcf')
    const url = `${site.url.replace('127.0.0.1', 'widget.localhost')}/`
    await run(`await new Promise((onload) =>
      document.body.append(Object.assign(document.createElement('iframe'), { src: '${url}', onload })))`)
    const frame = page.frame({ url })
    await start('tcf', {}, frame)
    await run('choose([1, 8])')
    await expectChoice({ analytics: true }, ['Early'], frame)
  })
})

describe('cookieConsent', () => {
  const show = (api) => run(`await ${api}.run(${JSON.stringify(COOKIE_CONSENT_CONFIG)})`)

  it('waits for a late banner and its answer, follows a change, and reads it on the next page', async () => {
    await start('cookieConsent')
    await load('cookieconsent')
    await show('CookieConsent')
    await expectWaiting()
    await page.getByRole('button', { name: 'Accept' }).click()
    await expectChoice({ analytics: true, marketing: true }, ['Early'])
    await run(`CookieConsent.acceptCategory(['analytics'])`)
    await expectChoice({ analytics: true, marketing: false }, ['Early'])

    await page.reload()
    await load('cookieconsent')
    await show('CookieConsent')
    await start('cookieConsent')
    await expectChoice({ analytics: true, marketing: false }, ['Early'])
  })

  it('hears a refusal from an imported module, and reads an earlier one through "api"', async () => {
    const module = `(await import('/cookieconsent-module.js'))`
    await start('cookieConsent')
    await show(module)
    await page.getByRole('button', { name: 'Refuse' }).click()
    await expectChoice({ analytics: false }, [])

    await page.reload()
    await show(module)
    await run(`start('cookieConsent', { api: ${module} })`)
    await expectChoice({ analytics: false }, [])
  })
})

describe('klaro', () => {
  async function show() {
    await load('klaro')
    await page.clock.runFor(1000)
    await run(`klaro.setup(${JSON.stringify(KLARO_CONFIG)})`)
  }

  it('waits for a late notice, acts on saved choices only, and reads them on the next page', async () => {
    await start('klaro')
    await show()
    await run(`klaro.getManager().updateConsent('heatmap', true)`)
    await expectWaiting()
    await page.click('.cm-btn-success')
    await expectChoice({ analytics: true, marketing: false }, ['Early'])
    await run(`klaro.getManager().updateConsent('pixel', true)`)
    await expectChoice({ marketing: false }, ['Early'])
    await run('klaro.getManager().saveAndApplyConsents()')
    await expectChoice({ marketing: true }, ['Early'])

    await page.reload()
    await show()
    await start('klaro')
    await expectChoice({ analytics: true, marketing: true }, ['Early'])
  })

  it('needs every service of a purpose, takes one by name, and takes a reset for a withdrawal', async () => {
    await show()
    await start('klaro', { categories: { counting: 'stats' } })
    await run('klaro.getManager().saveAndApplyConsents()')
    await expectChoice({ analytics: false, counting: true }, [])
    await run('klaro.getManager().resetConsents()')
    await expectChoice({ counting: false }, [])
  })

  it('warns of a name that no service has', async () => {
    await show()
    await start('klaro', { categories: { analytics: 'stat' } })
    await expect.poll(() => problems).toEqual([expect.stringContaining('name or purpose "stat"')])
    problems = []
  })
})
