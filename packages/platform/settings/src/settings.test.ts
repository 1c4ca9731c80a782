import Analytics from '@x/core'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { memoryStorage, recorder, setUp, URL } from '../test/set-up'
import { settings } from './index'

const server = setupServer()
const answer = (body, init?) => server.use(http.get(URL, () => new HttpResponse(body, init)))
const publish = (value) => answer(JSON.stringify(value))
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())

describe('loading', () => {
  it('tells plugins of the first settings and of each change, but not of a repeat', async () => {
    publish({ own: 1 })
    const { analytics, updates } = setUp()
    expect(await analytics.plugins.settings.ready()).toEqual({ own: 1 })
    await analytics.plugins.settings.refresh()
    publish({ own: 2 })
    expect(await analytics.plugins.settings.refresh()).toEqual({ own: 2 })
    expect(updates).toMatchObject([
      { settings: { own: 1 }, initial: true },
      { settings: { own: 2 }, initial: false },
    ])
  })

  it("fetches a write key's settings from Segment's path, and takes null for an empty section", async () => {
    const body = {
      integrations: { 'Segment.io': { apiKey: 'k' } },
      middlewareSettings: { routingRules: null },
    }
    server.use(http.get('https://cdn.test/v1/projects/k/settings', () => HttpResponse.json(body)))
    const { analytics } = setUp({ url: undefined, writeKey: 'k', cdnUrl: 'https://cdn.test/' })
    expect(await analytics.plugins.settings.ready()).toEqual({ ...body, middlewareSettings: {} })
    expect(settings({ writeKey: 'k' }).config.url).toBe('https://cdn.segment.com/v1/projects/k/settings')
  })

  const text = '{"own":"é"}'
  it.each([
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
  ])('reads %s', async (_, bytes) => {
    answer(bytes)
    expect(await setUp().analytics.plugins.settings.ready()).toEqual({ own: 'é' })
  })

  it.each([
    ['<html>', 'not JSON'],
    ['', 'not JSON'],
    ['[]', 'expected an object, found list'],
    ['{"integrations":{"a":"false"}}', 'expected boolean or object at "integrations.a", found string'],
    ['{"plan":{"track":{"A":{"enabled":0}}}}', '"plan.track.A.enabled"'],
    ['{"filters":{}}', 'expected list at "filters"'],
    [Buffer.from(text, 'latin1'), 'save it as UTF-8'],
  ])('reports %s and keeps the last good settings', async (body, message) => {
    publish({ own: 1 })
    const { analytics, errors, storage } = setUp()
    await analytics.plugins.settings.ready()
    answer(body)
    expect(await analytics.plugins.settings.refresh()).toEqual({ own: 1 })
    expect(errors).toEqual([expect.stringContaining(message)])
    expect([...storage.items.values()]).toContainEqual({ v: 1, url: URL, settings: { own: 1 } })
  })
})

