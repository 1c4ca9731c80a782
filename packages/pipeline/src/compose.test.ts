import Analytics from '@x/core'
import { describe, expect, it, vi } from 'vitest'
import { mark, setup } from '../test/setup'
import { composePlugins, namespacePluginHooks, pipeline } from './index'

const compose = (...plugins) => composePlugins({ name: 'composed', plugins })
const later = (name) => ({ name, track: async (args) => mark(name).trackStart(args) })

describe('composePlugins', () => {
  it('has a track hook that can be called, and stays synchronous', () => {
    const payload = { type: 'track', meta: {}, properties: {} }
    expect(compose(mark('1'), mark('2', 'track')).track({ payload }).properties).toEqual({ trail: '12' })
  })

  it('takes async, in-place and partial results', async () => {
    const inPlace = { name: 'in-place', track: ({ payload }) => void (payload.properties.trail += '2') }
    const partial = { name: 'partial', track: () => ({ event: 'renamed' }) }
    const { analytics, seen } = setup([compose(later('1'), inPlace, partial, mark('3'))])
    await analytics.track('e')
    expect(seen.b).toMatchObject([{ event: 'renamed', properties: { trail: '123' } }])
  })

  it('lets each step forget and tear down, though an earlier one fails to', async () => {
    const fail = () => Promise.reject(new Error('broken'))
    const hook = vi.fn()
    const { analytics, errors } = setup([
      compose(
        { name: 'first', reset: fail, purge: fail, teardown: fail },
        { name: 'second', reset: hook, purge: hook, teardown: hook },
      ),
    ])
    await analytics.reset()
    analytics.dispatch({ type: 'purge', plugins: ['second'] })
    await analytics.close()
    expect(hook.mock.calls.map(([{ payload }]) => payload.type)).toEqual(['reset', 'purge', 'teardown'])
    expect(errors).toEqual(['broken', 'broken', 'broken'])
  })

  it('stops at an abort', async () => {
    const after = vi.fn()
    const { analytics } = setup([
      compose({ name: 'no', track: async ({ abort }) => abort('private') }, { name: 'after', track: after }),
    ])
    expect((await analytics.track('e')).destinations.a).toMatchObject({
      status: 'dropped',
      reason: 'private',
    })
    expect(after).not.toHaveBeenCalled()
  })

  it('goes on for the others after an abort for some', async () => {
    const { analytics, trails } = setup([
      compose(mark('1'), { name: 'no', track: ({ abort }) => abort('no', ['a']) }, later('2')),
    ])
    expect((await analytics.track('e')).destinations.a).toMatchObject({ status: 'dropped', reason: 'no' })
    expect(trails()).toEqual({ b: '12' })
  })

  it('fails the event when a step fails, unless that step says continue', async () => {
    const bad = {
      name: 'bad',
      async track({ payload }) {
        payload.properties.trail = 'half done'
        throw new Error('broken')
      },
    }
    expect((await setup([compose(bad)]).analytics.track('e')).destinations.a.status).toBe('failed')
    const { analytics, trails, errors } = setup([
      compose(mark('1'), { ...bad, onError: 'continue' }, mark('2')),
    ])
    await analytics.track('e')
    expect(trails()).toEqual({ a: '12', b: '12' })
    expect(errors).toEqual(['broken'])
  })

  it('leaves each step its config, lifecycle and methods, also when scoped', async () => {
    const log = []
    const step = (name) => ({
      name,
      config: { id: name.toUpperCase() },
      initialize: async ({ config }) => void log.push(await Promise.resolve(`init ${config.id}`)),
      track: ({ config }) => void log.push(`track ${config.id}`),
      teardown: ({ config }) => void log.push(`end ${config.id}`),
      methods: { who: () => name },
    })
    const { analytics } = setup(namespacePluginHooks(compose(step('x'), step('y')), 'a'))
    await analytics.track('e')
    expect([analytics.plugins.x.who(), analytics.plugins.y.who()]).toEqual(['x', 'y'])
    await analytics.close()
    expect(log).toEqual(['init X', 'init Y', 'track X', 'track Y', 'end X', 'end Y'])
  })

  it('is loaded only when every step is', () => {
    const step = (name, ok) => ({ name, config: { ok }, loaded: ({ config }) => config.ok })
    expect(compose(step('x', true), step('y', false)).loaded()).toBe(false)
    expect(compose(step('x', true), mark('y')).loaded()).toBe(true)
  })

  it('skips a step that is switched off', async () => {
    const { analytics, trails } = setup([compose({ ...mark('1'), enabled: false }, mark('2'))])
    await analytics.track('e')
    expect(trails().a).toBe('2')
  })

  it('nests, and keeps the scope of a step that has one', async () => {
    const inner = composePlugins({ name: 'inner', plugins: [mark('1'), mark('2')] })
    const flat = composePlugins({ name: 'flat', plugins: [inner, mark('3')] })
    const { analytics, trails } = setup([
      compose(flat, pipeline({ to: 'a', plugins: [mark('4')] }), mark('5', 'track:b'), mark('6')),
    ])
    await analytics.track('e')
    expect(trails()).toEqual({ a: '12346', b: '12356' })
  })

  it('refuses a missing name or list', () => {
    expect(() => composePlugins({ plugins: [] })).toThrow('composePlugins: "name" must be')
    expect(() => composePlugins({ name: 'c' })).toThrow('c: "plugins" must be')
  })
})

