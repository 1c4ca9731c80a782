import { createHash } from 'node:crypto'
import { settings } from '@x/settings'
import { expect, test, vi } from 'vitest'
import { create, marking, memory, plugin, setup } from '../../test/setup'

const url = 'https://shop.test/live.js'
const source = marking('Café')
const serving = (bytes, type?) => async () =>
  new Response(bytes, { headers: type && { 'content-type': type } })
const offline = () => Promise.reject(new TypeError('offline'))

test.each([
  ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${source}`)],
  [
    'a code page that the server names',
    Buffer.from(source, 'latin1'),
    'text/javascript; charset=windows-1252',
  ],
])("a script in %s runs under its file's hash, from the cache too", async (_, bytes, type) => {
  const storage = memory()
  const options = { url, integrity: `sha256-${createHash('sha256').update(bytes).digest('base64')}` }
  expect(await create({ ...options, fetch: serving(bytes, type) }, { storage }).version()).toBe('Café')
  storage.items.get('__live_script').source = marking('changed')
  expect(await create({ ...options, fetch: offline }, { storage }).version()).toBe('Café')
})

test('a script in a code page that nobody names is refused, even if release 0.1 has cached it garbled', async () => {
  const storage = memory()
  storage.setItem('__live_script', { v: 1, url, version: 1, source: marking('Caf\ufffd') })
  const { errors } = await setup(
    { url, version: 1, fetch: serving(Buffer.from(source, 'latin1')) },
    { storage },
  )
  expect(errors[0].message).toMatch(/line 2 is not UTF-8.*Windows-1252/)
})

test('an empty file, as a failed export leaves, is reported', async () => {
  const { errors } = await setup({ url, fetch: serving('') })
  expect(errors).toMatchObject([{ message: expect.stringContaining('is empty') }])
})

test('a copy in a newer format is not overwritten', async () => {
  const storage = memory()
  storage.setItem('__live_script', { v: 2 })
  expect(await create({ url, fetch: serving(source) }, { storage }).version()).toBe('Café')
  expect(storage.items.get('__live_script')).toEqual({ v: 2 })
})

test.each(['NFC', 'NFD'])(
  'names in a script saved as %s match either spelling, which stays',
  async (form) => {
    const script = plugin(`track(e) { if (e.event === 'Café') delete e.properties['prénom'] }`)
    const { analytics, a } = await setup({ fallback: script.normalize(form) })
    const spell = (value, as) => JSON.parse(JSON.stringify(value).normalize(as))
    for (const as of ['NFC', 'NFD'])
      await analytics.track(...spell(['Café', { prénom: 'Zoé', âge: 'né' }], as))
    expect(a.map(({ event, properties }) => [event, properties])).toEqual(
      ['NFC', 'NFD'].map((as) => spell(['Café', { âge: 'né' }], as)),
    )
  },
)

test('a server asks for the script in a way that leaves a static route of Next.js static', async () => {
  const fetch = vi.fn(serving(source))
  await setup({ url, fetch })
  expect(fetch.mock.calls[0][1]).toMatchObject({ next: { internal: true } })
  expect(fetch.mock.calls[0][1]).not.toHaveProperty('cache')
})

test("a server reports the page's relative address only once it has an event", async () => {
  const { analytics, errors } = await setup({ url: '/live.js' })
  expect(errors).toEqual([])
  await Promise.all([analytics.track('One'), analytics.track('Two')])
  expect(errors).toMatchObject([{ message: expect.stringContaining('needs a full address') }])
})

test('3,000 calls that a server makes while the settings and the script load all arrive, in order', async () => {
  const remote = settings({ url, fetch: async () => Response.json({ edgeFunction: { downloadURL: url } }) })
  const { analytics, a, errors } = create(
    { fetch: serving(source) },
    { arrange: (self) => [remote, self], hookTimeout: 25_000 },
  )
  for (let n = 0; n < 3000; n++) void analytics.track('Early', { n })
  await analytics.flush({ timeout: 25_000 })
  expect(errors).toEqual([])
  expect(a.map(({ properties }) => properties)).toEqual(
    [...Array(3000).keys()].map((n) => ({ n, version: 'Café' })),
  )
})
