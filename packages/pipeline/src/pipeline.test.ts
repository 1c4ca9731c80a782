import { describe, expect, it, vi } from 'vitest'
import { mark, setup } from '../test/setup'
import { pipeline } from './index'

const ready = (analytics) => new Promise((resolve) => analytics.ready(resolve))

describe('pipeline', () => {
  it('runs Start and plain steps in list order, for everyone', async () => {
    const { analytics, trails } = setup([
      pipeline({ plugins: [mark('1', 'track'), mark('2'), mark('3', 'track')] }),
    ])
    const { destinations } = await analytics.track('e')
    expect(trails()).toEqual({ a: '123', b: '123' })
    expect(Object.keys(destinations)).toEqual(['a', 'b'])
  })

  it.each([
    [{ to: 'a' }, { a: '1' }],
    [{ except: 'a' }, { b: '1' }],
    [{ to: ['a', 'b'], except: ['b'] }, { a: '1' }],
    [{ to: [] }, {}],
  ])('chooses destinations by %j', async (scope, expected) => {
    const { analytics, trails } = setup([pipeline({ ...scope, plugins: [mark('1')] })])
    await analytics.track('e')
    expect(trails()).toEqual(expected)
  })

  it('keeps list order around a scoped step', async () => {
    const inner = pipeline({ to: 'a', plugins: [mark('2')] })
    const { analytics, trails } = setup([
      pipeline({ plugins: [mark('1'), inner, mark('3', 'track:b'), mark('4')] }),
    ])
    await analytics.track('e')
    expect(trails()).toEqual({ a: '124', b: '134' })
  })

  it('asks `when` once for each event, and passes the event on when it says no', async () => {
    const when = vi.fn(async ({ event }) => event === 'yes')
    const { analytics, seen } = setup([pipeline({ when, plugins: [mark('1'), mark('2')] })])
    await Promise.all([analytics.track('yes'), analytics.track('no')])
    expect(seen.a.map(({ properties }) => properties)).toEqual([{ trail: '12' }, {}])
    expect(when).toHaveBeenCalledTimes(2)
  })

  it('leaves a step its config, initialize and methods', async () => {
    let token
    const step = {
      name: 'step',
      config: { key: 'k' },
      initialize: async ({ config }) => void (token = await Promise.resolve(`${config.key}!`)),
      track: ({ payload, config }) => void (payload.properties.trail = token + config.key),
      methods: { token: () => token },
    }
    const { analytics, trails } = setup([pipeline({ to: 'a', plugins: [step] })])
    await analytics.track('e')
    await analytics.flush()
    expect(trails()).toEqual({ a: 'k!k' })
    expect(analytics.plugins.step.token()).toBe('k!')
  })

  it('limits an abort and a failure to its own destinations', async () => {
    const { analytics } = setup(
      [
        pipeline({ to: 'a', plugins: [{ name: 'no', track: ({ abort }) => abort('private') }] }),
        pipeline({ to: 'b', plugins: [{ name: 'bad', track: () => Promise.reject(new Error('x')) }] }),
      ],
      ['a', 'b', 'c'],
    )
    expect((await analytics.track('e')).destinations).toMatchObject({
      a: { status: 'dropped', by: 'no', reason: 'private' },
      b: { status: 'failed', by: 'bad' },
      c: { status: 'accepted' },
    })
  })

  it('reaches a destination that is added later', async () => {
    const { analytics } = setup([pipeline({ except: 'a', plugins: [mark('1')] })])
    const track = vi.fn()
    await analytics.add({ name: 'late', track })
    await analytics.track('e')
    expect(track.mock.calls[0][0].payload.properties).toEqual({ trail: '1' })
  })

  it('reports each name that no destination has, once ready', async () => {
    const inner = pipeline({ name: 'inner', except: 'step', plugins: [] })
    const { analytics, errors } = setup([mark('step'), pipeline({ to: ['a', 'typo'], plugins: [inner] })])
    await ready(analytics)
    expect(errors).toEqual([
      'pipeline: no destination is named "typo"',
      'inner: no destination is named "step"',
    ])
  })

  it('suggests the nearest destination for a misspelt one', async () => {
    const { analytics, errors } = setup([
      pipeline({ to: 'warehous', plugins: [] }),
      { name: 'warehouse', track() {} },
    ])
    await ready(analytics)
    expect(errors).toEqual(['pipeline: no destination is named "warehous". Did you mean "warehouse"?'])
  })

  it('reports a typo in a pipeline that is added later', async () => {
    const { analytics, errors } = setup([])
    await ready(analytics)
    await analytics.add(pipeline({ to: ['a', 'typo'], plugins: [] }))
    expect(errors).toEqual(['pipeline: no destination is named "typo"'])
  })

  it('does not take a disabled destination for a typo', async () => {
    const { analytics, errors } = setup([
      pipeline({ to: 'off', plugins: [] }),
      { name: 'off', enabled: false, track() {} },
    ])
    await ready(analytics)
    expect(errors).toEqual([])
  })

  it('refuses a name of its own that is used twice', () => {
    expect(() => setup([pipeline({ name: 'p', plugins: [] }), pipeline({ name: 'p', plugins: [] })])).toThrow(
      /\bp\b/,
    )
  })

  it.each([
    [undefined, 'plugins'],
    [[mark('1')], 'plugins'],
    [{ plugins: [mark] }, 'plugins'],
    [{ plugins: [null] }, 'plugins'],
    [{ plugins: [], to: [{ name: 'a' }] }, 'to'],
    [{ plugins: [], except: 1 }, 'except'],
    [{ plugins: [], when: true }, 'when'],
  ])('refuses the options %j', (options, option) => {
    expect(() => pipeline(options)).toThrow(new RegExp(`^pipeline: .*"${option}".* must be`))
  })
})
