import { expect, test, vi } from 'vitest'
import { deferred, fail, recorder, setUp } from '../test/fixtures'
import Analytics from '.'

test.each([
  [{ plugins: [{ name: 'a' }, { track() {} }] }, 'Plugin 2 has no name: give it one'],
  [{ plugins: [undefined] }, 'Plugin 1 has no name'],
  [{ plugins: [{ name: 'a' }, { name: 'a' }] }, 'Plugin "a" is there twice: give one another name'],
  [{ plugins: [{ name: 'a', 'track:b': {} }] }, 'Plugin "a": track:b is not a function'],
  [{ plugins: [() => (next) => next] }, 'Redux middleware is not supported'],
  [{ reducers: {} }, 'Redux reducers are not supported'],
  [{ hookTimeout: '5s' }, '"hookTimeout" must be milliseconds'],
])('a faulty set-up is refused with the cause (%#)', (config, message) => {
  expect(() => Analytics(config)).toThrow(message)
})

test('a faulty plugin added at run time leaves nothing registered', () => {
  const { analytics } = setUp([])
  expect(() => analytics.add({ name: 'group', plugins: [{ name: 'ok' }, {}] })).toThrow(
    'Plugin 2 has no name',
  )
  expect(analytics.find('group')).toBeUndefined()
})

test('a frozen plugin or a class instance works, in two instances at once', async () => {
  class Counter {
    name = 'counter'
    #count = 0
    track() {
      this.#count++
    }
    methods = { count: () => this.#count }
  }
  const plugins = [Object.freeze(new Counter())]
  const [first, second] = [Analytics({ plugins }), Analytics({ plugins })]
  await first.plugins.disable('counter')
  await Promise.all([first.track('x'), second.track('x')])
  expect(second.plugins.counter.count()).toBe(1)
})

test('a plugin registered as disabled gets no set-up and no event until it is enabled', async () => {
  const a = recorder('a', {
    enabled: false,
    bootstrap: vi.fn(),
    initialize: vi.fn(),
    loaded: vi.fn(() => true),
  })
  const { analytics } = setUp([a])
  await analytics.track('before', {}, { plugins: { a: true } })
  for (const hook of [a.bootstrap, a.initialize, a.loaded]) expect(hook).not.toHaveBeenCalled()
  analytics.plugins.enable('a')
  await analytics.track('after')
  expect(a.events()).toEqual(['after'])
  expect(a.initialize).toHaveBeenCalledOnce()
})

test('enable and disable apply in call order, and the plugin hears of both', async () => {
  const a = recorder('a', { enablePlugin: vi.fn(), disablePlugin: vi.fn() })
  const { analytics, errors } = setUp([{ name: 'slow', trackStart: async () => {} }, a])
  const sent = [analytics.track('one'), analytics.plugins.disable('a'), analytics.track('two')]
  await Promise.all([...sent, analytics.plugins.enable(['a', 'typo']), analytics.track('three')])
  expect(a.events()).toEqual(['one', 'three'])
  expect([a.disablePlugin.mock.calls.length, a.enablePlugin.mock.calls.length]).toEqual([1, 1])
  expect(errors).toMatchObject([{ plugin: 'typo' }])
})

test('plugins can be added, found and removed at run time', async () => {
  const { analytics } = setUp([])
  const a = recorder('a', { initialize: async () => {}, teardown: vi.fn(), methods: { hello: () => 'hi' } })
  await analytics.track('before')
  await analytics.add(a)
  expect([analytics.find('a'), analytics.plugins.a.hello()]).toEqual([a, 'hi'])
  analytics.track('during')
  const removed = analytics.remove('a')
  analytics.track('after')
  await removed
  expect(a.events()).toEqual(['during'])
  expect(a.teardown).toHaveBeenCalledOnce()
  expect([analytics.find('a'), analytics.plugins.a]).toEqual([undefined, undefined])
})

test('an event that is on its way still passes a transform that is removed meanwhile', async () => {
  const [a, slow] = [recorder('a'), deferred()]
  const mask = { name: 'mask', trackStart: ({ payload }) => void delete payload.properties.email }
  const { analytics } = setUp([{ name: 'slow', trackStart: () => slow.promise }, mask, a])
  const sent = analytics.track('x', { email: 'e' })
  await analytics.remove('mask')
  slow.resolve()
  await sent
  expect(a.got[0].properties).toEqual({})
})

test('steps and repeatable plugins get paths of their own', () => {
  const group = () => ({ name: 'group', repeatable: true, plugins: [{ name: 'step' }] })
  const { analytics } = setUp([group(), group()])
  analytics.plugins.disable('group#2/step')
  expect(Object.entries(analytics.getState('plugins')).map(([path, { enabled }]) => [path, enabled])).toEqual(
    [
      ['group', true],
      ['group/step', true],
      ['group#2', true],
      ['group#2/step', false],
    ],
  )
})

test('a throwing bootstrap is reported, not thrown', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  Analytics({ plugins: [{ name: 'bad', bootstrap: fail }] })
  expect(warn).toHaveBeenCalledOnce()
  warn.mockRestore()
})

test('a plugin that was switched off is still told to forget the visitor', async () => {
  const a = recorder('a', { reset: vi.fn(), purge: vi.fn() })
  const { analytics } = setUp([a])
  await analytics.plugins.disable('a')
  analytics.dispatch({ type: 'purge', plugins: ['a'] })
  await analytics.reset()
  expect([a.reset.mock.calls.length, a.purge.mock.calls.length]).toEqual([1, 1])
})
