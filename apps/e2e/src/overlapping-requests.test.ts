// Many requests at once on one instance, where one request's work keeps resuming the events of others.
import { consent } from '@x/consent'
import Analytics, { CALLS } from '@x/core'
import { doNotTrack } from '@x/do-not-track'
import { filters } from '@x/filters'
import { node } from '@x/node'
import { signals } from '@x/signals'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const turns = async (count) => {
  for (let turn = 0; turn < count; turn++) await (turn % 2 ? new Promise(setImmediate) : null)
}
const cookie = (name, value) => `${name}=${encodeURIComponent(JSON.stringify(value))}`

const requests = fc.array(
  fc.record({
    signal: fc.constantFrom(undefined, undefined, 'sec-gpc', 'dnt'),
    refuses: fc.constantFrom(undefined, undefined, 'marketing', 'analytics'),
    before: fc.nat(4),
    inStep: fc.nat(6),
    usesScope: fc.boolean(),
  }),
  { minLength: 10, maxLength: 25 },
)

function setUp(specs, strips) {
  const got = { crm: [], ads: [], broadcast: [] }
  const errors = []
  const pending = []
  let isOpen = false
  /** Makes a call of its own for each order, in the way that app code does: through the app's variable. */
  const follow =
    (place) =>
    ({ payload }) => {
      if (payload?.event !== 'Order') return
      const { owner } = payload.properties
      analytics.track(`From ${place}`, { owner })
      analytics.plugins.signals.emit({ owner })
      pending.push(turns(2).then(() => analytics.track(`Later from ${place}`, { owner })))
    }
  const destination = (name) => ({
    name,
    ...Object.fromEntries(CALLS.map((call) => [call, ({ payload }) => void got[name].push(payload)])),
  })
  const asked = new Set()
  const analytics = Analytics({
    plugins: [
      node({ shutdown: false }),
      {
        name: 'forger',
        stage: 'before',
        trackStart({ payload }) {
          const context = (payload.context ??= {})
          Object.assign(context, { doNotTrack: false, globalPrivacyControl: false })
          context.consent = { categoryPreferences: { analytics: true, marketing: true } }
        },
      },
      {
        name: 'slow',
        trackStart: ({ payload }) => turns(specs[payload.properties.owner].inStep),
        trackEnd: follow('End hook'),
      },
      {
        name: 'turnstile',
        gate({ payload }) {
          if (!payload) return
          if (isOpen && !asked.has(payload.meta.rid) && asked.add(payload.meta.rid))
            follow('gate')({ payload })
          return isOpen
        },
      },
      consent({ mode: 'opt-out', destinations: { ads: 'marketing' } }),
      doNotTrack(),
      filters({ rules: strips ? [{ to: '*', allowProperties: { context: ['locale', 'traits'] } }] : [] }),
      signals({ broadcasters: [{ added: (signal) => void got.broadcast.push(signal) }] }),
      destination('crm'),
      destination('ads'),
    ],
  })
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  for (const type of ['track', 'trackAborted', 'track:crm', 'trackAborted:ads'])
    analytics.on(type, follow(type))

  async function serve({ before, usesScope }, owner) {
    await turns(before)
    await analytics.identify(`user-${owner}`, { owner })
    const calls = usesScope ? analytics.scope({ userId: `user-${owner}` }) : analytics
    const sent = calls.track('Order', { owner }, follow('callback'))
    await turns(before)
    // Whichever request comes by opens the gate for all that it has held.
    isOpen = true
    analytics.recheckGates()
    await sent
  }
  return { analytics, got, errors, pending, serve }
}

test('no event has another request’s id or traits, and nothing of a request goes where it has refused', async () => {
  let checked = 0
  const property = fc.asyncProperty(requests, fc.boolean(), async (specs, strips) => {
    const { analytics, got, errors, pending, serve } = setUp(specs, strips)
    await Promise.all(
      specs.map((spec, owner) => {
        const cookies = [cookie('__anon_id', `anon-${owner}`)]
        if (spec.refuses) cookies.push(cookie('__consent', { v: 1, categories: { [spec.refuses]: false } }))
        const headers = { cookie: cookies.join('; '), 'accept-language': 'en', [spec.signal]: '1' }
        return analytics.plugins.node.run({ headers }, () => serve(spec, owner))
      }),
    )
    await analytics.flush()
    while (pending.length) await pending.pop()
    await analytics.close()

    const allowed = (category) =>
      specs.flatMap(({ signal, refuses }, owner) => (signal || refuses === category ? [] : owner))
    const ownersOf = (list) => [...new Set(list)].sort((a, b) => a - b)
    for (const [name, category] of [
      ['crm', 'analytics'],
      ['ads', 'marketing'],
    ]) {
      const owners = got[name].map(({ userId, anonymousId, properties, traits, context }) => {
        const { owner } = properties ?? traits
        expect([userId, anonymousId ?? `anon-${owner}`, context.traits?.owner ?? owner]).toEqual([
          `user-${owner}`,
          `anon-${owner}`,
          owner,
        ])
        expect(context.consent.categoryPreferences.marketing).toBe(specs[owner].refuses !== 'marketing')
        return owner
      })
      expect(ownersOf(owners)).toEqual(allowed(category))
      checked += owners.length
    }
    const broadcast = got.broadcast.flatMap(
      (signal) => JSON.stringify(signal).match(/(?<=anon-|user-)\d+/g) ?? [],
    )
    expect(ownersOf(broadcast.map(Number))).toEqual(allowed('analytics'))
    expect(errors).toEqual([])
  })
  await fc.assert(property, { seed: 13, numRuns: 12, endOnFailure: true })
  expect(checked).toBeGreaterThan(1000)
})

test('start-up and a batch’s outcome run as no request, though one set them off', async () => {
  const seen = []
  const note = () => void seen.push(analytics.currentScope())
  const track = () =>
    void setTimeout(() => analytics.dispatch({ type: 'delivered', destination: 'a', rids: [] }))
  const analytics = Analytics({
    plugins: [node({ shutdown: false }), { name: 'a', initialize: note, track }],
  })
  analytics.on('ready', note)
  analytics.on('delivered', note)
  analytics.plugins.node.run({ headers: { cookie: cookie('__user_id', 'first') } }, () =>
    analytics.track('x'),
  )
  await new Promise((resolve) => analytics.on('delivered', resolve))
  expect(seen).toEqual([undefined, undefined, undefined])
})

test('a scope keeps the signals of the request that made it, unless it has its own', async () => {
  const analytics = Analytics({
    plugins: [node({ shutdown: false }), doNotTrack(), { name: 'a', track() {} }],
  })
  const optedOut = (work) => analytics.plugins.node.run({ headers: { 'sec-gpc': '1' } }, work)
  const madeBefore = analytics.scope({ userId: 'u' })
  const receipts = await Promise.all([
    optedOut(() => madeBefore.track('x')),
    optedOut(() => analytics.scope({ userId: 'u' })).track('x'),
    optedOut(() => analytics.scope({ userId: 'u', context: { globalPrivacyControl: false } }).track('x')),
    madeBefore.track('x'),
  ])
  expect(receipts.map(({ destinations }) => destinations.a.status)).toEqual([
    'dropped',
    'dropped',
    'accepted',
    'accepted',
  ])
})
