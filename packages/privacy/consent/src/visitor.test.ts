// @vitest-environment happy-dom
import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { open as openSite, vendor } from '../test/site'
import { consent } from './index'

let opened = []
const open = (...args) => {
  const site = openSite(...args)
  opened.push(site.analytics)
  return { ...site, choice: site.analytics.plugins.consent }
}
const settle = () => vi.advanceTimersByTimeAsync(100)
const remembering = (categories) => new Map([['__consent', { v: 1, categories }]])

beforeEach(() => void vi.useFakeTimers())
afterEach(async () => {
  vi.useRealTimers()
  await Promise.all(opened.map((analytics) => analytics.close({ timeout: 0 })))
  opened = []
})

const eager = () => ({
  name: 'eager',
  bootstrap({ instance }) {
    instance.storage.setItem('eager', 1)
    instance.track('Boot')
  },
})

describe.each(['first', 'last'])('listed %s', (place) => {
  const list = (plugin, ...others) => (place === 'first' ? [plugin, ...others] : [...others, plugin])

  it('stores and initializes nothing while undecided, then releases everything once, in order', async () => {
    const a = vendor('a')
    const { analytics, items, choice } = open(list(consent(), eager(), a))
    await analytics.identify('u', { plan: 'pro' })
    expect((await analytics.track('One')).destinations.a).toMatchObject({ status: 'held', by: 'consent' })
    await settle()
    expect([items.size, a.log, choice.get()]).toEqual([0, [], undefined])

    choice.set({ analytics: true })
    choice.set({ analytics: true })
    await analytics.track('Two')
    await settle()
    expect(a.log).toEqual(['consentChanged', 'initialize', 'Boot', 'identify', 'One', 'Two'])
    expect(Object.fromEntries(items)).toEqual({
      __consent: { v: 1, categories: { analytics: true } },
      __anon_id: a.events[0].anonymousId,
      __user_id: 'u',
      __user_traits: { plan: 'pro' },
      eager: 1,
    })
    for (const { context } of a.events) {
      expect(context.consent.categoryPreferences).toEqual({
        necessary: true,
        analytics: true,
        marketing: false,
        functional: false,
      })
    }
  })

  it('announces a remembered grant before any destination is initialized', async () => {
    const a = vendor('a')
    const { items } = open(list(consent(), eager(), a), remembering({ analytics: true }))
    await settle()
    expect(a.log).toEqual(['consentChanged', 'initialize', 'Boot'])
    expect(items.get('eager')).toBe(1)
  })

  it('follows a remembered refusal under opt-out', async () => {
    const a = vendor('a')
    const { items } = open(list(consent({ mode: 'opt-out' }), eager(), a), remembering({ analytics: false }))
    await settle()
    expect(a.log).toEqual(['purge', 'consentChanged'])
    expect([...items.keys()]).toEqual(['__consent'])
  })
})

it('accepts the first call of a visitor who has consented before', async () => {
  const { analytics } = open([consent(), vendor('a')], remembering({ analytics: true }))
  expect((await analytics.track('One')).destinations.a.status).toBe('accepted')
})

it('releases to the destinations that a grant covers, and discards for the rest', async () => {
  const [a, ads, own] = ['a', 'ads', 'own'].map(vendor)
  const destinations = { ads: ['analytics', 'marketing'], own: 'necessary' }
  const { analytics, choice } = open([consent({ destinations }), a, ads, own])
  await analytics.track('One')
  await settle()
  expect(own.log).toEqual(['initialize', 'One'])
  choice.set({ analytics: true })
  expect((await analytics.track('Two')).destinations.ads).toMatchObject({
    status: 'dropped',
    reason: 'no consent to marketing',
  })
  choice.set({ marketing: true })
  await analytics.track('Three')
  await settle()
  expect(a.events.map(({ event }) => event)).toEqual(['One', 'Two', 'Three'])
  expect(ads.events.map(({ event }) => event)).toEqual(['Three'])
})

