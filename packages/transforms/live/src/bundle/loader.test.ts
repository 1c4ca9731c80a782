import { createHash } from 'node:crypto'
import { settings } from '@x/settings'
import { describe, expect, test, vi } from 'vitest'
import { create, marking, memory, plugin } from '../../test/setup'

const url = 'https://shop.test/live.js'
const hash = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`
const serving = (body, status = 200) => vi.fn(async () => new Response(body, { status }))
const offline = () => Promise.reject(new TypeError('offline'))
const fallback = marking('fallback')

/** A storage in which an earlier visit left the script `cached`. */
async function visited(options = {}) {
  const storage = memory()
  await create({ url, fetch: serving(marking('cached')), ...options }, { storage }).version()
  return storage
}

describe('a script from a URL', () => {
  test('is waited for, run and cached with a format version', async () => {
    const storage = memory()
    const { analytics, version } = create({ url, fallback, fetch: serving(marking('1')) }, { storage })
    expect(await version()).toBe('1')
    expect(analytics.plugins.live.status()).toEqual({ from: 'download', url })
    expect(storage.items.get('__live_script')).toEqual({ v: 1, url, source: marking('1') })
  })

  test.each([
    ['the network fails', offline, /was not loaded: offline/],
    ['the server fails', serving(marking('2'), 500), /answered 500/],
    ['it has a syntax error', serving('\nclass {'), /line 2: SyntaxError/],
    ['it throws while loading', serving(`${marking('2')}missing()`), /line 4: ReferenceError/],
    ['it never finishes loading', serving('for (;;);'), /time limit/],
    ['it is too large', serving(' '.repeat(2 ** 20 + 1)), /larger than 1 MiB/],
  ])('when %s, the last good copy runs and stays', async (_, fetch, message) => {
    const storage = memory()
    storage.setItem('__live_script', { v: 1, url, source: marking('cached') })
    const { version, errors } = create({ url, fallback, fetch, timeLimit: 50 }, { storage })
    expect(await version()).toBe('cached')
    expect(errors[0].message).toMatch(message)
    expect(storage.items.get('__live_script').source).toBe(marking('cached'))
  })

  test.each([
    ['none', undefined],
    ['one of another format', { v: 2, url, source: marking('cached') }],
    ["another project's", { v: 1, url: '/other.js', source: marking('cached') }],
    ['one that was changed', { v: 1, url, integrity: hash('other'), source: marking('cached') }],
    ['one that does not load', { v: 1, url, source: '{' }],
  ])('the fallback runs when the cached copy is %s', async (_, copy) => {
    const cache = memory()
    cache.setItem('__live_script', copy)
    expect(await create({ url, fallback, fetch: offline, cache }).version()).toBe('fallback')
  })

  test("a named app's copy runs as release 0.1 stored it", async () => {
    const storage = memory()
    storage.setItem('__live_script_shop', { v: 1, url, source: marking('cached') })
    expect(await create({ url, fallback, fetch: offline }, { app: 'shop', storage }).version()).toBe('cached')
  })

  test('a copy from when the app had a URL does not displace the fallback', async () => {
    expect(await create({ fallback }, { storage: await visited() }).version()).toBe('fallback')
  })

  test('with no script at all events pass, or fail if one is required', async () => {
    const status = async (required) =>
      (await create({ url, fetch: offline, required }).analytics.track('Paid')).destinations.a.status
    expect([await status(false), await status(true)]).toEqual(['accepted', 'failed'])
  })

  test('runs only if it has the hash', async () => {
    const source = `\ufeff${marking('é')}`
    const options = { url, fallback, integrity: hash(source) }
    expect(await create({ ...options, fetch: serving(source) }).version()).toBe('é')
    const tampered = create({ ...options, fetch: serving(marking('evil')) }, { storage: await visited() })
    expect(await tampered.version()).toBe('fallback')
    expect(tampered.errors[0].message).toContain(`its hash is ${hash(marking('evil'))}`)
  })

  test('a cached version is not downloaded again, and another is', async () => {
    const storage = await visited({ version: 1 })
    const fetch = serving(marking('2'))
    expect(await create({ url, version: 1, fetch }, { storage }).version()).toBe('cached')
    expect(fetch).not.toHaveBeenCalled()
    expect(await create({ url, version: 2, fetch }, { storage }).version()).toBe('2')
  })

  test('a slow download takes over from the fallback when it arrives', async () => {
    let arrive
    const fetch = () => new Promise((resolve) => (arrive = resolve))
    const { version } = create({ url, fallback, fetch, waitTimeout: 10 })
    expect(await version()).toBe('fallback')
    arrive(new Response(marking('late')))
    await expect.poll(version, { timeout: 10_000 }).toBe('late')
  })

  test('a failed download is tried again with the next settings, and reload fetches a change', async () => {
    const fetch = vi.fn(offline)
    const { analytics, version } = create({ url, fallback, fetch })
    await version()
    await expect(analytics.plugins.live.reload()).rejects.toThrow('offline')
    fetch.mockImplementation(serving(marking('1')))
    analytics.dispatch({ type: 'update', settings: {}, initial: false })
    await expect.poll(version, { timeout: 10_000 }).toBe('1')
    fetch.mockImplementation(serving(marking('2')))
    await analytics.plugins.live.reload()
    expect(await version()).toBe('2')
  })

  test('a storage that throws is reported, and the script runs', async () => {
    const fail = () => {
      throw new Error('full')
    }
    const cache = { getItem: fail, setItem: fail, removeItem: fail }
    const { version, errors } = create({ url, fetch: serving(marking('1')), cache })
    expect(await version()).toBe('1')
    expect(errors[0].message).toMatch(/cache could not be written/)
  })

  test('purge erases the cached copy', async () => {
    const storage = await visited()
    create({ url, fetch: offline }, { storage }).analytics.dispatch({ type: 'purge', plugins: ['live'] })
    await expect.poll(() => storage.items.has('__live_script')).toBe(false)
  })
})

describe('a script from settings', () => {
  function fromSettings(options, first, late = false) {
    let edgeFunction = first
    const offer = (version, more) => ({ downloadURL: `https://shop.test/${version}`, version, ...more })
    const remote = settings({
      url: '/settings.json',
      fetch: async () => Response.json({ edgeFunction: edgeFunction && offer(...edgeFunction) }),
    })
    const fetch = async (address) => new Response(marking(address.split('/').pop()))
    let held
    const app = create(
      { fallback, fetch, ...options },
      { arrange: (self) => ((held = self), late ? [remote] : [self, remote]) },
    )
    const publish = (...next) => (
      (edgeFunction = next.length ? next : undefined),
      app.analytics.plugins.settings.refresh()
    )
    return { ...app, publish, plugin: held }
  }

  test('follows each version, also back, and gives way to the fallback when withdrawn', async () => {
    const { analytics, version, publish } = fromSettings({}, [2])
    expect(await version()).toBe('2')
    expect(analytics.getState('plugins').live.config.url).toBe('https://shop.test/2')
    for (const [next, expected] of [
      [[3], '3'],
      [[1], '1'],
      [[], 'fallback'],
    ]) {
      await publish(...next)
      await expect.poll(version, { timeout: 10_000 }).toBe(expected)
    }
  })

  test('keeps the running one when the new one has the wrong hash', async () => {
    const { version, publish, errors } = fromSettings({}, [1])
    await version()
    await publish(2, { integrity: hash('other') })
    await expect.poll(() => errors[0]?.message).toMatch(/its hash is/)
    expect(await version()).toBe('1')
  })

  test('a pin ignores other versions', async () => {
    const { version, publish } = fromSettings({ version: 2 }, [1])
    expect(await version()).toBe('fallback')
    await publish(2)
    await expect.poll(version, { timeout: 10_000 }).toBe('2')
  })

  test('is found by a plugin that is added after the settings came', async () => {
    const { analytics, version, plugin } = fromSettings({}, [1], true)
    await analytics.plugins.settings.ready()
    await analytics.add(plugin)
    expect(await version()).toBe('1')
  })
})

