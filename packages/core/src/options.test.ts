import { afterEach, expect, test, vi } from 'vitest'
import { recorder } from '../test/fixtures'
import Analytics, { hotSwap } from '.'

afterEach(() => vi.restoreAllMocks())

test.each(['plugins', 'storage'])('an empty object as %s is refused by name', (option) => {
  expect(() => Analytics({ [option]: {} })).toThrow(`core: "${option}" must be`)
})

test('a near miss is warned of, and the app’s own keys are not', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const analytics = Analytics({ plugin: [], hooktimeout: 1, region: 'eu', api: '/api', env: 'test' })
  expect(warn.mock.calls.flat()).toEqual([
    '[@x] core: "plugin" is no option. Did you mean "plugins"?',
    '[@x] core: "hooktimeout" is no option. Did you mean "hookTimeout"?',
  ])
  expect(analytics.getState('context.region')).toBe('eu')
})

test('`hotSwap` closes the previous instance of that name, and no other', async () => {
  const teardowns = []
  const make = (label) => Analytics({ plugins: [recorder('a', { teardown: () => teardowns.push(label) })] })
  hotSwap('shop', make('first'))
  hotSwap('admin', make('other'))
  const second = hotSwap('shop', make('second'))
  await vi.waitFor(() => expect(teardowns).toEqual(['first']))
  expect((await second.track('x')).destinations.a.status).toBe('accepted')
})

test('names the cause when the options are null', () => {
  expect(() => Analytics(null)).toThrow('core: "options" must be an object')
})

test('shows plugins the hookTimeout that is in force, given or not', () => {
  expect(Analytics().getState('context.hookTimeout')).toBe(5000)
  expect(Analytics({ hookTimeout: 70 }).getState('context.hookTimeout')).toBe(70)
})