describe('namespacePluginHooks', () => {
  it('moves the hooks of a copy under each namespace', () => {
    const plugin = Object.freeze({ name: 'p', trackStart() {}, page() {} })
    const [copy] = namespacePluginHooks(plugin, ['a', 'b'])
    expect(Object.keys(copy).filter((key) => /^(track|page)/.test(key))).toEqual([
      'track:a',
      'track:b',
      'page:a',
      'page:b',
    ])
  })

  it('runs once for each named destination, and for no other', async () => {
    const { analytics, trails } = setup(namespacePluginHooks([mark('1'), later('2')], ['a', 'b', 'a']), [
      'a',
      'b',
      'c',
    ])
    await analytics.track('e')
    expect(trails()).toEqual({ a: '12', b: '12' })
  })

  it.each([
    ['plugin', (step) => step],
    ['pipeline', (step) => pipeline({ except: 'b', plugins: [step] })],
  ])('runs a %s on the listed calls only', async (_, wrap) => {
    const step = { ...mark('1'), ...mark('1', 'page') }
    const { analytics, seen } = setup(namespacePluginHooks(wrap(step), 'a', 'page'), ['a', 'b', 'c'])
    await analytics.track('e')
    await analytics.page()
    const trails = Object.values(seen).map((payloads) =>
      payloads.map(({ properties }) => properties.trail ?? '-').join(''),
    )
    expect(trails).toEqual(['-1', '--', '--'])
  })

  it('limits an abort to the named destination', async () => {
    const { analytics } = setup(
      namespacePluginHooks({ name: 'no', trackStart: ({ abort }) => abort('no') }, 'a'),
    )
    expect((await analytics.track('e')).destinations).toMatchObject({
      a: { status: 'dropped' },
      b: { status: 'accepted' },
    })
  })

  it('reports a namespace that no destination has', async () => {
    const { analytics, errors } = setup(namespacePluginHooks(mark('p'), 'typo'))
    await new Promise((resolve) => analytics.ready(resolve))
    expect(errors).toEqual(['p: no destination is named "typo"'])
  })

  it.each([
    [[undefined, 'a'], 'plugins'],
    [[mark('p')], 'namespaces'],
    [[mark('p'), 'a', 'trak'], 'hooks'],
  ])('refuses the arguments %j', (args, argument) => {
    expect(() => namespacePluginHooks(...args)).toThrow(`namespacePluginHooks: "${argument}" must be`)
  })
})

it.each([
  [{ abort: ['a'] }, { a: { status: 'dropped' }, b: { status: 'accepted' } }],
  [{ abort: 'why' }, { a: { status: 'dropped', reason: 'why' }, b: { status: 'dropped', reason: 'why' } }],
  [{ abort: true }, { a: { status: 'dropped' }, b: { status: 'dropped' } }],
  [{ abort() {} }, { a: { status: 'accepted' }, b: { status: 'accepted' } }],
])('a composed step that returns %o is read as the core reads it', async (result, expected) => {
  const composed = composePlugins({ name: 'composed', plugins: [{ name: 'step', track: () => result }] })
  const plugins = [composed, { name: 'a', track() {} }, { name: 'b', track() {} }]
  expect((await Analytics({ plugins }).track('x')).destinations).toMatchObject(expected)
})
