import { expect, it, vi } from 'vitest'
import { dataFlow } from '..'

const vendor = (name) => ({ name, track() {}, identify() {} })
const route = (destination, step) => ({ name: 'route', to: (name) => name === destination, plugins: [step] })
const mask = { name: 'mask', trackStart: ({ payload }) => void (payload.properties.contact = '[masked]') }
const samples = (analytics) => analytics.track('Paid', { contact: 'ada@example.com' })

it('lists the fields that reach each destination, and what was stopped by whom', async () => {
  const report = await dataFlow({
    plugins: [
      route('ads', mask),
      { name: 'no-traits', 'identify:ads': ({ abort }) => abort('private') },
      vendor('warehouse'),
      vendor('ads'),
      { name: 'pages', page() {} },
    ],
    samples(analytics) {
      analytics.track('Paid', { contact: 'ada@example.com', items: [{ sku: 'a' }, { sku: 'b', 'a.b': 1 }] })
      analytics.identify('u-1', { link: '/welcome?to=ada%40example.com' })
    },
  })
  expect(report).toMatchInlineSnapshot(`
    "ads  identify  (dropped by no-traits)
    ads  track "Paid"  anonymousId
    ads  track "Paid"  event
    ads  track "Paid"  properties.contact  (set by a plugin)
    ads  track "Paid"  properties.items[].sku
    ads  track "Paid"  properties.items[]["a.b"]

    pages  (nothing)

    warehouse  identify  anonymousId
    warehouse  identify  traits.link  (email)
    warehouse  identify  userId
    warehouse  track "Paid"  anonymousId
    warehouse  track "Paid"  event
    warehouse  track "Paid"  properties.contact  (email)
    warehouse  track "Paid"  properties.items[].sku
    warehouse  track "Paid"  properties.items[]["a.b"]
    "
  `)
})

it('differs in one line when an email starts to reach a vendor', async () => {
  const before = (await dataFlow({ plugins: [mask, vendor('ads')], samples })).split('\n')
  const after = (await dataFlow({ plugins: [vendor('ads')], samples })).split('\n')
  expect(after.filter((line) => !before.includes(line))).toEqual([
    'ads  track "Paid"  properties.contact  (email)',
  ])
})

it('is the same whatever the ids, the time and the order of destinations, calls and keys', async () => {
  const stamp = {
    name: 'stamp',
    trackStart: ({ payload }) => void (payload.properties.id = crypto.randomUUID()),
  }
  const one = await dataFlow({
    plugins: [stamp, vendor('a'), vendor('b')],
    samples: (analytics) => [analytics.track('X', { p: 1, q: 2 }), analytics.track('Y')],
  })
  const other = await dataFlow({
    plugins: [stamp, vendor('b'), vendor('a')],
    samples: (analytics) => [analytics.track('Y'), analytics.track('X', { q: 3, p: 4 })],
  })
  expect(one).toBe(other)
})

it('runs nothing of a destination but its transforms', async () => {
  const sent = vi.fn()
  const hooks = ['bootstrap', 'initialize', 'loaded', 'ready', 'track', 'trackEnd', 'flush', 'teardown']
  class Vendor {
    name = 'vendor'
    #key = 'sdk'
    trackStart({ payload }) {
      payload.properties[this.#key] = 'v1'
    }
  }
  for (const hook of hooks) Vendor.prototype[hook] = sent
  const report = await dataFlow({ plugins: [new Vendor()], samples })
  expect(report).toContain('properties.sdk  (set by a plugin)')
  expect(sent).not.toHaveBeenCalled()
})

it('neither loads nor feeds a destination that is added during the run', async () => {
  const sent = vi.fn()
  const report = await dataFlow({
    plugins: [],
    async samples(analytics) {
      await analytics.add({ name: 'late', initialize: sent, track: sent })
      await samples(analytics)
    },
  })
  expect(report).toBe('late  track "Paid"  (added at run time, not examined)\n')
  expect(sent).not.toHaveBeenCalled()
})

it('tells an event that is still held from one that was released', async () => {
  const plugins = () => {
    let open = false
    function grant() {
      open = true
      this.instance.dispatch('granted')
    }
    return [
      {
        name: 'consent',
        gate: ({ target }) => (target === 'ads' && !open ? false : undefined),
        methods: { grant },
      },
      vendor('ads'),
    ]
  }
  expect(await dataFlow({ plugins: plugins(), samples })).toBe('ads  track "Paid"  (held by consent)\n')
  const released = await dataFlow({
    plugins: plugins(),
    async samples(analytics) {
      await samples(analytics)
      analytics.plugins.consent.grant()
    },
  })
  expect(released).toContain('properties.contact  (email)')
  expect(released).not.toContain('held')
})

it('tears the plugins down when the samples throw', async () => {
  const teardown = vi.fn()
  const run = dataFlow({
    plugins: [{ name: 'timer', teardown }],
    samples: () => Promise.reject(new Error('oops')),
  })
  await expect(run).rejects.toThrow('oops')
  expect(teardown).toHaveBeenCalledOnce()
})

it('refuses bad options', async () => {
  await expect(dataFlow({ samples })).rejects.toThrow('plugins must be the list')
  await expect(dataFlow({ plugins: [], samples: [] })).rejects.toThrow('samples must be a function')
})

it('shows that nothing reaches a destination that is switched off', async () => {
  const report = await dataFlow({ plugins: [{ ...vendor('ads'), enabled: false }], samples })
  expect(report).toBe('ads  track "Paid"  (dropped by core)\n')
})
