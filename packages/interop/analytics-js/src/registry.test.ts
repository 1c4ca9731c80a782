import { pipeline } from '@x/pipeline'
import { segment } from '@x/segment'
import { describe, expect, it, vi } from 'vitest'
import { mark, plugin, setUp, sink } from '../test/set-up'

const names = ({ got }) => got.map(({ event }) => event)
const steps = ({ got }) => got.map(({ properties }) => properties.steps)
const marking =
  (label) =>
  ({ payload, next }) => {
    payload.obj.properties.steps = [...(payload.obj.properties.steps ?? []), label]
    next(payload)
  }

function deferred() {
  let resolve
  const promise = new Promise((done) => (resolve = done))
  return { load: () => promise, finish: resolve }
}

describe('loading', () => {
  it.each(['before', 'enrichment'])('holds events, in order, until a %s plugin has loaded', async (type) => {
    const { client, instance } = setUp({ hookTimeout: 100 })
    const [a, { load, finish }] = [sink('a'), deferred()]
    void client.register(a, plugin('slow', type, mark('slow'), { load }))
    await Promise.all([client.track('One'), client.track('Two')])
    expect(a.got).toEqual([])
    finish()
    await instance.flush()
    expect([names(a), steps(a)]).toEqual([
      ['One', 'Two'],
      [['slow'], ['slow']],
    ])
  })

  it('holds only its own events for a destination that is loading or not `isLoaded`', async () => {
    const { client, instance } = setUp()
    const { load, finish } = deferred()
    let isLoaded = false
    const [slow, late, quick] = [
      sink('slow', { load }),
      sink('late', { isLoaded: () => isLoaded }),
      sink('quick'),
    ]
    await client.register(slow, late, quick)
    await client.register(plugin('enrich', 'enrichment', mark('e')))
    await client.track('One')
    expect([slow, late, quick].map(names)).toEqual([[], [], ['One']])
    isLoaded = true
    finish()
    await client.ready()
    await instance.flush()
    expect([slow, late].map(steps)).toEqual([[['e']], [['e']]])
  })

  it('lets a plugin await a call of its own, in `load` and in a hook', async () => {
    const { client, instance, errors } = setUp({ hookTimeout: 200 })
    const a = sink('a')
    const hook = async (ctx) => void (ctx.event.event === 'Outer' && (await client.track('Inner')))
    await client.register(
      a,
      plugin('p', 'before', hook, { load: (_, analytics) => analytics.track('Loading') }),
    )
    await client.track('Outer')
    await instance.flush()
    expect([names(a), errors]).toEqual([['Loading', 'Outer', 'Inner'], []])
  })

  it('takes two plugins of one name, and unloads both on deregister', async () => {
    const { client } = setUp()
    const [a, unload] = [sink('a'), vi.fn()]
    await client.register(a, ...[1, 2].map((n) => plugin('same', 'enrichment', mark(n), { unload })))
    await client.track('One')
    await client.deregister('same')
    await client.track('Two')
    expect(steps(a)).toEqual([[1, 2], undefined])
    expect(unload).toHaveBeenCalledTimes(2)
  })

  it('never loads a destination that `integrations` switches off', async () => {
    const { client } = setUp({}, { integrations: { All: false, 'Kept One': true } })
    const [off, kept] = [sink('off', { load: vi.fn() }), sink('kept-one')]
    await client.register(off, kept)
    await client.track('One', {}, { integrations: { off: true } })
    expect(off.load).not.toHaveBeenCalled()
    expect([off, kept].map(names)).toEqual([[], ['One']])
  })

  it("skips a failing plugin that has onError: 'continue', and tells the error listener", async () => {
    const { client } = setUp()
    const [a, heard, error] = [sink('a'), vi.fn(), new Error('broken')]
    client.on('error', heard)
    await client.register(
      a,
      plugin('p', 'enrichment', () => Promise.reject(error), { onError: 'continue' }),
    )
    await client.track('One')
    expect(names(a)).toEqual(['One'])
    expect(heard).toHaveBeenCalledWith({ code: 'delivery_failure', reason: error, plugin: 'p' })
  })

  it.each([
    [undefined, 'a plugin must be an object'],
    [{ name: 'p', trackStart() {} }, 'plugin "p": "type" must be one of'],
    [{ name: 'p', type: 'before', track: 1 }, '"track" must be a function'],
    [{ name: 'p', type: 'destination', timeline: [sink('q')] }, 'a timeline cannot hold a destination'],
  ])('refuses case %#, and the plugins beside it', async (bad, message) => {
    const { client, instance } = setUp()
    await expect(client.register(sink('a'), bad)).rejects.toThrow(message)
    expect(instance.find('a')).toBeUndefined()
  })
})

