import Analytics from '@x/core'
import { pipeline } from '@x/pipeline'
import { checkPlugin } from '@x/testing'
import { describe, expect, test, vi } from 'vitest'
import { create, destination, marking, plugin, setup } from '../test/setup'
import { live } from '.'

const step = (label, type, to) =>
  plugin(`track(e) { e.properties.steps.push('${label}'); return e }`, type, to)
const native = (name) => ({ name, trackStart: ({ payload }) => void payload.properties.steps.push(name) })

describe('plugins in a script', () => {
  test('each of the six calls reaches its method, through process', async () => {
    const calls = ['track', 'page', 'identify', 'screen', 'group', 'alias']
    const { analytics, a } = await setup({
      fallback: plugin(`process(e) { e.context.seen = [e.type]; return super.process(e) }
        ${calls.map((call) => `${call}(e) { e.context.seen.push('${call}'); return e }`).join('\n')}`),
    })
    for (const call of calls) await (call === 'page' ? analytics.page() : analytics[call]('x'))
    expect(a.map(({ context }) => context.seen)).toEqual(calls.map((call) => [call, call]))
  })

  test('null drops the event, and returning nothing keeps it with its changes', async () => {
    const { analytics, a } = await setup({
      fallback: plugin(`track(e) { if (e.event === 'Noise') return null; e.properties.kept = true }`),
    })
    const { destinations } = await analytics.track('Noise')
    await analytics.track('Paid')
    expect(destinations.a).toMatchObject({ status: 'dropped', by: 'live' })
    expect(a).toMatchObject([{ event: 'Paid', properties: { kept: true } }])
  })

  test('the types run in their places, also for events called while the script was loading', async () => {
    const { analytics, a, b } = create(
      {
        fallback:
          step('for a', 'enrichment', 'A') +
          step('before for a', 'before', 'a') +
          step('enrichment') +
          step('before', 'before') +
          step('utility', 'utility') +
          step('after', 'after'),
      },
      { arrange: (self) => [native('first'), self, native('last')] },
    )
    analytics.track('Paid', { steps: [] })
    await analytics.flush()
    expect(b[0].properties.steps).toEqual(['before', 'first', 'enrichment', 'last'])
    expect(a[0].properties.steps).toEqual([...b[0].properties.steps, 'before for a', 'for a'])
  })

  test("an event whose receipt said held still gets its destination's plugins", async () => {
    let release
    const slow = {
      name: 'slow',
      initialize: () => new Promise((resolve) => (release = resolve)),
      trackStart() {},
    }
    const { analytics, a } = create(
      { fallback: step('for a', 'enrichment', 'a') },
      { arrange: (self) => [self, slow] },
    )
    expect((await analytics.track('Paid', { steps: [] })).destinations.a.status).toBe('held')
    release()
    await analytics.flush()
    expect(a[0].properties.steps).toEqual(['for a'])
  })

  test('a plugin for one destination drops for that one only, and after plugins see what was not dropped', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    const { analytics, a, b } = await setup({
      fallback:
        plugin(`track(e) { return e.event === 'Noise' ? null : e }`) +
        plugin(`track() { return null }`, 'enrichment', 'a') +
        plugin(`track(e) { console.log('all', e.event, { n: 1 }) }`, 'after') +
        plugin(`track(e) { console.log('a', e.event) }`, 'after', 'a') +
        plugin(`track(e) { console.log('b', e.event) }`, 'after', 'b'),
    })
    await Promise.all([analytics.track('Noise'), analytics.track('Paid')])
    await analytics.flush()
    expect([a.length, b.length]).toEqual([0, 1])
    expect(log.mock.calls).toEqual([
      ['[live]', 'b Paid'],
      ['[live]', 'all Paid {"n":1}'],
    ])
    log.mockRestore()
  })

  test('a pipeline listed after it still runs once for all its destinations', async () => {
    const trackStart = vi.fn()
    const { analytics } = await setup(
      { fallback: step('for a', 'enrichment', 'a') },
      { arrange: (self) => [self, pipeline({ to: ['a', 'b'], plugins: [{ name: 'count', trackStart }] })] },
    )
    await analytics.track('Paid', { steps: [] })
    expect(trackStart).toHaveBeenCalledOnce()
  })

  test("as a step of a pipeline it touches only that pipeline's destinations", async () => {
    const { analytics, a, b } = await setup(
      {
        fallback:
          step('enrichment') + step('before', 'before') + step('a', 'before', 'a') + step('b', 'before', 'b'),
      },
      { arrange: (self) => [pipeline({ to: ['a'], plugins: [native('first'), self] })] },
    )
    await analytics.track('Paid', { steps: [] })
    expect(a[0].properties.steps).toEqual(['first', 'before', 'enrichment', 'a'])
    expect(b[0].properties.steps).toEqual([])
  })

  test('no stage runs when the plugin is skipped for a call, disabled or removed', async () => {
    const { analytics, a } = await setup({
      fallback: step('x', 'before') + step('y') + step('z', 'before', 'a'),
    })
    await analytics.track('Skipped', { steps: [] }, { plugins: { live: false } })
    await analytics.plugins.disable('live')
    await analytics.track('Disabled', { steps: [] })
    await analytics.plugins.enable('live')
    await analytics.track('Enabled', { steps: [] })
    await analytics.remove('live')
    await analytics.track('Removed', { steps: [] })
    expect(a.map(({ properties }) => properties.steps.join(''))).toEqual(['', '', 'xyz', ''])
    await vi.waitFor(() => expect(Object.keys(analytics.getState('plugins'))).toEqual(['a', 'b']))
  })

  test('a destination that does not exist is reported', async () => {
    const { analytics, errors } = await setup({ fallback: step('x', 'enrichment', 'Amplitud') })
    await analytics.track('Paid')
    expect(errors[0].message).toMatch(/"Amplitud", but the destinations are: a, b/)
  })

  test('update, reset and flush reach plugins of every type, and cannot call themselves for ever', async () => {
    const { analytics, a } = await setup({
      fallback: plugin(
        `update(settings, type) { analytics.track('update', { n: settings.n, initial: type === UpdateType.initial }) }
        reset() { analytics.track('reset'); analytics.reset() }
        flush() { analytics.track('flush'); analytics.flush() }`,
        'utility',
      ),
    })
    analytics.dispatch({ type: 'update', settings: { n: 1 }, initial: true })
    analytics.dispatch({ type: 'update', settings: { n: 2 }, initial: false })
    await analytics.reset()
    await analytics.flush()
    await analytics.page()
    expect(a.filter(({ event }) => event).map(({ event, properties }) => [event, properties])).toEqual([
      ['update', { n: 1, initial: true }],
      ['update', { n: 2, initial: false }],
      ['reset', {}],
      ['flush', {}],
    ])
  })
})