describe('the cached copy', () => {
  async function filled() {
    publish({ from: 'cache' })
    const { analytics, storage } = setUp()
    await analytics.plugins.settings.ready()
    return { storage, key: [...storage.items.keys()].find((key) => key.startsWith('__settings')), analytics }
  }

  it('beats the defaults when the download fails, until one works', async () => {
    const { storage } = await filled()
    answer('', { status: 503 })
    const { analytics, errors } = setUp({ defaults: { from: 'defaults' } }, [], storage)
    expect(await analytics.plugins.settings.ready()).toEqual({ from: 'cache' })
    expect(errors).toEqual([expect.stringMatching(/503.*using the cached copy/)])
    publish({ from: 'server' })
    expect(await analytics.plugins.settings.refresh()).toEqual({ from: 'server' })
  })

  it.each([
    ['fallback', ['server']],
    ['first', ['cache', 'server']],
  ])('with cache: %s gives %j when the download works', async (cache, expected) => {
    const { storage } = await filled()
    publish({ from: 'server' })
    const { analytics, updates } = setUp({ cache }, [], storage)
    await analytics.plugins.settings.ready()
    await analytics.plugins.settings.refresh()
    expect(updates.map(({ settings }) => settings.from)).toEqual(expected)
  })

  it('is read as release 0.1 stored it', async () => {
    const url = 'https://shop.test/settings.json?v=1'
    const storage = memoryStorage(new Map([['__settings_14p5t27', { v: 1, url, settings: { own: 1 } }]]))
    const { analytics } = setUp({ url, fetch: async () => new Response('', { status: 503 }) }, [], storage)
    expect(await analytics.plugins.settings.ready()).toEqual({ own: 1 })
  })

  it('is not read for another address', async () => {
    const { storage } = await filled()
    answer('', { status: 404 })
    expect(await setUp({ url: `${URL}?project=b` }, [], storage).analytics.plugins.settings.ready()).toEqual(
      {},
    )
  })

  it('is reported when damaged, and left alone when of a newer format', async () => {
    const { storage, key } = await filled()
    storage.items.set(key, { v: 1, url: URL, settings: 7 })
    const damaged = setUp({ cache: 'first' }, [], storage)
    await damaged.analytics.plugins.settings.ready()
    expect(damaged.errors).toEqual([expect.stringContaining('could not read the cached copy')])

    storage.items.set(key, { v: 2 })
    await setUp({}, [], storage).analytics.plugins.settings.ready()
    expect(storage.items.get(key)).toEqual({ v: 2 })
  })

  it('is erased by a purge, and never written with cache: false', async () => {
    const { storage, key, analytics } = await filled()
    analytics.dispatch({ type: 'purge', plugins: ['settings'] })
    await setUp({ cache: false }, [], storage).analytics.plugins.settings.ready()
    expect(storage.items.has(key)).toBe(false)
  })
})

describe('switches', () => {
  it('loads no destination that is off, until it is switched on', async () => {
    publish({ integrations: { 'Google Analytics': false, b: { enabled: false } } })
    const [a, b, c] = ['google-analytics', 'b', 'c'].map(recorder)
    const { analytics } = setUp({}, [a, b, c])
    await analytics.track('One')
    await analytics.flush()
    expect([a, b, c].map(({ initialize }) => initialize.mock.calls.length)).toEqual([0, 0, 1])
    expect((await analytics.track('Two')).destinations.b).toMatchObject({ status: 'dropped', by: 'settings' })

    publish({ integrations: { c: false } })
    await analytics.plugins.settings.refresh()
    await analytics.track('Three')
    await analytics.flush()
    expect(a.events.map(({ event }) => event)).toEqual(['Three'])
    expect(c.events.map(({ event }) => event)).toEqual(['One', 'Two'])
  })

  it.each([
    [{ All: false, a: {} }, [], ['a', 'segment']],
    [{ a: {} }, ['a', 'b'], ['a', 'c', 'segment']],
  ])('reads %j with onlyIfListed %j', async (integrations, onlyIfListed, expected) => {
    publish({ integrations })
    const all = ['a', 'b', 'c', 'segment'].map(recorder)
    const { analytics } = setUp({ onlyIfListed }, all)
    await analytics.page()
    await analytics.flush()
    expect(all.filter(({ events }) => events.length).map(({ name }) => name)).toEqual(expected)
  })

  it("follows the plan's switches for events, and tells Segment of them", async () => {
    const track = {
      __default: { enabled: false },
      On: { enabled: true },
      Part: { enabled: true, integrations: { A: false, B: true } },
    }
    publish({ plan: { track } })
    const [a, b, segment] = ['a', 'b', 'segment'].map(recorder)
    const { analytics } = setUp({}, [a, b, segment])
    for (const event of ['On', 'Part']) void analytics.track(event)
    void analytics.track('constructor', {}, { integrations: { Ads: true } })
    void analytics.track('Part', {}, { integrations: { B: false } })
    await analytics.flush()
    expect(a.events.map(({ event }) => event)).toEqual(['On'])
    expect(b.events.map(({ event }) => event)).toEqual(['On', 'Part', 'Part'])
    expect(segment.events.map(({ options }) => options.integrations)).toEqual([
      undefined,
      { A: false, B: true },
      { All: false },
      { A: false, B: false },
    ])
  })

  it('removes the traits that the plan switches off', async () => {
    const group = { __default: { enabled: false }, seats: { enabled: true } }
    publish({ plan: { identify: { ssn: { enabled: false } }, group } })
    const a = recorder('a')
    const { analytics } = setUp({}, [a])
    void analytics.identify('u', { ssn: 1, plan: 'pro' })
    void analytics.group('g', { seats: 2, iban: 'x' })
    await analytics.flush()
    expect(a.events.map(({ traits }) => traits)).toEqual([{ plan: 'pro' }, { seats: 2 }])
  })
})

