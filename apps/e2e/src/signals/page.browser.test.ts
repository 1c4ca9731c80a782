import { afterAll, beforeAll, expect, test } from 'vitest'
import { startFixture } from './page'

let fixture
const relayed = []
beforeAll(async () => {
  fixture = await startFixture({
    '/products/1': (_, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end('{"price":24.5}'),
    '/products/2': (_, response) =>
      response
        .writeHead(200, { 'content-type': 'application/json' })
        .end('{"content":{"id":"p-2","price":9}}'),
    '/signals': (_, response, body) => (relayed.push(...JSON.parse(body).batch), response.end()),
  })
})
afterAll(() => fixture.close())

async function open(body, options, path) {
  const page = await fixture.open(body, path)
  await page.evaluate((options) => start(options), options)
  return page
}
const seen = (page, type = 'interaction') => page.evaluate((type) => seen(type), type)
const everything = (page) => page.evaluate(() => JSON.stringify(analytics.plugins.signals.list()))

test('a generator joins a click to the earlier product response', async () => {
  const page = await fixture.open('<button id="add" data-product="1"><b>Add to</b> cart</button>')
  await page.evaluate(async () => {
    start({
      processSignal(signal, { analytics, signals }) {
        if (signal.data.target?.text !== 'Add to cart') return
        const product = signals.find(
          signal,
          SignalType.Network,
          ({ data }) => data.action === NetworkAction.Response,
        )
        analytics.track('Product Added', { price: product.data.body.price })
      },
    })
    await (await fetch('/products/1')).json()
  })
  await expect.poll(() => seen(page, 'network')).toHaveLength(2)
  await page.click('b')
  expect(await page.evaluate(() => events)).toMatchObject([
    { event: 'Product Added', properties: { price: 24.5 } },
  ])
  expect(await seen(page)).toEqual([
    {
      eventType: 'click',
      component: 'button',
      title: 'Add to cart',
      target: {
        tagName: 'BUTTON',
        id: 'add',
        text: 'Add to cart',
        attributes: { id: 'add', 'data-product': '1' },
      },
    },
  ])
  expect(await seen(page, 'instrumentation')).toEqual([])
})

test('a script for mobile signals makes one event for each screen, and one for a tap', async () => {
  const page = await fixture.open('<form onsubmit="return false"><button>Buy</button></form>')
  await page.evaluate(async () => {
    window.leaving = []
    start({
      broadcasters: [{ added: (signal) => leaving.push(...Object.keys(signal.data)) }],
      processSignal({ index, data }, { analytics, signals }) {
        if (data.action === NavigationAction.Entering) analytics.track('Screen', { name: data.screen })
        if (data.title !== 'Buy') return
        const reply = signals.find({ index }, SignalType.Network, ({ data }) => data.statusCode === 200)
        analytics.track('Bought', reply.data.data.content)
      },
    })
    await (await fetch('/products/2')).json()
    for (const url of ['/shop', '/shop?sort=new', '/shop#top', '/shop#/cart?step=1'])
      history.pushState({}, '', url)
  })
  await expect.poll(() => seen(page, 'network')).toHaveLength(2)
  await page.click('button')
  expect(await page.evaluate(() => events.map(({ properties }) => properties))).toEqual([
    { name: '/' },
    { name: '/shop' },
    { name: '/shop#/cart' },
    { id: 'p-2', price: 9 },
  ])
  const leaving = await page.evaluate(() => leaving)
  expect(['body', 'data', 'title'].filter((key) => leaving.includes(key))).toEqual(['body'])
})

const FORM = `<form id="join" onsubmit="event.preventDefault(); event.stopPropagation()">
  <input name="id" class="open" oninput="this.setAttribute('value', this.value); this.dataset.copy = this.value">
  <input name="secret" type="password" class="open">
  <input name="password" id="shown" class="open">
  <input name="card" autocomplete="cc-number" class="open">
  <input name="news" type="checkbox" class="open">
  <label>Note <textarea>draft-text</textarea></label>
  <select><option>first-choice<option>second-choice</select>
  <input type="submit" value="Join">
</form>`

async function fillIn(page) {
  await page.fill('[name=id]', 'typed-name')
  await page.fill('[name=secret]', 'typed-secret')
  await page.fill('#shown', 'typed-shown')
  await page.fill('[name=card]', 'typed-card')
  await page.check('[name=news]')
  await page.click('label', { position: { x: 2, y: 8 } })
  await page.selectOption('select', 'second-choice')
  await page.click('[type=submit]')
}

test('a form with a password is captured without any value', async () => {
  const page = await open(FORM)
  await fillIn(page)
  const signals = await seen(page)
  expect(signals.filter(({ eventType }) => eventType === 'change')).toMatchObject(
    Array(6).fill({ listener: 'onchange', change: {} }),
  )
  expect(signals.at(-1)).toMatchObject({
    eventType: 'submit',
    target: { id: 'join' },
    submitter: { text: 'Join' },
  })
  expect(await everything(page)).not.toMatch(/typed-|draft-text|-choice|"checked"/)
})

test('a custom checkbox or slider is captured without its state', async () => {
  const page = await open(`<button role="checkbox" aria-checked="true" aria-label="Smoker">x</button>
    <div role="slider" aria-valuenow="52000" aria-valuetext="52,000 a year">Income</div>`)
  await page.click('button')
  await page.click('div')
  expect((await seen(page)).map(({ target }) => target.attributes)).toEqual([
    { role: 'checkbox', 'aria-label': 'Smoker' },
    { role: 'slider' },
  ])
})

test('unmask gives the values of chosen fields, but never of a password or a card', async () => {
  const page = await open(FORM, { unmask: '.open' })
  await fillIn(page)
  const changes = (await seen(page)).flatMap(({ change }) => (change?.value ? change : []))
  expect(changes).toEqual([{ value: 'typed-name' }, { value: 'on', checked: true }])
  expect(await everything(page)).not.toMatch(/typed-(secret|shown|card)|-choice/)
})

const SHOW = `<button type="button" onclick="reveal(this.parentNode.querySelector('input'))">Show</button>`
const SWITCH = `(field) => (field.type = 'text')`
const REPLACE = `(field) => (field.outerHTML = field.outerHTML.replace('password', 'text'))`

test.each([
  ['its type changes', `<p><input type="password" name="k">${SHOW}</p>`, SWITCH],
  ['it is replaced', `<p><input type="password" name="k">${SHOW}</p>`, REPLACE],
  ['it has no name and is replaced', `<p><input type="password">${SHOW}</p>`, REPLACE],
  [
    'it is in a shadow root',
    `<div><template shadowrootmode="open"><p><input type="password">${SHOW}</p></template></div>`,
    SWITCH,
  ],
])('a password that is shown is not captured when %s', async (_, field, reveal) => {
  const page = await open(`<form>${field}<textarea></textarea></form><script>reveal = ${reveal}</script>`, {
    unmask: 'form',
  })
  await page.click('button')
  await page.fill('input[type=text]', 'typed-secret')
  await page.click('input')
  await page.fill('textarea', 'typed-note')
  await page.click('button')
  expect((await everything(page)).match(/typed-\w+/g)).toEqual(['typed-note', 'typed-note'])
})

test('a password that a script adds and shows before any event is not captured', async () => {
  const page = await open('<form></form>', { unmask: 'form' })
  await page.evaluate(() => {
    document.forms[0].innerHTML = '<input type="password" value="filled-secret">'
    document.forms[0][0].type = 'text'
    document.forms[0][0].click()
  })
  expect(await seen(page)).toHaveLength(1)
  expect(await everything(page)).not.toContain('filled-secret')
})

test("an unmasked field's value is masked by its name", async () => {
  const page = await open('<form><input name="cvc"><input name="size"></form>', { unmask: 'form' })
  for (const name of ['cvc', 'size']) await page.fill(`[name=${name}]`, '321')
  await page.keyboard.press('Tab')
  expect((await seen(page)).map(({ target, change }) => [target.value, change.value])).toEqual([
    ['[redacted]', '[redacted]'],
    ['321', '321'],
  ])
})

test('masked elements give only their tag name, and their text is left out of what contains them', async () => {
  const page = await open(
    `<div class="account"><a id="ann" title="Ann Lee">Ann Lee</a></div>
    <button>Pay as <span data-private>Ann Lee</span></button> <p>Ann Lee, Main Street</p>`,
    { mask: '.account' },
  )
  for (const selector of ['a', 'span', 'p']) await page.click(selector)
  expect((await seen(page)).map(({ target }) => target)).toEqual([
    { tagName: 'A', id: '', attributes: {} },
    { tagName: 'BUTTON', id: '', attributes: {}, text: 'Pay as' },
    { tagName: 'P', id: '', attributes: {} },
  ])
})

test('a selector that does not parse is refused at creation', async () => {
  await expect(open('', { mask: '..oops' })).rejects.toThrow("'..oops' is not a valid selector")
})

test('an email or a token in text, attributes, the title or a URL is masked in every field', async () => {
  const page = await open(
    `<a href="#to=ann@example.com" data-token="tok-123" id="ann@example.com">Mail ann@example.com</a>`,
    {},
    '/u/ann%40example.com?access_token=tok-123',
  )
  await page.evaluate(async () => {
    document.title = 'Inbox of ann@example.com'
    localStorage.setItem('ann@example.com', '{"token":"tok-123"}')
    await fetch('/products/1?email=ann%40example.com', { method: 'POST', body: '{"token":"tok-123"}' })
    await analytics.page()
  })
  await page.click('a')
  const text = await everything(page)
  for (const type of ['navigation', 'interaction', 'network', 'localData', 'instrumentation'])
    expect(text).toContain(`"${type}"`)
  expect(text.match(/.{0,60}(ann(@|%40)|tok-123)/g)).toBeNull()
})

test('typing in an editable element makes one change, without the text', async () => {
  const page = await open('<div id="note" contenteditable><a>old-text</a></div>')
  await page.focus('#note')
  await page.keyboard.insertText('typed')
  await page.evaluate(() => ['a', 'b'].forEach((text) => document.execCommand('insertText', false, text)))
  await page.click('a')
  const signals = await seen(page)
  expect(signals.at(-2)).toMatchObject({
    eventType: 'change',
    listener: 'contenteditable',
    target: { id: 'note' },
  })
  expect(signals.length).toBeLessThanOrEqual(3)
  expect(await everything(page)).not.toMatch(/typed|old-text/)
})

test('clicks, changes and submits inside nested shadow roots are captured once each', async () => {
  const form = '<form onsubmit="return false"><input id="field"><button><slot></slot></button></form>'
  const shadow = (inner, light = '') =>
    `<div><template shadowrootmode="open">${inner}</template>${light}</div>`
  const page = await open(
    `${shadow(shadow(form, 'Send'))}<div data-private>${shadow('<a>Ann Lee</a>')}</div>`,
  )
  await page.fill('#field', 'typed')
  await page.click('button')
  await page.click('a')
  expect(await seen(page)).toMatchObject([
    { eventType: 'change', target: { id: 'field' } },
    { eventType: 'click', target: { text: 'Send' } },
    { eventType: 'submit', target: { tagName: 'FORM' } },
    { eventType: 'click', target: { tagName: 'A' } },
  ])
  expect(await everything(page)).not.toMatch(/typed|Ann/)
})

test('each change of address makes one navigation, with the page as context', async () => {
  const page = await open('<a href="#reviews">Reviews</a>')
  const { url } = fixture.site
  await page.evaluate(() => {
    history.pushState({ n: 1 }, '', '/cart?step=1')
    history.replaceState({ n: 2 }, '')
  })
  await page.click('a')
  await page.goBack()
  await expect.poll(() => seen(page, 'navigation')).toHaveLength(4)
  const [first, second, ...rest] = await seen(page, 'navigation')
  expect(first).toEqual({
    currentUrl: `${url}/`,
    path: '/',
    search: '',
    hash: '',
    action: 'entering',
    screen: '/',
  })
  expect(second).toEqual({
    currentUrl: `${url}/cart?step=1`,
    previousUrl: `${url}/`,
    path: '/cart',
    search: '?step=1',
    hash: '',
    changedProperties: ['path', 'search'],
    action: 'entering',
    screen: '/cart',
  })
  expect(rest).toMatchObject([{ hash: '#reviews', changedProperties: ['hash'] }, { hash: '' }])
  expect(JSON.parse(await everything(page))[0].context.page).toEqual({
    url: `${url}/cart?step=1`,
    path: '/cart',
    search: '?step=1',
    hostname: '127.0.0.1',
    hash: '',
    referrer: '',
    title: 'Shop',
  })
})

test("storage use is captured, but not the library's own, and its errors reach the app", async () => {
  const page = await open()
  const results = await page.evaluate(async () => {
    await analytics.identify('u-1')
    localStorage.setItem('cart', '[1]')
    localStorage.setItem('cart', '[1,2]')
    const reads = [localStorage.getItem('cart'), localStorage.getItem('cart'), sessionStorage.getItem('none')]
    localStorage.removeItem('cart')
    try {
      localStorage.setItem('big', 'x'.repeat(2e7))
    } catch (error) {
      return [...reads, error.name]
    }
  })
  expect(results).toEqual(['[1,2]', '[1,2]', null, 'QuotaExceededError'])
  expect(await seen(page, 'localData')).toEqual(
    [
      ['created', '[1]'],
      ['updated', '[1,2]'],
      ['read', '[1,2]'],
      ['deleted', ''],
    ].map(([action, data]) => ({ action, identifier: 'cart', data })),
  )
})

test('events that a page leaves unsent make no signal, as they are stored or sent', async () => {
  const page = await fixture.open()
  const begin = (isStuck) => {
    const step = { name: 'step', trackStart: () => (isStuck ? new Promise(() => {}) : undefined) }
    start({}, [step])
  }
  await page.evaluate(begin, true)
  const stored = await page.evaluate(() => {
    void analytics.track('Left', { note: 'unredacted' })
    dispatchEvent(new PageTransitionEvent('pagehide'))
    localStorage.setItem('app:__unsent_events', 'unredacted')
    return localStorage.getItem('__unsent_events')
  })
  expect([stored, await seen(page, 'localData')]).toEqual([expect.stringContaining('unredacted'), []])
  await page.reload()
  await page.evaluate(begin, false)
  await expect.poll(() => page.evaluate(() => events)).toMatchObject([{ event: 'Left' }])
  expect(await everything(page)).not.toContain('unredacted')
})

test('a prerendered page makes no event and broadcasts nothing until it is shown', async () => {
  const page = await fixture.open()
  const counts = await page.evaluate(async () => {
    const count = { processed: 0, broadcast: 0 }
    Object.defineProperty(document, 'prerendering', { value: true, configurable: true })
    start({ processSignal: () => count.processed++, broadcasters: [{ added: () => count.broadcast++ }] })
    await analytics.flush()
    history.pushState({}, '', '/offer')
    const hidden = { ...count }
    delete document.prerendering
    document.dispatchEvent(new Event('prerenderingchange'))
    return [hidden, count]
  })
  expect(counts).toEqual([
    { processed: 0, broadcast: 0 },
    { processed: 2, broadcast: 2 },
  ])
})

test('nothing leaves before consent, a withdrawal empties the buffer, and a new grant resumes capture', async () => {
  const page = await fixture.open()
  const steps = await page.evaluate(async () => {
    start({ sources: [], broadcasters: [webhookBroadcaster({ url: '/signals' })] }, [consent()])
    const steps = []
    for (const choice of [undefined, true, false, true]) {
      if (choice !== undefined) analytics.plugins.consent.set({ analytics: choice })
      analytics.plugins.signals.emit({ step: steps.length })
      await analytics.flush({ timeout: 2000 })
      const sent = performance.getEntriesByName(`${location.origin}/signals`).length
      steps.push({ buffer: seen('userDefined').map(({ step }) => step), sent })
    }
    return steps
  })
  expect(steps.map(({ buffer }) => buffer)).toEqual([[0], [0, 1], [], [3]])
  expect(steps[0].sent).toBe(0)
  expect(relayed.map(({ data }) => data.step)).toEqual([0, 1, 3])
})

test('close puts every method back, and keeps a wrapper that was added later', async () => {
  const page = await fixture.open('<button>Buy</button>')
  const result = await page.evaluate(async () => {
    const methods = () => [
      history.pushState,
      Storage.prototype.setItem,
      XMLHttpRequest.prototype.send,
      XMLHttpRequest.prototype.open,
    ]
    const before = methods()
    start()
    const changed = methods().every((method, at) => method !== before[at])
    const ours = fetch
    const later = (window.fetch = (...args) => ours(...args))
    await analytics.close()
    document.querySelector('button').click()
    const { price } = await (await fetch('/products/1')).json()
    const restored = methods().every((method, at) => method === before[at])
    return { changed, restored, kept: fetch === later, price, buffer: analytics.plugins.signals.list() }
  })
  expect(result).toEqual({ changed: true, restored: true, kept: true, price: 24.5, buffer: [] })
})