it('holds back a plugin without hooks for events only when it is listed', async () => {
  const [pixel, other] = ['pixel', 'other'].map((name) => ({ name, initialize: vi.fn() }))
  const { choice, errors } = open([
    consent({ destinations: { pixel: 'marketing' } }),
    { name: 'tags', plugins: [pixel] },
    other,
  ])
  await settle()
  expect(other.initialize).toHaveBeenCalledOnce()
  choice.set({ analytics: true })
  await settle()
  expect(pixel.initialize).not.toHaveBeenCalled()
  choice.set({ marketing: true })
  await settle()
  expect(pixel.initialize).toHaveBeenCalledOnce()
  expect(errors).toEqual([])
})

it('holds back an unlisted plugin that has data to purge, unless it is a transform', async () => {
  const recorder = { name: 'recorder', initialize: vi.fn(), purge() {} }
  const filter = { name: 'filter', initialize: vi.fn(), purge() {}, trackStart() {} }
  const { choice } = open([consent(), recorder, filter])
  await settle()
  expect(filter.initialize).toHaveBeenCalledOnce()
  expect(recorder.initialize).not.toHaveBeenCalled()
  choice.set({ analytics: true })
  await settle()
  expect(recorder.initialize).toHaveBeenCalledOnce()
})

it('purges and leaves only the choice on withdrawal, and starts afresh on a new grant', async () => {
  const a = vendor('a')
  const { analytics, items, choice } = open([consent(), eager(), a], remembering({ analytics: true }))
  await analytics.identify('u')
  const { anonymousId } = analytics.user()
  choice.set({ analytics: false })
  await analytics.track('Refused')
  expect(a.log.slice(-2)).toEqual(['purge', 'consentChanged'])
  expect([...items]).toEqual([['__consent', { v: 1, categories: { analytics: false } }]])

  choice.set({ analytics: true })
  await analytics.track('Back')
  expect(a.events.at(-1)).toMatchObject({ event: 'Back', userId: null, anonymousId: items.get('__anon_id') })
  expect(items.get('__anon_id')).not.toBe(anonymousId)
})

it('purges only the plugins that lose their category', async () => {
  const [a, ads] = ['a', 'ads'].map(vendor)
  const plugins = [consent({ destinations: { ads: 'marketing' } }), a, ads]
  const { analytics, items, choice } = open(plugins, remembering({ analytics: true, marketing: true }))
  await analytics.identify('u')
  choice.set({ marketing: false })
  expect([a.log.includes('purge'), ads.log.includes('purge'), items.get('__user_id')]).toEqual([
    false,
    true,
    'u',
  ])
})

it('erases ids from before the banner on a refusal', async () => {
  const { items, choice } = open([consent()], new Map([['__anon_id', 'old']]))
  choice.set({ analytics: false })
  await settle()
  expect([...items.keys()]).toEqual(['__consent'])
})

it('does not store a user who signed out before the grant', async () => {
  const { analytics, items, choice } = open([consent()])
  await analytics.identify('u')
  await analytics.reset()
  choice.set({ analytics: true })
  expect(items.has('__user_id')).toBe(false)
})

it('keeps a bounded number of events while it waits', async () => {
  const a = vendor('a')
  const { analytics, choice } = open([consent(), a])
  for (let n = 0; n < 1200; n++) analytics.track('E', { n })
  await settle()
  choice.set({ analytics: true })
  await settle()
  expect(a.events).toHaveLength(1000)
})

it('never waits under opt-out, and remembers nothing that the visitor did not choose', async () => {
  const a = vendor('a')
  const { analytics, items, choice } = open([
    consent({ mode: 'opt-out', destinations: { a: 'marketing' } }),
    a,
  ])
  await analytics.track('One')
  await settle()
  expect(a.log).toEqual(['consentChanged', 'initialize', 'One'])
  expect([[...items.keys()], choice.get()]).toEqual([['__anon_id'], undefined])
})

it('tells a destination that comes later before it is initialized', async () => {
  const [added, enabled] = ['added', 'enabled'].map(vendor)
  const { analytics } = open([consent(), { ...enabled, enabled: false }], remembering({ analytics: true }))
  await settle()
  analytics.add(added)
  await settle()
  analytics.plugins.enable('enabled')
  await settle()
  for (const { log } of [added, enabled]) expect(log.slice(0, 2)).toEqual(['consentChanged', 'initialize'])
})