describe('middleware', () => {
  it('runs destination middleware in order, for its destination alone', async () => {
    const { client, errors } = setUp()
    const [a, b] = [sink('Google Analytics'), sink('b')]
    await client.addDestinationMiddleware('google analytics', marking(1), marking(2))
    await client.addDestinationMiddleware('*', marking('*'))
    await client.addDestinationMiddleware(
      'b',
      ({ payload, next }) => payload.event() === 'Two' && next(payload),
    )
    await client.register(a, b)
    const { receipt } = await client.track('One')
    await client.track('Two')
    expect(steps(a)).toEqual([
      [1, 2, '*'],
      [1, 2, '*'],
    ])
    expect([names(b), steps(b), errors]).toEqual([['Two'], [['*']], []])
    expect(receipt.destinations.b).toMatchObject({ status: 'dropped', by: 'Destination Middleware b' })
  })

  it.each(['Segment.io', '*'])('works for the Segment destination as %s', async (name) => {
    const fetch = vi.fn(async () => Response.json({}))
    const { client, instance } = setUp({
      plugins: [segment({ writeKey: 'k', apiHost: 'segment.test', fetch })],
    })
    await client.addDestinationMiddleware(name, ({ payload, integration, next }) => {
      payload.obj.context.via = integration
      next(payload)
    })
    await client.track('Paid', {}, { integrations: { All: false } })
    await client.track('Private', {}, { integrations: { 'Segment.io': false } })
    await instance.flush()
    expect(JSON.parse(fetch.mock.calls[0][1].body).batch).toMatchObject([
      { event: 'Paid', context: { via: 'Segment.io' }, integrations: { All: false } },
    ])
  })

  it("applies to the instance's own calls and destinations, before its pipelines", async () => {
    const track = vi.fn()
    const step = { name: 'step', track: ({ payload }) => void payload.properties.steps.push('pipeline') }
    const { client, instance } = setUp({
      plugins: [pipeline({ to: ['own'], plugins: [step] }), { name: 'own', track }],
    })
    await client.addSourceMiddleware(marking('source'))
    await client.addSourceMiddleware(({ payload, next }) => (delete payload.obj.context.ip, next(payload)))
    await instance.track('Paid', {}, { context: { ip: 'secret' } })
    const { payload } = track.mock.calls[0][0]
    expect(payload.properties.steps).toEqual(['source', 'pipeline'])
    expect(JSON.stringify(payload)).not.toContain('secret')
  })

  it('waits for async middleware, and reports a `next` that comes too late', async () => {
    const { client, errors } = setUp()
    const a = sink('a')
    let late
    await client.register(a)
    await client.addSourceMiddleware(async ({ payload, next }) => {
      await Promise.resolve()
      if (payload.event() === 'Late') late = () => next(payload)
      else next(payload)
    })
    await Promise.all([client.track('Late'), client.track('Timely')])
    late()
    expect([names(a), errors]).toEqual([['Timely'], [expect.stringContaining('make it async')]])
  })

  it('reports a name that no destination has, once', async () => {
    const { client, errors } = setUp()
    await client.register(sink('Amplitude'))
    await client.addDestinationMiddleware('Amplitdue', marking(1))
    await Promise.all([client.track('One'), client.page()])
    expect(errors).toEqual([
      expect.stringContaining('no destination is named "Amplitdue"; there are: Amplitude'),
    ])
  })
})

describe("a destination's timeline", () => {
  it('runs by type, for that destination alone, and goes with it', async () => {
    const { client, instance } = setUp()
    const [seen, unload] = [[], vi.fn()]
    const after = plugin('z', 'after', (ctx) => void seen.push([a.got.length, ctx.event.properties.steps]), {
      unload,
    })
    const a = sink('a', { timeline: [after, plugin('e', 'enrichment', mark('e'))] })
    const b = sink('b')
    await client.register(a, b)
    await client
      .timeline('a')
      .add(plugin('b', 'before', (ctx) => (ctx.event.event === 'No' ? null : mark('b')(ctx))))
    await client.track('Yes')
    const { receipt } = await client.track('No')
    expect([steps(a), steps(b), seen]).toEqual([[['b', 'e']], [undefined, undefined], [[1, ['b', 'e']]]])
    expect(receipt.destinations.a).toMatchObject({ by: 'a timeline', reason: 'b: the plugin returned null' })

    await client.deregister('a')
    expect(unload).toHaveBeenCalledOnce()
    expect(instance.find('a timeline')).toBeUndefined()
  })

  it("can be given to one of the instance's own destinations, and holds only that one", async () => {
    const [own, other] = [vi.fn(), vi.fn()]
    const { client, instance } = setUp({
      plugins: [
        { name: 'segment', track: own },
        { name: 'other', track: other },
      ],
    })
    const { load, finish } = deferred()
    const timeline = client.timeline('Segment.io')
    void timeline.add(plugin('slow', 'enrichment', mark('slow'), { load }))
    void client.track('One')
    await vi.waitFor(() => expect(other).toHaveBeenCalledOnce())
    expect(own).not.toHaveBeenCalled()
    finish()
    await instance.flush()
    expect(timeline.find('slow').name).toBe('slow')
    await timeline.remove('slow')
    await client.track('Two')
    expect(own.mock.calls.map(([{ payload }]) => payload.properties)).toEqual([{ steps: ['slow'] }, {}])
    expect(() => client.timeline('none')).toThrow('no destination is named "none"')
  })

  it('fails the events behind a plugin that did not load', async () => {
    const { client, errors } = setUp()
    const a = sink('a', {
      timeline: [plugin('p', 'before', mark('p'), { load: () => Promise.reject(new Error('no')) })],
    })
    await client.register(a)
    expect((await client.track('One')).receipt.destinations.a.status).toBe('failed')
    expect(errors).toContain('no')
  })
})

it('refuses what is no instance, and rejects a call with no event name', async () => {
  const { analyticsJs } = await import('./index')
  expect(() => analyticsJs('write-key')).toThrow('a write key goes to `segment()`')
  await expect(setUp().client.track()).rejects.toThrow('EventMissing')
})

it('keeps updateEvent away from prototypes', async () => {
  const { client } = setUp()
  const ctx = await client.track('One')
  for (const path of ['__proto__.polluted', 'constructor.prototype.polluted']) ctx.updateEvent(path, true)
  expect({}.polluted).toBeUndefined()
})

it('refuses an option that it does not know', () => {
  expect(() => setUp({}, { plugins: [] })).toThrow('"plugins" must be one of')
})
