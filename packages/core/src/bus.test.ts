import { expect, test, vi } from 'vitest'
import { fail, recorder, setUp } from '../test/fixtures'

test('a listener that leaves or throws does not stop the next', async () => {
  const { analytics, errors } = setUp([recorder('a')])
  const heard = []
  const stop = analytics.on('track', () => (stop(), heard.push('leaves')))
  analytics.on('track', fail)
  analytics.once('track', async () => fail())
  analytics.on('track', () => heard.push('stays'))
  await analytics.track('one')
  await analytics.track('two')
  expect(heard).toEqual(['leaves', 'stays', 'stays'])
  expect(errors).toHaveLength(3)
})

test('an error listener that rejects is not told of its own failure', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { analytics, errors } = setUp([{ name: 'a', track: fail }])
  analytics.on('error', async () => fail())
  await analytics.track('x')
  expect([errors.length, warn.mock.calls.length]).toEqual([1, 1])
  warn.mockRestore()
})

test('dispatch reaches hooks and listeners, and refuses the core’s own names', () => {
  const [hook, listener] = [vi.fn(), vi.fn()]
  const { analytics, errors } = setUp([{ name: 'p', custom: ({ payload }) => hook(payload) }])
  analytics.on('custom', ({ payload }) => listener(payload))
  analytics.dispatch({ type: 'custom', n: 1 })
  analytics.dispatch({ type: 'error', plugin: 'p', error: new Error('mine') })
  for (const spy of [hook, listener]) expect(spy).toHaveBeenCalledExactlyOnceWith({ type: 'custom', n: 1 })
  expect(errors).toEqual([{ type: 'error', plugin: 'p', error: new Error('mine') }])
  expect(() => analytics.dispatch('track')).toThrow('reserved action track')
})

test('a hook that dispatches its own event is cut off', () => {
  const { analytics, errors } = setUp([{ name: 'p', ping: ({ instance }) => instance.dispatch('ping') }])
  analytics.dispatch('ping')
  expect(errors.map(({ error }) => error.message)).toEqual(['A hook feeds itself'])
})

test('ready runs at once when the instance is ready already', async () => {
  const { analytics } = setUp([recorder('a')])
  await new Promise(analytics.ready)
  const late = vi.fn()
  analytics.ready(late)
  expect(late).toHaveBeenCalledOnce()
})

test('a listener for everything that tracks is cut off at once', async () => {
  const a = recorder('a')
  const { analytics } = setUp([a, recorder('b'), recorder('c')])
  await new Promise(analytics.ready)
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  analytics.on('*', () => void analytics.track('seen'))
  analytics.track('x')
  await new Promise((resolve) => setTimeout(resolve))
  expect(a.got.length).toBeLessThan(20)
  vi.restoreAllMocks()
})

test('a storage hook that writes is cut off', () => {
  const setItemEnd = vi.fn(({ instance }) => instance.storage.setItem('again', 1))
  const { analytics, errors } = setUp([{ name: 'p', setItemEnd }])
  analytics.storage.setItem('k', 1)
  expect([setItemEnd.mock.calls.length, errors.length]).toEqual([9, 1])
})
