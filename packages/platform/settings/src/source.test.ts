import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { recorder, setUp } from '../test/set-up'

beforeEach(
  () => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] }),
)
afterEach(() => void vi.useRealTimers())

const never = () => new Promise(() => {})
const reply = (value) => async () => ({
  ok: true,
  arrayBuffer: async () => Buffer.from(JSON.stringify(value)),
})

it('holds events until the timeout, goes on with the defaults, and takes fresh settings later', async () => {
  const fetch = vi.fn(reply({ from: 'server' })).mockImplementationOnce(never)
  const a = recorder('a')
  const { analytics, updates, errors } = setUp({ fetch, defaults: { from: 'defaults' } }, [a])
  void analytics.track('Early')
  await vi.advanceTimersByTimeAsync(2999)
  expect(a.initialize).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(2)
  expect(a.events).toHaveLength(1)
  expect(errors).toEqual([expect.stringMatching(/no answer within 3000 ms.*using the defaults/)])
  expect(fetch.mock.calls[0][1].signal.aborted).toBe(true)

  await vi.advanceTimersByTimeAsync(2000)
  expect(updates.map(({ settings, initial }) => [settings.from, initial])).toEqual([
    ['defaults', true],
    ['server', false],
  ])
})

it('backs off during an outage, reports it once, and retries when the browser is online again', async () => {
  const fetch = vi.fn().mockRejectedValue(new TypeError('blocked'))
  const { analytics, errors } = setUp({ fetch })
  await vi.advanceTimersByTimeAsync(600_000)
  const tries = fetch.mock.calls.length
  expect(tries).toBeGreaterThan(5)
  expect(tries).toBeLessThan(13)
  expect(errors).toHaveLength(1)
  analytics.find('settings').online()
  await vi.advanceTimersByTimeAsync(0)
  expect(fetch).toHaveBeenCalledTimes(tries + 1)
})

it.each([
  [1000, 4],
  [0, 1],
])('with a refreshInterval of %i downloads %i times in 3.5 s', async (refreshInterval, times) => {
  const fetch = vi.fn(reply({}))
  setUp({ fetch, refreshInterval })
  await vi.advanceTimersByTimeAsync(3500)
  expect(fetch).toHaveBeenCalledTimes(times)
})

it.each([
  ['between downloads', reply({})],
  ['during a download', never],
])('leaves no timer and no report when closed %s', async (_, fetch) => {
  const { analytics, errors } = setUp({ fetch })
  await vi.advanceTimersByTimeAsync(1)
  const closed = analytics.close({ timeout: 10 })
  await vi.advanceTimersByTimeAsync(100)
  await closed
  expect(vi.getTimerCount()).toBe(0)
  expect(errors).toEqual([])
})

it("does not retry the page's relative address on a server, and reports it only once there is an event", async () => {
  const request = vi.fn(fetch)
  const { analytics, errors } = setUp({ url: '/analytics.json', fetch: request })
  await analytics.plugins.settings.ready()
  await vi.advanceTimersByTimeAsync(600_000)
  expect([request.mock.calls.length, errors]).toEqual([1, []])
  await Promise.all([analytics.track('One'), analytics.track('Two')])
  expect(errors).toEqual([expect.stringContaining('must be a full address')])
})
