// @vitest-environment happy-dom
import { consent } from '@x/consent'
import { redact } from '@x/redact'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { forgetVisitor, mark, plugin, setUp, sink } from '../test/set-up'

beforeEach(forgetVisitor)

describe('an `after` plugin', () => {
  it('sees a held event once, transformed, after the destination, and never one that is then dropped', async () => {
    let finish
    const slow = {
      name: 'slow',
      stage: 'before',
      initialize: () => new Promise((resolve) => (finish = resolve)),
      trackStart: ({ payload, abort }) => (payload.event === 'No' ? abort('no') : undefined),
    }
    const { client, instance, errors } = setUp({ hookTimeout: 100, plugins: [slow, redact()] })
    const [a, seen] = [sink('a'), []]
    const note = ({ event }) => void seen.push([event.messageId, event.properties.to, a.got.length])
    await client.register(a, plugin('log', 'after', note))
    const held = await Promise.all([
      client.track('Yes', { to: 'ann@example.com' }, { messageId: 'm' }),
      client.track('No'),
    ])
    expect([held.map(({ receipt }) => receipt.destinations.a.status), seen]).toEqual([['held', 'held'], []])
    finish()
    await instance.flush()
    expect([seen, errors]).toEqual([[['m', '[redacted]', 1]], []])
  })

  it('runs in an instance with no destination, and its failure is reported', async () => {
    const { client, errors } = setUp()
    await client.register(plugin('log', 'after', () => Promise.reject(new Error('broken'))))
    await client.track('One')
    expect(errors).toEqual(['broken'])
  })

  it('gets no event while consent keeps it from loading', async () => {
    const hook = vi.fn()
    const { client } = setUp({ plugins: [consent({ destinations: { log: 'marketing' } })] })
    void client.register(plugin('log', 'after', hook))
    await client.track('One')
    expect(hook).not.toHaveBeenCalled()
  })
})

describe('the timeline of a destination that waits for consent', () => {
  async function waiting(hook, config = {}) {
    const step = plugin('step', 'enrichment', hook, { load: vi.fn(async () => {}), unload: vi.fn() })
    const a = sink('a', { timeline: [step] })
    const made = setUp({ ...config, plugins: [consent()] })
    await made.client.register(a)
    for (const event of ['One', 'Two', 'Three']) await made.client.track(event)
    expect(step.load).not.toHaveBeenCalled()
    const choose = (analytics) => made.instance.plugins.consent.set({ analytics })
    return { ...made, a, step, choose }
  }

  it.each([
    ['synchronous', (hook) => hook],
    ['async', (hook) => async (ctx) => hook(ctx)],
  ])('loads on the grant, and takes the held events through a %s plugin in order', async (_, wrap) => {
    const { client, instance, a, step, choose, errors } = await waiting(
      wrap((ctx) => (ctx.event.event === 'Two' ? null : mark('step')(ctx))),
    )
    choose(true)
    void client.track('Four')
    await instance.flush()
    expect(a.got.map(({ event, properties }) => [event, properties.steps])).toEqual([
      ['One', ['step']],
      ['Three', ['step']],
      ['Four', ['step']],
    ])
    expect([step.load.mock.calls.length, errors]).toEqual([1, []])
  })

  it('never loads or unloads after a refusal', async () => {
    const { instance, a, step, choose } = await waiting(mark('step'))
    choose(false)
    await instance.close()
    expect([a.got, step.load.mock.calls, step.unload.mock.calls]).toEqual([[], [], []])
  })

  it('fails a held event on which a plugin hangs, and goes on', async () => {
    const hang = (ctx) => (ctx.event.event === 'One' ? new Promise(() => {}) : ctx)
    const { instance, a, choose, errors } = await waiting(hang, { hookTimeout: 20 })
    choose(true)
    await instance.flush()
    expect([a.got.map(({ event }) => event), errors]).toEqual([['Two', 'Three'], ['Not done after 20 ms']])
  })

  it("hands one of the instance's own destinations the event as the timeline left it", async () => {
    const track = vi.fn()
    const { client, instance } = setUp({ plugins: [consent(), { name: 'own', track }] })
    await client.timeline('own').add(plugin('step', 'before', (ctx) => void delete ctx.event.anonymousId))
    await client.track('One')
    instance.plugins.consent.set({ analytics: true })
    await instance.flush()
    const { payload } = track.mock.calls[0][0]
    expect([payload.type, payload.anonymousId, payload.options]).toEqual(['track', null, {}])
  })
})

it("sends an event that an earlier page has left only when each of its timeline's plugins is there", async () => {
  const own = (track, loaded) => ({ name: 'own', track, loaded })
  const steps = ['one', 'two'].map((name) => plugin(name, 'enrichment', mark(name)))
  const first = setUp({ plugins: [own(vi.fn(), () => false)] })
  for (const step of steps) await first.client.timeline('own').add(step)
  const { event } = await first.client.track('Left', {}, { messageId: 'm' })
  dispatchEvent(new Event('pagehide'))

  const track = vi.fn()
  const next = setUp({ plugins: [own(track)] })
  await next.client.ready()
  for (const step of steps) await next.client.timeline('own').add(step)
  await next.instance.flush()
  expect(track.mock.calls.map(([{ payload }]) => payload)).toMatchObject([
    { properties: { steps: ['one', 'two'] }, meta: { rid: 'm', ts: +event.timestamp } },
  ])
})
