import Analytics from '@x/core'
import { doNotTrack } from '@x/do-not-track'
import { live } from '@x/live'
import { redact } from '@x/redact'
import { checkPlugin, recorder } from '@x/testing'
import { describe, expect, test, vi } from 'vitest'
import { bareSignals, LocalDataSignal, signals } from '.'

function setup(options, others = []) {
  const vendor = recorder()
  const analytics = Analytics({ app: 'shop', version: 2, plugins: [signals(options), ...others, vendor] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  return { analytics, vendor, errors, ...analytics.plugins.signals }
}

describe('a signal', () => {
  test('has the base fields and context, and is a copy of what was emitted', () => {
    const { analytics, emit, list } = setup({ app: { build: 'b-7' } })
    const data = { cart: { items: 1 } }
    data.self = data
    emit(data)
    data.cart.items = 2
    expect(list()).toMatchObject([
      {
        type: 'userDefined',
        anonymousId: analytics.user('anonymousId'),
        timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
        index: 0,
        data: { cart: { items: 1 } },
        context: {
          app: { name: 'shop', version: '2', build: 'b-7' },
          library: { name: '@x/signals' },
          signalsRuntime: expect.any(String),
        },
      },
    ])
  })

  test('is made for each of the six calls', async () => {
    const { analytics, list } = setup()
    const { payload } = await analytics.track('Paid', { price: 9 })
    for (const call of ['page', 'identify', 'screen', 'group', 'alias']) await analytics[call]('x')
    const seen = list().reverse()
    expect(seen.map(({ data }) => data.type)).toEqual([
      'track',
      'page',
      'identify',
      'screen',
      'group',
      'alias',
    ])
    expect(seen[0]).toMatchObject({
      type: 'instrumentation',
      data: {
        rawEvent: { type: 'track', event: 'Paid', properties: { price: 9 }, messageId: payload.meta.rid },
      },
    })
  })

  test('is masked before the buffer, the bus and processSignal see it', () => {
    const seen = []
    const { analytics, emit, list } = setup({ processSignal: (signal) => seen.push(signal) })
    analytics.on('signal', ({ payload }) => seen.push(payload.signal))
    emit({ note: 'write to ann@example.com', password: 'hunter2', price: 9 })
    const masked = { note: 'write to [redacted]', password: '[redacted]', price: 9 }
    expect([...seen, ...list()].map(({ data }) => data)).toEqual([masked, masked, masked])
  })

  test("is masked by the rules of the instance's redact plugin", () => {
    const { emit, list } = setup({}, [redact({ rules: [{ key: 'address', action: 'remove' }] })])
    emit({ address: 'Main Street 1', price: 9 })
    expect(list()[0].data).toEqual({ price: 9 })
  })

  test('is masked by each redact plugin for all destinations, whatever its name', () => {
    const ads = {
      name: 'ads',
      to: () => false,
      plugins: [redact({ name: 'cut', rules: [{ key: 'price' }] })],
    }
    const byKey = (name, key) => redact({ name, rules: [{ key, action: 'remove' }] })
    const { emit, list } = setup({}, [byKey('pii', 'address'), ads, byKey('hr', 'salary')])
    emit({ address: 'Main Street 1', salary: 1, price: 9 })
    expect(list()[0].data).toEqual({ price: 9 })
  })

  test('for a call is masked by rules with a path', async () => {
    const { analytics, list } = setup({}, [redact({ rules: [{ path: 'properties.items[*].note' }] })])
    await analytics.track('Paid', { items: [{ note: 'for Ann' }] })
    expect(list()[0].data.rawEvent.properties).toEqual({ items: [{ note: '[redacted]' }] })
  })

  test.each([
    ['accessToken', 'abc', '[redacted]'],
    ['session', '{"password":"abc","n":1}', '{"password":"[redacted]","n":1}'],
    ['theme', 'dark', 'dark'],
  ])('of the stored value %s is masked by its key and by the keys in it', (key, value, expected) => {
    const { emit, list } = setup()
    emit(new LocalDataSignal('saved', key, value))
    expect(list()[0]).toMatchObject({ type: 'localData', data: { identifier: key, data: expected } })
  })
})

describe('processSignal', () => {
  const calls = `analytics.track('One'); analytics.identify('u-1', { plan: 'pro' }); analytics.screen('Cart', 'Shop', { n: 1 })
    analytics.page({ n: 2 }); analytics.group('g-1'); analytics.alias('u-2'); analytics.track('Two')`
  const local = (_, { analytics }) => {
    analytics.track('One')
    analytics.identify('u-1', { plan: 'pro' })
    analytics.screen('Cart', 'Shop', { n: 1 })
    analytics.page({ n: 2 })
    analytics.group('g-1')
    analytics.alias('u-2')
    analytics.track('Two')
  }

  test.each([
    ['a local one', { processSignal: local }, () => []],
    ['one in a live script', {}, () => [live({ fallback: `function processSignal() { ${calls} }` })]],
  ])('%s has its calls made in order, and they make no signals', async (_, options, others) => {
    const { analytics, vendor, emit, list } = setup(options, others())
    emit({})
    await expect.poll(() => vendor.events.length, { timeout: 10_000 }).toBe(7)
    expect(list()).toHaveLength(1)
    await analytics.close()
    expect(vendor.events).toMatchObject([
      { event: 'One', context: { __eventOrigin: { type: 'Signal' } } },
      { userId: 'u-1', traits: { plan: 'pro' } },
      { name: 'Cart', properties: { category: 'Shop', n: 1 } },
      { properties: { n: 2 } },
      { groupId: 'g-1' },
      { userId: 'u-2', previousId: 'u-1' },
      { event: 'Two' },
    ])
  })

  test('does not get back an event that it makes later', async () => {
    let runs = 0
    const { analytics, vendor, emit, list } = setup({
      async processSignal(_, { analytics }) {
        await runs++
        analytics.track('Late')
      },
    })
    emit({})
    await expect.poll(() => vendor.events.length).toBe(1)
    await analytics.flush()
    expect([runs, list().length]).toEqual([1, 1])
  })

  test('does not get back a signal that it emits', () => {
    let runs = 0
    const { emit, list } = setup({ processSignal: () => emit({ run: ++runs }) })
    emit({})
    expect([runs, list().length]).toEqual([1, 2])
  })

  test('that throws or rejects is reported, and gets the next signal', async () => {
    const { emit, errors } = setup({
      processSignal({ index }, { analytics }) {
        if (index) return Promise.reject(new Error('later'))
        analytics.track('')
      },
    })
    emit({})
    emit({})
    await expect.poll(() => errors).toEqual(['analytics.track needs an event name', 'later'])
  })
})

describe('the plugin', () => {
  test('conforms', () => checkPlugin(() => signals()))

  test('keeps maximumBufferSize signals, until a reset or a purge', async () => {
    const { analytics, emit, list } = setup({ maximumBufferSize: 2 })
    for (const n of [1, 2, 3]) emit({ n })
    expect(list().map(({ data }) => data.n)).toEqual([3, 2])
    await analytics.reset()
    expect(list()).toEqual([])
    emit({})
    analytics.dispatch({ type: 'purge', plugins: ['other'] })
    expect(list()).toHaveLength(1)
    analytics.dispatch({ type: 'purge', plugins: ['signals'] })
    expect(list()).toEqual([])
  })

  test('records nothing while it is disabled or the visitor has opted out', async () => {
    let optedOut = false
    const { analytics, emit, list } = setup({}, [doNotTrack({ detect: () => optedOut })])
    await analytics.plugins.disable('signals')
    emit({ n: 1 })
    await analytics.plugins.enable('signals')
    emit({ n: 2 })
    optedOut = true
    emit({ n: 3 })
    expect(list().map(({ data }) => data.n)).toEqual([2])
  })

  test('a source that cannot start is reported, and the others run', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { list } = setup({ sources: ['network', ({ record }) => record('userDefined', {})] })
    expect([warn.mock.calls.length, list().length]).toEqual([1, 1])
    warn.mockRestore()
  })

  test('bareSignals has only the sources that it is given', async () => {
    const analytics = Analytics({
      plugins: [bareSignals({ name: 'own', sources: [({ record }) => record('userDefined', { n: 1 })] })],
    })
    await analytics.track('Paid')
    expect(analytics.plugins.own.list()).toMatchObject([{ data: { n: 1 } }])
  })

  test.each([
    [{ processSignal: 'code' }, 'signals: "processSignal" must be of type function'],
    [{ relayCount: 0 }, '"relayCount" must be above 0'],
    [{ maxBodySize: NaN }, '"maxBodySize" must be above 0'],
    [{ relayInterval: Infinity }, '"relayInterval" must be above 0 and below 2e9'],
    [{ mask: ['.card'] }, '"mask" must be of type string'],
    [{ blockedNetworkHosts: ['https://a.test'] }, '"blockedNetworkHosts" must be host names'],
    [{ broadcasters: [() => {}] }, '"broadcasters" must be objects with added or relay'],
    [{ broadcaster: [] }, '"broadcaster" must be one of name,'],
  ])('refuses the options %o', (options, message) => {
    expect(() => signals(options)).toThrow(message)
  })

  test('refuses to emit what is not an object', () => {
    expect(() => setup().emit('text')).toThrow('"data" must be of type object')
  })
})
