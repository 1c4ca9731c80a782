import { createHash } from 'node:crypto'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, createServer, preview } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { bundle, launchChromium, serve } from '..'

const CSP = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"
const fromRoot = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url))
const FOLDERS = {
  core: 'core',
  live: 'transforms/live',
  signals: 'sources/signals',
  redact: 'privacy/redact',
}
const liveFolder = fromRoot('packages/transforms/live')
const wasm = 'node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm'

const APP = `
  import Analytics from '@x/core'
  import { live } from '@x/live'
  import { signals } from '@x/signals'

  Object.assign(window, { events: [], errors: [] })
  window.start = (options) => {
    const sink = { name: 'sink', track: ({ payload }) => void events.push(payload) }
    window.analytics = Analytics({ plugins: [signals(), live(options), sink] })
    analytics.on('error', ({ payload }) => errors.push(payload.error.message))
    return new Promise((resolve) => analytics.ready(() => resolve()))
  }`
const HTML = '<!doctype html><script type="module" src="/app.js"></script><button>Add to cart</button>'

const INSPECTED = `
  import Analytics from '@x/core'
  import { devtools } from '@x/devtools'
  import { live } from '@x/live'

  const fallback = "analytics.add(new (class extends LivePlugin { track(e) { e.context.release = '2' } })())"
  const plugins = [devtools({ container: 'main' }), live({ fallback }), { name: 'sink', track() {} }]
  Analytics({ plugins }).track('Paid', {}, { context: { own: 1 } })`

const LEAVING = `
  import Analytics from '@x/core'
  import { filters } from '@x/filters'
  import { live } from '@x/live'
  import { settings } from '@x/settings'

  window.events = []
  const sink = { name: 'sink', track: ({ payload }) => void events.push(payload) }
  const remote = [settings({ url: '/settings.json', timeout: 60000 }), live({ waitTimeout: 60000 }), filters()]
  const analytics = Analytics({ plugins: [...remote, sink] })
  document.querySelector('a').onclick = () => void analytics.track('Clicked', { steps: [], email: 'e' })`

const STAGES = `for (const [type, to] of [['before'], ['enrichment'], ['enrichment', 'sink']])
  analytics.add(new (class extends LivePlugin { track(e) { e.properties.steps.push(to ?? type) } })(type, to))`

const script = (version) => `analytics.add(new (class extends LivePlugin {
  track(event) {
    if (event.event === 'Stuck') 'a'.repeat(4e6).indexOf('a'.repeat(2e6) + 'b')
    if (event.event === 'Deep') JSON.parse('['.repeat(1e5))
    if (event.event === 'Greedy') for (const all = []; ; ) all.push(new ArrayBuffer(8e6))
    event.properties.version = ${version}
    return event
  }
})(LivePluginType.enrichment, null))`

let browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser.close())

async function open(url) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(url)
  return page
}

async function run(page, options) {
  await page.waitForFunction(() => window.start)
  return page.evaluate(async (options) => {
    await start(options)
    await analytics.track('Paid')
    await analytics.flush()
    return { version: events.at(-1).properties.version, errors }
  }, options)
}