describe('options', () => {
  it.each([
    [undefined, /either "url".*or "writeKey"/],
    [{ url: URL, writeKey: 'k' }, /either "url"/],
    [{ url: 'http://' }, /"url" must be/],
    [{ writeKey: '' }, /"writeKey" must be/],
    [{ url: URL, timeout: '5s' }, /"timeout" must be/],
    [{ url: URL, refreshInterval: Infinity }, /"refreshInterval" must be/],
    [{ url: URL, defaults: { filters: 'x' } }, /settings: "defaults".*"filters"/],
  ])('refuses %j at creation', (options, message) => {
    expect(() => settings(options)).toThrow(message)
  })

  it('fetches nothing until it is in an instance', async () => {
    const fetch = vi.fn(async () => Response.json({}))
    const plugin = settings({ url: '/relative.json', name: 'remote', fetch })
    await Promise.resolve()
    expect(fetch).not.toHaveBeenCalled()
    const analytics = Analytics({ plugins: [plugin], storage: memoryStorage() })
    await analytics.plugins.remote.ready()
    expect(fetch).toHaveBeenCalledOnce()
    await analytics.close()
  })
})

it('refuses an option that it does not know', () => {
  expect(() => settings({ url: '/s', refresh: 1 })).toThrow('"refresh" must be one of')
})

it.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('applies a plan saved as %s to names in %s', async (fileForm, eventForm) => {
  const plan = {
    track: { 'Café\u00a0Visited': { enabled: false } },
    identify: { prénom: { enabled: false } },
  }
  answer(JSON.stringify({ plan }).normalize(fileForm))
  const a = recorder('a')
  const { analytics } = setUp({}, [a])
  await analytics.track('Café Visited'.normalize(eventForm))
  await analytics.identify('u', { ['prénom'.normalize(eventForm)]: 'Zoé' })
  await analytics.flush()
  expect(a.events.map(({ traits }) => traits)).toEqual([{}])
})

it('reads a code page that the server names', async () => {
  const headers = { 'content-type': 'application/json; charset=windows-1252' }
  answer(Buffer.from('{"own":"é"}', 'latin1'), { headers })
  expect(await setUp().analytics.plugins.settings.ready()).toEqual({ own: 'é' })
})

describe('edit', () => {
  it('decides what applies, while the cache keeps what was published', async () => {
    publish({ own: 1 })
    const a = recorder('a')
    const edit = (given) => Object.assign(given, { integrations: { a: false } })
    const { analytics, storage } = setUp({ edit }, [a])
    await analytics.track('One')
    await analytics.flush()
    expect(a.events).toEqual([])
    expect([...storage.items.values()]).toContainEqual({ v: 1, url: URL, settings: { own: 1 } })
  })

  it('is reported when it returns no settings, and the defaults apply', async () => {
    publish({ own: 1 })
    const { analytics, errors } = setUp({ edit() {}, defaults: { own: 0 } })
    expect(await analytics.plugins.settings.ready()).toEqual({ own: 0 })
    expect(errors).toEqual([expect.stringContaining('"edit" failed (expected an object, found undefined)')])
  })
})