describe('the event', () => {
  test('keeps its id, options and dates, and loses what the script removed', async () => {
    const { analytics, a } = await setup({
      fallback: plugin(`track(e) {
        delete e.context.device.advertisingId
        return { ...e, event: 'Renamed', messageId: 'other', properties: { ...e.properties, id: e.messageId } }
      }`),
    })
    const at = new Date(0)
    await analytics.track(
      'Paid',
      { list: [{ at }] },
      { own: 1, context: { device: { advertisingId: 'ad-1' } } },
    )
    expect(a[0]).toMatchObject({ event: 'Renamed', options: { own: 1 }, context: { device: {} } })
    expect(a[0].properties).toEqual({ list: [{ at }], id: a[0].meta.rid })
    expect(JSON.stringify(a[0])).not.toContain('ad-1')
  })

  test('keeps any text, and cannot pollute prototypes', async () => {
    const { analytics, a } = await setup({
      fallback: plugin(
        `track(e) { e.properties.own = JSON.parse('{"__proto__":{"polluted":1}}'); return e }`,
      ),
    })
    const text = 'é😀\u0000\ud800\u2028"\\'
    await analytics.track('Paid', { text })
    expect(a[0].properties.text).toBe(text)
    expect(a[0].properties.own.polluted ?? {}.polluted).toBeUndefined()
  })

  test.each([
    ['return false', /returned a boolean: return the event, or null/],
    ['return Promise.resolve(e)', /returned a promise/],
    ['return {}', /`event` is not a string/],
    ['e.properties = []', /`properties` is not an object/],
    ['e.properties.self = e', /circular/],
    ['throw "text"', /it threw "text"/],
  ])('fails clearly after `%s`', async (code, message) => {
    const { analytics } = await setup({ fallback: plugin(`track(e) { ${code} }`) })
    expect((await analytics.track('Paid')).destinations.a.error.message).toMatch(message)
  })
})