describe('with a worker that is bundled by hand', () => {
  const requested = []
  let published = script(1)
  let site, stalled
  const isFirstPage = (request) => !request.headers.referer.endsWith('?next')

  beforeAll(async () => {
    const send =
      (type, body, csp = CSP) =>
      (request, response) => {
        requested.push(request.url)
        response.writeHead(200, { 'content-type': type, 'content-security-policy': csp }).end(body)
      }
    const worker = await bundle(`import './dist/worker.js'`, liveFolder)
    site = await serve({
      '/': send('text/html', HTML),
      '/app.js': send('text/javascript', await bundle(APP)),
      '/worker.js': send('text/javascript', worker),
      '/strict-worker.js': send('text/javascript', worker, "default-src 'self'"),
      '/emscripten-module.wasm': send('application/wasm', readFileSync(join(liveFolder, wasm))),
      '/live.js': (_, response) => (published ? response.end(published) : response.writeHead(503).end()),
      '/inspected': send('text/html', HTML.replace('app.js', 'inspected.js') + '<main></main>'),
      '/inspected.js': send('text/javascript', await bundle(INSPECTED)),
      '/leaving': HTML.replace('app.js', 'leaving.js') + '<a href="/leaving?next">Next</a>',
      '/leaving.js': await bundle(LEAVING),
      '/settings.json': (request, response) => {
        if (isFirstPage(request) && stalled === 'the settings') return
        const filters = [{ to: '*', dropProperties: ['email'] }]
        response.end(JSON.stringify({ edgeFunction: { downloadURL: '/stages.js' }, filters }))
      },
      '/stages.js': (request, response) => isFirstPage(request) || response.end(STAGES),
      '/products/1': send('application/json', '{"price":24.5}'),
    })
  })
  afterAll(() => site.close())

  test('nothing of the sandbox is loaded until there is a script', async () => {
    const page = await open(site.url)
    expect(await run(page, {})).toEqual({ errors: [] })
    expect(requested).toEqual(['/', '/app.js'])
  })

  test('a checked download runs under the CSP, its copy after a reload, and a retry once the browser is online', async () => {
    const page = await open(site.url)
    const integrity = `sha384-${createHash('sha384').update(published).digest('base64')}`
    expect(await run(page, { url: '/live.js', integrity })).toEqual({ version: 1, errors: [] })
    expect(
      await page.evaluate(() => analytics.plugins.signals.list().filter(({ type }) => type === 'network')),
    ).toEqual([])
    published = undefined
    await page.reload()
    expect(await run(page, { url: '/live.js' })).toEqual({
      version: 1,
      errors: [expect.stringContaining('answered 503')],
    })
    published = script(2)
    await page.evaluate(() => dispatchEvent(new Event('online')))
    const version = () =>
      page.evaluate(async () => (await analytics.track('Paid')).payload.properties.version)
    await expect.poll(version, { timeout: 20_000 }).toBe(2)
  })

  test('each runaway fails its own event, while the page goes on drawing', async () => {
    const page = await open(site.url)
    await run(page, { fallback: script(1), timeLimit: 1000 })
    const result = await page.evaluate(async () => {
      let frames = 0
      const draw = () => requestAnimationFrame(() => draw(frames++))
      draw()
      const limits = []
      for (const event of ['Stuck', 'Deep', 'Greedy']) {
        const [receipt] = await Promise.all([analytics.track(event), analytics.track(`After ${event}`)])
        await analytics.flush()
        limits.push(receipt.destinations.sink.error.limit)
      }
      return { limits, frames, names: events.map(({ event }) => event) }
    })
    expect(result).toMatchObject({
      limits: ['time', 'stack', 'memory'],
      names: ['Paid', 'After Stuck', 'After Deep', 'After Greedy'],
    })
    expect(result.frames).toBeGreaterThan(10)
    await page.evaluate(() => analytics.close())
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0)
  })

  test('a generator that is swapped in joins a click to a response from before the swap', async () => {
    const page = await open(site.url)
    await run(page, {})
    await page.evaluate(async () => {
      await (await fetch('/products/1')).json()
      await analytics.plugins.live.load(`function processSignal(signal) {
        if (signal.data.target?.text !== 'Add to cart') return
        const product = signals.find(signal, SignalType.Network, ({ data }) => data.ok)
        analytics.track('Product Added', { price: product.data.body.price })
      }`)
    })
    await page.click('button')
    await expect
      .poll(() => page.evaluate(() => events[1]), { timeout: 20_000 })
      .toMatchObject({ event: 'Product Added', properties: { price: 24.5 } })
  })

  test("the inspector shows a script's change, and nothing of how it is run", async () => {
    const page = await open(`${site.url}/inspected`)
    const route = () => page.locator('.route').textContent()
    await expect.poll(route, { timeout: 20_000 }).toContain('live+ context.release')
    expect(await route()).not.toContain('options')
  })

  test.each(['the settings', 'the script'])(
    'a click that leaves the page while it waits for %s passes each step on the next page',
    async (file) => {
      stalled = file
      const page = await open(`${site.url}/leaving`)
      await page.click('a')
      await page.waitForURL('**/leaving?next')
      await expect
        .poll(() => page.evaluate(() => events.map(({ properties }) => properties)), { timeout: 20_000 })
        .toEqual([{ steps: ['before', 'enrichment', 'sink'] }])
    },
  )

  test.each([
    ['is missing', '/none.js', /could not start.*workerUrl/],
    ['may not compile WebAssembly', '/strict-worker.js', /could not start.*Content Security Policy/is],
  ])('a worker that %s is reported, and events pass', async (_, workerUrl, message) => {
    const page = await open(site.url)
    expect(await run(page, { fallback: script(1), workerUrl })).toEqual({
      errors: [expect.stringMatching(message)],
    })
  })
})

describe('in a Vite app, under the CSP', () => {
  /** A copy, since Vite treats a linked package as source. Only the package itself can reach its dependencies. */
  function install(from, to) {
    for (const part of ['dist', 'package.json']) cpSync(join(from, part), join(to, part), { recursive: true })
    for (const name in JSON.parse(readFileSync(join(from, 'package.json'), 'utf8')).dependencies) {
      mkdirSync(dirname(join(to, 'node_modules', name)), { recursive: true })
      symlinkSync(realpathSync(join(from, 'node_modules', name)), join(to, 'node_modules', name))
    }
  }

  function createApp(fromSource) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'live-')))
    onTestFinished(() => rmSync(root, { recursive: true }))
    writeFileSync(join(root, 'index.html'), HTML)
    writeFileSync(join(root, 'app.js'), APP)
    const alias = {}
    for (const [name, folder] of Object.entries(FOLDERS)) {
      if (fromSource) alias[`@x/${name}`] = fromRoot(`packages/${folder}/src`)
      else install(fromRoot(`packages/${folder}`), join(root, 'node_modules/@x', name))
    }
    const server = {
      host: '127.0.0.1',
      port: 0,
      headers: { 'content-security-policy': CSP },
      fs: { allow: [root, fromRoot('')] },
    }
    return { root, configFile: false, logLevel: 'error', resolve: { alias }, server, preview: server }
  }

  const dev = async (config) => (await createServer(config)).listen()
  const built = async (config) => (await build(config), preview(config))

  test.each([
    ['the installed package runs in the dev server', false, dev],
    ['the installed package runs in a build', false, built],
    ['the source runs in the dev server', true, dev],
    ['the source runs in a build', true, built],
  ])('%s', async (_, fromSource, startServer) => {
    const server = await startServer(createApp(fromSource))
    onTestFinished(() => server.close())
    const page = await open(server.resolvedUrls.local[0])
    expect(await run(page, { fallback: script(1) })).toEqual({ version: 1, errors: [] })
  })
})
