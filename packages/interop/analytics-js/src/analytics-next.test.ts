// @vitest-environment happy-dom
// Runs one script through Segment's SDK and through this client, and compares what the destinations get.
import { AnalyticsBrowser, ContextCancelation } from '@segment/analytics-next'
import { settings } from '@x/settings'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { forgetVisitor, mark, plugin, setUp, sink } from '../test/set-up'

beforeEach(() => {
  vi.stubGlobal('fetch', async () => Response.json({}))
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

/** Leaves out what is random, and the fields that the migration page lists as different. */
function comparable(events) {
  const anonymousIds = [...new Set(events.map(({ anonymousId }) => anonymousId))]
  return events.map(({ messageId, timestamp, anonymousId, context, ...event }) => {
    const { library, userAgentData, ...sharedContext } = context
    if (event.type === 'page') for (const key of ['hash', 'width', 'height']) delete event.properties[key]
    if (event.type === 'page') event.properties.referrer ??= ''
    return {
      ...event,
      userId: event.userId ?? undefined,
      context: sharedContext,
      visitor: anonymousId.startsWith('own') ? anonymousId : anonymousIds.indexOf(anonymousId),
      messageId: messageId.startsWith('own') && messageId,
      timestamp: timestamp.startsWith('2001') && timestamp,
    }
  })
}

async function play(client, script) {
  const sinks = [sink('Alpha'), sink('Beta', { alternativeNames: ['Old Beta'] })]
  await client.register(...sinks)
  const result = await script(client)
  return { result, alpha: comparable(sinks[0].got), beta: comparable(sinks[1].got) }
}

async function both(script, published = {}) {
  const cdnSettings = { integrations: {}, ...published }
  forgetVisitor()
  const [segment] = await AnalyticsBrowser.load(
    { writeKey: 'test', cdnSettings },
    { retryQueue: false, plan: published.plan },
  )
  const theirs = await play(segment, script)
  forgetVisitor()
  const remote = settings({ url: '/settings', fetch: async () => Response.json(cdnSettings) })
  const { client } = setUp({ plugins: [remote] })
  await client.ready()
  return { theirs, ours: await play(client, script) }
}

const steps = ({ alpha }) => alpha.map(({ properties }) => properties.steps)

describe('both agree on', () => {
  const scripts = {
    async 'the signatures of track, page and screen'(analytics) {
      await analytics.track('Paid', { total: 5, at: new Date(0) })
      await analytics.track({ event: 'Paid', properties: { total: 6 } })
      await analytics.track('Paid', null, { context: { ip: '1' }, traits: { plan: 'pro' }, own: 1 })
      await analytics.track(
        'Paid',
        {},
        { messageId: 'own-1', timestamp: new Date('2001-02-03'), userId: 'x' },
      )
      await analytics.track('Paid', {}, { anonymousId: 'own-2', context: { page: { title: 'Own' } } })
      await analytics.page()
      await analytics.page('Pricing')
      await analytics.page('Docs', 'Install', { path: '/own' }, { context: { locale: 'de' } })
      await analytics.page(null, 'Install', null, { own: 1 })
      await analytics.page({ title: 'Own' }, { own: 1 })
      await analytics.screen('Cart', { items: 2 })
      await analytics.screen('Shop', 'Cart')
    },
    async 'identity, traits and groups'(analytics) {
      await analytics.identify({ seen: true })
      await analytics.identify('u1', { plan: 'free' })
      await analytics.identify(null, { plan: 'pro' }, { own: 1 })
      await analytics.group('g1', { seats: 1 })
      await analytics.group({ tier: 'a' })
      await analytics.group(2, { seats: 2 })
      const before = [
        analytics.user().id(),
        analytics.user().traits(),
        analytics.group().id(),
        analytics.group().traits(),
      ]
      await analytics.identify(42, { other: true })
      await analytics.alias('42', 'u1', { own: 1 })
      analytics.reset()
      await analytics.track('Out')
      analytics.setAnonymousId('own-id')
      await analytics.track('Named')
      return [before, analytics.user().id(), analytics.user().traits(), analytics.group().id()]
    },
    async 'the methods of the user and the group'(analytics) {
      const [user, group] = [analytics.user(), analytics.group()]
      const log = []
      function note(change) {
        const anonymousId = user.anonymousId()
        change()
        log.push([user.id(), user.traits(), user.anonymousId() === anonymousId, group.id(), group.traits()])
      }
      note(() => user.identify(null, { seen: true }))
      note(() => user.identify('a', { plan: 'pro' }))
      note(() => user.identify('b'))
      note(() => user.id('c'))
      note(() => user.logout())
      note(() => user.identify('d', { n: 1 }))
      note(() => user.reset())
      note(() => group.identify('g', { seats: 1 }))
      note(() => group.reset())
      await analytics.use((given) => log.push(typeof given.track)).track('Done')
      return log
    },
    async "a page's UTM tags"(analytics) {
      const search = '?utm_source=news+letter&utm_campaign=Caf%C3%A9&id=7?utm_own=1'
      await analytics.page({ search })
      await analytics.track('Paid', {}, { context: { page: { search } } })
      await analytics.track('Paid', {}, { context: { page: { search }, campaign: { name: 'own' } } })
    },
    async 'the order of the five types'(analytics) {
      const log = []
      const logging = (name) => (ctx) => (log.push([name, ctx.event.properties.steps]), ctx)
      await analytics.register(
        plugin('after', 'after', logging('after')),
        plugin('e1', 'enrichment', mark('e1')),
        plugin('dest', 'destination', logging('dest')),
        plugin('b1', 'before', async (ctx) => mark('b1')(ctx)),
        plugin('e2', 'enrichment', mark('e2')),
        plugin('utility', 'utility', logging('utility'), { unload: () => log.push('unload') }),
      )
      await analytics.addSourceMiddleware(({ payload, next }) => {
        payload.obj.properties.steps.push(`middleware ${payload.type()} ${payload.event()}`)
        next(payload)
      })
      await analytics.track('One')
      await analytics.deregister('e1', 'utility', 'unknown')
      await analytics.track('Two')
      return log
    },
    async 'what plugins may change'(analytics) {
      class Rewrite {
        name = 'Rewrite'
        type = 'enrichment'
        suffix = '!'
        isLoaded = () => true
        load = async () => {}
        track(ctx) {
          ctx.event = {
            ...ctx.event,
            event: ctx.event.event + this.suffix,
            userId: 'set',
            _metadata: { a: 1 },
          }
          ctx.updateEvent('context.app.year', ctx.event.timestamp.getFullYear())
          ctx.updateEvent('integrations.Beta', ctx.event.properties.beta)
          return ctx
        }
      }
      await analytics.register(new Rewrite())
      await analytics.track('One', { beta: false })
      await analytics.track('Two', { beta: true })
      await analytics.track('Three', { beta: true }, { integrations: { Beta: false } })
    },
    async cancelling(analytics) {
      const after = vi.fn((ctx) => ctx)
      const guard = (ctx) => {
        if (ctx.event.event === 'Cancel') ctx.cancel(new ContextCancelation({ retry: false, reason: 'no' }))
        if (ctx.event.event === 'Throw') throw new Error('broken')
        return ctx.event.event === 'Null' ? null : ctx
      }
      await analytics.register(plugin('guard', 'before', guard), plugin('after', 'after', after))
      await analytics.addSourceMiddleware(({ payload, next }) => payload.event() === 'Skip' || next(payload))
      const failed = []
      for (const event of ['Cancel', 'Throw', 'Null', 'Skip', 'Pass']) {
        failed.push(!!(await analytics.track(event)).failedDelivery())
      }
      return [failed, after.mock.calls.length]
    },
    async '`integrations`'(analytics) {
      for (const integrations of [
        { Alpha: false },
        { All: false, Alpha: { own: 1 } },
        { 'Old Beta': false },
      ]) {
        await analytics.track('Paid', {}, { integrations })
      }
    },
    async 'a destination that throws'(analytics) {
      await analytics.register(plugin('broken', 'destination', () => Promise.reject(new Error('down'))))
      await analytics.track('Paid')
    },
    async 'callbacks and listeners'(analytics) {
      const log = []
      const listener = (event, properties) => log.push([event, properties])
      analytics.on('track', listener).once('page', (category, name) => log.push([category, name]))
      analytics.on('identify', listener).on('reset', () => log.push('reset'))
      await analytics.track('Paid', { total: 1 }, (ctx) => log.push(ctx.event.event))
      analytics.off('track', listener)
      await analytics.track('Unheard')
      await analytics.page('Docs', 'One')
      await analytics.page('Docs', 'Two')
      await analytics.identify('u', { plan: 'pro' })
      analytics.reset()
      return log
    },
  }

  it.each(Object.entries(scripts))('%s', async (_, script) => {
    const { theirs, ours } = await both(script)
    expect(theirs.alpha.length).toBeGreaterThan(0)
    expect(ours).toEqual(theirs)
  })

  it("the destinations that a tracking plan's switches leave on", async () => {
    const track = { Off: { enabled: false }, Part: { enabled: true, integrations: { Beta: false } } }
    const script = async (analytics) => {
      for (const event of ['Off', 'Part', 'Unplanned']) await analytics.track(event)
    }
    const { theirs, ours } = await both(script, { plan: { track } })
    expect(theirs.beta.map(({ event }) => event)).toEqual(['Unplanned'])
    expect(ours).toEqual(theirs)
  })
})

describe('they differ on', () => {
  const tracking =
    (...plugins) =>
    async (analytics) => {
      await analytics.register(...plugins)
      await analytics.track('Paid')
    }
  const fail = () => Promise.reject(new Error('broken'))

  it.each([
    ['an enrichment plugin that throws', plugin('p', 'enrichment', fail)],
    ['an enrichment plugin that cancels', plugin('p', 'enrichment', (ctx) => ctx.cancel())],
    ['an enrichment plugin that returns null', plugin('p', 'enrichment', () => null)],
    ['a critical plugin that fails to load', plugin('p', 'before', (ctx) => ctx, { load: fail })],
  ])('%s: only Segment sends the event', async (_, broken) => {
    const { theirs, ours } = await both(tracking(broken))
    expect([theirs.alpha.length, ours.alpha.length]).toEqual([1, 0])
  })

  it('source middleware that calls next(null): only Segment sends the event', async () => {
    const { theirs, ours } = await both(async (analytics) => {
      await analytics.addSourceMiddleware(({ next }) => next(null))
      await analytics.track('Paid')
    })
    expect([theirs.alpha.length, ours.alpha.length]).toEqual([1, 0])
  })

  it('a before plugin that returns nothing: only Segment drops the event', async () => {
    const { theirs, ours } = await both(tracking(plugin('p', 'before', () => {})))
    expect([theirs.alpha.length, ours.alpha.length]).toEqual([0, 1])
  })

  it('a destination that changes the event: only at Segment does the next one see it', async () => {
    const { theirs, ours } = await both(async (analytics) => {
      const later = sink('Later')
      await tracking(plugin('p', 'destination', mark('p')), later)(analytics)
      return later.got[0].properties
    })
    expect([theirs.result, ours.result]).toEqual([{ steps: ['p'] }, {}])
  })

  it('destination middleware for a registered plugin: Segment ignores it', async () => {
    const { theirs, ours } = await both(async (analytics) => {
      await analytics.addDestinationMiddleware('*', ({ payload, integration, next }) => {
        payload.obj.properties.steps = [integration]
        next(payload)
      })
      await analytics.track('Paid')
    })
    expect([steps(theirs), steps(ours)]).toEqual([[undefined], [['Alpha']]])
  })

  it('alias for a known user: Segment puts the stored id in place of the new one', async () => {
    const { theirs, ours } = await both(async (analytics) => {
      await analytics.identify('old')
      await analytics.alias('new')
    })
    expect(theirs.alpha[1].userId).toBe('old')
    expect(ours.alpha[1]).toMatchObject({ userId: 'new', previousId: 'old' })
  })
})

it('takes over the visitor that Segment stored', async () => {
  forgetVisitor()
  const [segment] = await AnalyticsBrowser.load({ writeKey: 'test', cdnSettings: { integrations: {} } })
  await segment.identify('12345678901234567890', { plan: 'pro' })
  await segment.group('g', { seats: 2 })
  const describe = (a) => [
    a.user().id(),
    a.user().anonymousId(),
    a.user().traits(),
    a.group().id(),
    a.group().traits(),
  ]
  const expected = describe(segment)
  expect(describe(setUp().client)).toEqual(expected)
})