describe('a swap', () => {
  test('rejects with the line of an error, and leaves the running script', async () => {
    const { analytics, version } = create({ fallback })
    await expect(analytics.plugins.live.load('\n\nlet = = 1')).rejects.toMatchObject({
      name: 'LiveScriptError',
      line: 3,
    })
    await expect(analytics.plugins.live.load('\nanalytics.add({})')).rejects.toThrow(
      /line 2.*extends LivePlugin/,
    )
    expect(await version()).toBe('fallback')
  })

  test('the last of several sources wins', async () => {
    const { analytics, version } = create({})
    const slow = `for (const end = Date.now() + 200; Date.now() < end; );${marking('first')}`
    await Promise.all([slow, marking('last')].map((source) => analytics.plugins.live.load(source)))
    expect(await version()).toBe('last')
  })

  test('loses and reorders no event, and each passes one script from end to end', async () => {
    const script = (version) =>
      [['before'], ['enrichment'], ['enrichment', 'a']]
        .map((place) => plugin(`track(e) { e.properties.seen.push(${version}) }`, ...place))
        .join('')
    const pause = { name: 'pause', trackStart: () => new Promise((resolve) => setTimeout(resolve, 20)) }
    const { analytics, a, errors, ready } = create(
      { fallback: script(0) },
      { arrange: (self) => [pause, self] },
    )
    let sent = 0
    const send = () => analytics.track('Step', { n: sent++, seen: [] })
    await ready
    await send()
    const traffic = setInterval(send, 1)
    for (const version of [1, 2, 3]) await analytics.plugins.live.load(script(version))
    clearInterval(traffic)
    await send()
    await analytics.flush()
    expect(errors).toEqual([])
    expect(a.map(({ properties }) => properties.n)).toEqual([...Array(sent).keys()])
    const seen = a.map(({ properties }) => properties.seen.join(''))
    expect([...new Set(seen)]).toEqual(['000', '111', '222', '333'])
    expect(seen).toEqual(seen.toSorted())
  })
})
