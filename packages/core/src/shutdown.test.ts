import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { fail, never, recorder, setUp, sleep } from '../test/fixtures'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('flush covers events in hooks and in loading destinations, again and again', async () => {
  const queue = []
  const batching = {
    name: 'batching',
    track: ({ payload }) => void queue.push(payload),
    flush: async () => ({ delivered: queue.splice(0).length, failed: 0, pending: 0 }),
  }
  const loading = recorder('loading', { initialize: () => sleep(2000) })
  const { analytics } = setUp([
    { name: 'slow', trackStart: () => sleep(1000) },
    batching,
    loading,
    { name: 'bad', track: fail },
  ])
  for (const count of [2, 1]) {
    for (let n = 0; n < count; n++) analytics.track('x')
    const flushes = analytics.flush()
    await vi.advanceTimersByTimeAsync(2000)
    const all = { delivered: count, failed: 0, pending: 0 }
    expect(await flushes).toEqual({
      batching: all,
      loading: all,
      bad: { ...all, delivered: 0, failed: count },
    })
  }
})

test('flush keeps to its timeout, and a hanging destination delays no other’s flush', async () => {
  const b = recorder('b', { flush: vi.fn() })
  const { analytics } = setUp([{ name: 'a', track: never }, b])
  analytics.track('x')
  const flushed = analytics.flush({ timeout: 100 })
  expect(b.flush).toHaveBeenCalledOnce()
  await vi.advanceTimersByTimeAsync(100)
  expect((await flushed).a).toEqual({ delivered: 0, failed: 0, pending: 1 })
})

test('close flushes, reports what is left, tears down once and leaves no timer', async () => {
  const [a, stuck] = [recorder('a', { teardown: vi.fn() }), recorder('stuck', { loaded: () => false })]
  const { analytics, errors } = setUp([{ name: 'slow', trackStart: () => sleep(10) }, a, stuck])
  analytics.track('before')
  const closed = Promise.all([analytics.close({ timeout: 100 }), analytics.close()])
  await vi.advanceTimersByTimeAsync(200)
  expect((await closed)[1]).toMatchObject({ a: { delivered: 1 }, stuck: { pending: 1 } })
  expect(errors[0].error.message).toBe('Removed or closed. Unsent events: 1')
  expect((await analytics.track('after')).destinations.a).toMatchObject({ reason: 'The instance is closed' })
  expect(a.teardown).toHaveBeenCalledOnce()
  expect(vi.getTimerCount()).toBe(0)
})

test('a process exits although a destination never loads', async () => {
  vi.useRealTimers()
  const script = `
    import Analytics from ${JSON.stringify(new URL('../dist/index.js', import.meta.url).href)}
    const plugins = [{ name: 'a', loaded: () => false, track() {} }]
    const receipt = await Analytics({ plugins, loadTimeout: 1e9 }).track('x')
    console.log(receipt.destinations.a.status)`
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
    timeout: 25_000,
  })
  expect(stdout).toBe('held\n')
})

test('a call that a plugin makes as it flushes is part of that flush, also on close', async () => {
  const a = recorder('a')
  const source = {
    name: 'source',
    flush: ({ instance }) => sleep(10).then(() => void instance.track('last')),
  }
  const closed = setUp([a, source]).analytics.close()
  await vi.advanceTimersByTimeAsync(10)
  expect(await closed).toEqual({ a: { delivered: 1, failed: 0, pending: 0 } })
})

test('close lets a destination finish initializing, and a later remove tears nothing down again', async () => {
  const seen = []
  const a = recorder('a', {
    initialize: () => sleep(10).then(() => seen.push('open')),
    teardown: () => seen.push('shut'),
  })
  const { analytics } = setUp([a])
  const closed = analytics.close()
  await vi.advanceTimersByTimeAsync(10)
  await closed
  await analytics.remove('a')
  expect(seen).toEqual(['open', 'shut'])
})

test('a gate that opens during `close` has no plugin initialized as it is torn down', async () => {
  let isOpen = false
  const initialized = []
  const held = (name) => recorder(name, { initialize: () => void initialized.push(name) })
  const { analytics } = setUp([{ name: 'gate', gate: () => isOpen }, held('a'), held('b')])
  await Promise.all([analytics.track('one'), analytics.track('two')])
  const closed = analytics.close({ timeout: 0 })
  isOpen = true
  await closed
  expect(initialized).toEqual([])
})