describe('analytics in a script', () => {
  test('makes each call in order, and knows the user', async () => {
    const { analytics, a } = await setup({
      fallback: plugin(`track(e) {
        if (e.event !== 'Go') return e
        analytics.track('User', { id: analytics.userId, anonymousId: analytics.anonymousId, traits: analytics.traits })
        analytics.screen('Cart', 'Shop', { items: 2 })
        analytics.page({ tab: 1 })
        analytics.group('g-1', { size: 3 })
        analytics.alias('u-2')
        analytics.identify('u-2', { plan: 'max' })
        return null
      }`),
    })
    await analytics.identify('u-1', { plan: 'pro' })
    await analytics.track('Go')
    await analytics.flush()
    expect(a.slice(1)).toMatchObject([
      { event: 'User', properties: { id: 'u-1', anonymousId: a[0].anonymousId, traits: { plan: 'pro' } } },
      { name: 'Cart', properties: { category: 'Shop', items: 2 } },
      { type: 'page', properties: { tab: 1 } },
      { groupId: 'g-1', traits: { size: 3 } },
      { type: 'alias', userId: 'u-2', previousId: 'u-1' },
      { type: 'identify', userId: 'u-2', traits: { plan: 'max' } },
    ])
  })

  test("on a server it is the request's user, who never becomes the instance's", async () => {
    const { analytics, a } = await setup({
      fallback: plugin(
        `track() { analytics.identify(analytics.userId, { was: analytics.traits }); return null }`,
      ),
    })
    await analytics.identify('owner', { secret: 1 })
    await Promise.all([
      analytics.scope({ userId: 'ann', traits: { plan: 'pro' } }).track('Go'),
      analytics.scope({ userId: 'bob' }).track('Go'),
    ])
    await analytics.flush()
    expect(a.slice(1).map(({ userId, traits }) => [userId, traits.was])).toEqual([
      ['ann', { plan: 'pro' }],
      ['bob', {}],
    ])
    expect(analytics.user()).toMatchObject({ userId: 'owner', traits: { secret: 1 } })
  })

  test.each(['enrichment', 'after'])('an %s plugin that feeds itself is cut off', async (type) => {
    const again = `for (let i = 0; i < 5; i++) analytics.track('Again')`
    const { analytics, a, errors } = await setup({ fallback: plugin(`track() { ${again} }`, type) })
    await analytics.track('Go')
    await vi.waitFor(() => expect(errors.length).toBeGreaterThan(0), 10_000)
    for (let count; count !== a.length; await analytics.flush()) count = a.length
    expect(a.length).toBeLessThan(1000)
    expect(errors[0].message).toMatch(/keeps making events from its own/)
    expect(a.at(-1).options).toEqual({})
  })
})

describe('the plugin', () => {
  test('conforms', () => checkPlugin(() => live({ fallback: marking('1') })))

  test('can be used twice', async () => {
    const a = destination('a')
    const analytics = Analytics({
      plugins: [live({ fallback: step('one') }), live({ name: 'other', fallback: step('two', 'before') }), a],
    })
    analytics.track('Paid', { steps: [] })
    await analytics.close()
    expect(a.events[0].properties.steps).toEqual(['two', 'one'])
  })

  test.each([
    [{ url: 1 }, /live: `url` must be/],
    [{ fallback: () => {} }, /`fallback` must be JavaScript source/],
    [{ integrity: 'abc' }, /`integrity` must be "sha256-<base64>"/],
    [{ timeLimit: 0 }, /`timeLimit` must be milliseconds/],
    [{ memoryLimit: 64 }, /`memoryLimit` must be bytes/],
    [{ cache: true }, /`cache` must be false, or/],
    [{ fallbak: '' }, /`fallbak` is not an option/],
    ['/script.js', /pass an object/],
  ])('refuses the options %o', (options, message) => {
    expect(() => live(options)).toThrow(message)
  })
})