it('announces to all before it initializes any, even if a hook tracks the change', async () => {
  const a = vendor('a')
  const reporter = { name: 'reporter', consentChanged: ({ instance }) => void instance.track('Chose') }
  open([consent(), reporter, a]).choice.set({ analytics: true })
  await settle()
  expect(a.log).toEqual(['consentChanged', 'initialize', 'Chose'])
})

it.each([{ v: 2, categories: { analytics: true } }, { v: 1, categories: { analytics: 'no' } }, 'yes'])(
  'treats the stored value %j as no choice',
  (value) => expect(open([consent()], new Map([['__consent', value]])).choice.get()).toBeUndefined(),
)

it('follows a choice that it cannot store', async () => {
  const items = Object.assign(new Map(), { set: () => {} })
  const { analytics, choice } = open([consent(), vendor('a')], items)
  choice.set({ analytics: true })
  expect((await analytics.track('One')).destinations.a.status).toBe('accepted')
})

it('follows another tab, and agrees with it on the anonymous id', async () => {
  const [a, b] = ['a', 'b'].map(vendor)
  const first = open([consent(), a])
  const second = open([consent(), b], first.items)
  await Promise.all([first.analytics.track('One'), second.analytics.track('Two')])
  first.choice.set({ analytics: true })
  window.dispatchEvent(new Event('storage'))
  await second.analytics.track('Three')
  await settle()
  expect([...a.events, ...b.events].map((event) => event.anonymousId)).toEqual(
    Array(3).fill(first.items.get('__anon_id')),
  )

  // No notice comes from another subdomain, so the next call finds out by itself.
  first.choice.set({ analytics: false })
  expect((await second.analytics.track('Four')).destinations.b.status).toBe('dropped')
  expect([...first.items.keys()]).toEqual(['__consent'])
})

describe('a consent manager', () => {
  it('is followed at once where it shows no banner', async () => {
    const { analytics } = open([consent({ manager: (set) => set({ analytics: true }) }), vendor('a')])
    expect((await analytics.track('One')).destinations.a.status).toBe('accepted')
  })

  it('outranks a remembered grant, and is disconnected at teardown', async () => {
    const [a, stop] = [vendor('a'), vi.fn()]
    let answer
    const { analytics } = open(
      [consent({ manager: (set) => ((answer = set), stop) }), a],
      remembering({ analytics: true }),
    )
    await analytics.track('One')
    answer({ analytics: false })
    await analytics.remove('consent')
    await settle()
    expect(a.events).toEqual([])
    expect(stop).toHaveBeenCalledOnce()
  })

  it('is connected once, although reading the choice makes another plugin ask the gate', async () => {
    const manager = vi.fn()
    const items = new Map()
    const watcher = {
      name: 'watcher',
      bootstrap({ instance, plugins }) {
        items.get = (key) => {
          if (key !== '__consent') return
          delete items.get
          instance.find('consent').gate({ target: 'watcher', instance, plugins })
        }
      },
    }
    open([watcher, consent({ manager })], items)
    await settle()
    expect(manager).toHaveBeenCalledOnce()
  })

  it('is reported when it fails, and events go on waiting', async () => {
    const { analytics, errors } = open([
      consent({ manager: (set) => set({ analytics: 'yes' }) }),
      vendor('a'),
    ])
    await settle()
    expect(errors).toEqual([expect.stringMatching(/"manager" failed.*true or false/)])
    expect((await analytics.track('One')).destinations.a.status).toBe('held')
  })
})

it('delivers just the events made under a grant or before a first grant, whatever the sequence', async () => {
  const steps = fc.array(fc.constantFrom('track', true, false), { maxLength: 12 })
  await fc.assert(
    fc.asyncProperty(steps, async (steps) => {
      const a = vendor('a')
      const { analytics, items, choice } = open([a, consent()])
      const expected = []
      let granted
      for (const [index, step] of steps.entries()) {
        if (step !== 'track') choice.set({ analytics: (granted = step) })
        else {
          analytics.track(`E${index}`)
          if (granted ?? steps.find((step) => step !== 'track')) expected.push(`E${index}`)
        }
        await settle()
        if (!granted) expect([...items.keys()]).toEqual(granted === false ? ['__consent'] : [])
      }
      expect(a.events.map(({ event }) => event)).toEqual(expected)
    }),
    { seed: 1, numRuns: 60 },
  )
})
