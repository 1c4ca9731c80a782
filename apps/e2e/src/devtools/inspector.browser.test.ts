import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { bundle, launchChromium, serve } from '..'

const APP = `
  import Analytics from '@x/core'
  import { devtools } from '@x/devtools'

  const adds = (name) => ({ name, trackStart({ payload }) { payload.properties[name] = true } })
  const destination = (name) => ({ name, track({ payload }) {
    if (payload.event === 'Break ' + name) throw new Error('vendor is down')
    window.received.push([name, payload.event, payload.properties])
  } })

  window.received = []
  window.analytics = Analytics({ plugins: [
    devtools(JSON.parse(new URLSearchParams(location.search).get('options'))),
    adds('A'),
    { name: 'B', trackStart: ({ payload, abort }) => payload.event === 'Secret' ? abort('too private') : undefined },
    { name: 'vendors', to: (name) => name !== 'C', when: ({ payload }) => payload.event !== 'Plain', plugins: [adds('D'), adds('E')] },
    destination('C'), destination('F'), destination('G'),
  ] })
`

let browser, site, page, complaints

beforeAll(async () => {
  browser = await launchChromium()
  site = await serve({
    '/app.js': await bundle(APP, undefined, { format: 'iife' }),
    '/page.css': (_, response) =>
      response
        .writeHead(200, { 'content-type': 'text/css' })
        .end('button, h3 { display: none } body { font-size: 40px }'),
    '/favicon.ico': '',
    '/': (_, response) =>
      response
        .writeHead(200, {
          'content-type': 'text/html; charset=utf-8',
          'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
        })
        .end(
          '<!doctype html><link rel="stylesheet" href="/page.css"><script src="/app.js"></script><main></main>',
        ),
  })
})
afterEach(async () => {
  await page.close()
  expect(complaints).toEqual([])
})
afterAll(() => Promise.all([browser.close(), site.close()]))

async function visit(options = { container: 'main' }, width = 1000) {
  complaints = []
  page = await browser.newPage({ viewport: { width, height: 800 } })
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  await page.goto(`${site.url}/?options=${encodeURIComponent(JSON.stringify(options))}`)
}

const track = (...args) => page.evaluate((args) => void analytics.track(...args), args)
const group = (name) => page.getByRole('group', { name, exact: true })
const text = (name) => expect.poll(() => group(name).textContent(), { timeout: 10_000 })

it('shows what each step changed and each destination received, whatever the page’s styles and policy', async () => {
  await visit()
  await track('Signed Up', { plan: 'pro' })

  await text('Step A').toContain('+ A')
  await text('Step B').toContain('unchanged')
  await text('Pipeline vendors').toMatch(/\+ D.*\+ E/)
  await text('Destination C').toMatch(/accepted.*plan: "pro"A: trueWhole/)
  await text('Destination G').toMatch(/accepted.*A: trueD: trueE: true/)
  await group('Step vendors/D').getByRole('button').click()
  await text('Step vendors/D').toContain('added properties.D true')

  const [c, f, g] = await Promise.all([...'CFG'].map((name) => group(`Destination ${name}`).boundingBox()))
  expect([f.y, g.y]).toEqual([c.y, c.y])
  expect(c.x < f.x && f.x < g.x).toBe(true)
})

it('says who dropped, failed or skipped an event, and why', async () => {
  await visit()
  await track('Secret')
  await text('Step B').toMatch(/dropped.*too private/)
  await text('Step vendors/D').toContain('not reached')
  await text('Destination F').toContain('dropped by B: too private')

  await track('Break F')
  await text('Destination F').toContain('failed by F: vendor is down')
  await text('Destination G').toContain('accepted')
  await page.getByText('Problems (1)').waitFor()

  await track('Plain')
  await text('Step vendors/E').toContain('skipped')
})

it('folds steps that did nothing into one line, which opens to their switches', async () => {
  await visit()
  await track('Quiet', { A: true })
  await page.getByRole('button', { name: 'A, B: unchanged' }).click()
  await page.getByRole('switch', { name: 'B', exact: true }).click()
  await track('Secret')
  await text('Step B').toContain('was off')
  await text('Destination C').toContain('accepted')
})

it('switches a step off for the next event, and leaves the record of earlier ones', async () => {
  await visit()
  await track('Viewed')
  await page.getByRole('switch', { name: 'vendors/D' }).click()
  await text('Step vendors/D').toContain('+ D')
  await page.getByRole('button', { name: 'Send again' }).click()

  await text('Step vendors/D').toContain('was off')
  expect(await page.evaluate(() => received.at(-1))).toEqual(['G', 'Viewed', { A: true, E: true }])
})

it('shows markup and odd values as text', async () => {
  await visit()
  const markup = '<img src=x onerror=alert(1)>'
  await page.evaluate((markup) => {
    const properties = { [markup]: markup, big: 10n, nan: NaN, long: 'x'.repeat(1e6) }
    analytics.track(markup, Object.assign(properties, { self: properties }))
  }, markup)

  await text('Destination C').toContain(`${markup}: "${markup}"`)
  await group('Destination C').getByRole('button', { name: 'Whole payload' }).click()
  await group('Destination C').locator('pre').waitFor()
  expect(await page.getByRole('heading', { level: 3 }).textContent()).toContain(markup)
  expect(await page.locator('img').count()).toBe(0)
  expect((await group('Destination C').textContent()).length).toBeLessThan(60_000)
})

it('works by keyboard alone, as a floating panel on a phone', async () => {
  await visit({}, 360)
  await track('First')
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
    await page.evaluate(() => new Promise(requestAnimationFrame))
  }
  await page.getByRole('button', { name: 'Inspector 1' }).waitFor()
  await press('Tab', 'Enter')
  await press('Tab', 'Enter')
  await press('Tab', 'Tab')
  await page.keyboard.type('Mine')
  await press('Tab', 'ControlOrMeta+a', '[', ']', 'Tab', 'Enter')
  expect(await page.getByRole('alert').textContent()).toContain('must be a JSON object')
  await press('Shift+Tab', 'ControlOrMeta+a', '{', '}', 'Tab', 'Enter')
  await text('The call').toContain('Mine')

  await press('Tab', 'ArrowDown')
  await track('Third')
  await page.getByRole('option', { name: 'Third' }).waitFor()
  await text('The call').toContain('First')

  const { x, width } = await group('Destination G').boundingBox()
  expect(x + width).toBeLessThanOrEqual(360)
  await press('Escape')
  expect(await group('The call').count()).toBe(0)
  expect(await page.locator('button:focus').textContent()).toBe('Inspector 3')
})

it('floats and says so when its container is missing', async () => {
  await visit({ container: '#nowhere' })
  await page.getByRole('button', { name: '1 problem' }).click()
  await page.getByText('Problems (1)').click()
  expect(await page.getByRole('listitem').textContent()).toContain(
    'no element matches the "container" #nowhere',
  )
})

it('leaves nothing behind when it is removed', async () => {
  await visit()
  await text('The call').toContain('No events yet')
  await page.evaluate(async () => {
    await analytics.track('Before')
    await analytics.remove('devtools')
    await analytics.track('After')
    await new Promise(requestAnimationFrame)
  })
  expect(await page.locator('main').innerHTML()).toBe('')
})

it("shows the change of a step that asks for it, and none of the notes in a plugin's options", async () => {
  await visit()
  await page.evaluate(() => {
    const adds = (name, rest) => ({
      name,
      trackStart({ payload }) {
        payload.options[`__${name}`] = 1
        payload.context[name] = true
      },
      ...rest,
    })
    return Promise.all(
      [adds('script', { showChanges: true }), adds('usual'), adds('other')].map(analytics.add),
    )
  })
  await track('Signed Up')
  await text('Step script').toBe('script+ context.script')
  expect(await page.getByText('usual, other: only context changed').count()).toBe(1)
  await group('Destination C').getByText('Whole payload').click()
  await text('Destination C').toMatch(/"options": \{\}/)
})

it('shows what a destination says that it makes of an event', async () => {
  await visit()
  await page.evaluate(() => {
    const preview = ({ payload }) => ({ event: 'purchase', properties: { value: payload.properties.total } })
    analytics.add({ name: 'shaping', track() {}, preview })
    return analytics.add({ name: 'faulty', track() {}, preview: () => undefined.event })
  })
  await track('Order Completed', { total: 5 })
  await text('Destination shaping').toContain('purchasevalue: 5')
  await text('Destination faulty').toContain('Order Completedtotal: 5')
})
