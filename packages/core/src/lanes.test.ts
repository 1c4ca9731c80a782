import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { fail, never, recorder, setUp, sleep, statuses } from '../test/fixtures'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test.each([
  ['throws', fail],
  ['rejects', async () => fail()],
  ['hangs', never],
])('a destination that %s is failed, and the other has the event at once', async (_, track) => {
  const b = recorder('b')
  const { analytics, errors } = setUp([{ name: 'a', track }, b])
  const sent = [analytics.track('one'), analytics.track('two')]
  expect(b.events()).toEqual(['one', 'two'])
  await vi.advanceTimersByTimeAsync(5000)
  expect((await sent[1]).destinations.a).toMatchObject({
    status: 'failed',
    by: 'a',
    error: expect.any(Error),
  })
  expect(errors).toHaveLength(2)
})

test('each destination sees events in call order, whatever async hooks do', async () => {
  const fate = fc.oneof(fc.nat(900), fc.constantFrom('sync', 'drop', 'throw'))
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fate, fate), { maxLength: 12 }), async (fates) => {
      const hook =
        (stage) =>
        ({ payload, abort }) => {
          const what = fates[payload.properties.n][stage]
          if (what === 'throw') fail()
          return what === 'drop' ? abort() : what === 'sync' ? undefined : sleep(what)
        }
      const [a, b] = [recorder('a'), recorder('b')]
      const { analytics } = setUp([{ name: 't', trackStart: hook(0), 'track:a': hook(1) }, a, b])
      const sent = fates.map((_, n) => analytics.track('x', { n }))
      await vi.advanceTimersByTimeAsync(2000)
      await Promise.all(sent)
      const passing = (stages) =>
        fates.flatMap((row, n) =>
          row.slice(0, stages).some((what) => ['drop', 'throw'].includes(what)) ? [] : n,
        )
      expect(a.got.map(({ properties }) => properties.n)).toEqual(passing(2))
      expect(b.got.map(({ properties }) => properties.n)).toEqual(passing(1))
    }),
    { seed: 2 },
  )
})

test.each(['the hook’s instance', 'the app’s instance'])('a hook can await a call on %s', async (which) => {
  const a = recorder('a')
  const nested = async ({ payload, instance }) => {
    await sleep(1)
    if (payload.event === 'outer') await (which.includes('hook') ? instance : analytics).track('inner')
  }
  const { analytics, errors } = setUp([{ name: 't', trackStart: nested }, a])
  const sent = analytics.track('outer')
  await vi.advanceTimersByTimeAsync(which.includes('hook') ? 5 : 600)
  expect(statuses(await sent)).toEqual({ a: 'accepted' })
  expect(a.events()).toEqual(['outer', 'inner'])
  expect(errors).toEqual([])
})

test('a destination can await a call of its own, and the others keep call order', async () => {
  const b = recorder('b')
  const track = async ({ payload, instance }) => payload.event === 'outer' && (await instance.track('inner'))
  const receipt = await setUp([{ name: 'a', track }, b]).analytics.track('outer')
  expect(statuses(receipt)).toEqual({ a: 'accepted', b: 'accepted' })
  expect(b.events()).toEqual(['outer', 'inner'])
})

test.each(['trackStart', 'track', 'trackEnd'])(
  'a %s hook that feeds itself is cut off with an error',
  async (key) => {
    const hooks = [
      ({ instance }) => void instance.track('again'),
      ({ instance }) => sleep(1).then(() => instance.track('again')),
    ]
    for (const hook of hooks) {
      const a = recorder('a')
      const { analytics, errors } = setUp([{ name: 'loop', [key]: hook }, a])
      const sent = analytics.track('first')
      await vi.advanceTimersByTimeAsync(1000)
      await sent
      expect(a.got).toHaveLength(9)
      expect(errors.map(({ error }) => error.message)).toEqual(['A hook feeds itself'])
    }
  },
)

test('an error listener that tracks to a rejecting destination is cut off', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  let calls = 0
  const { analytics } = setUp([{ name: 'a', track: async () => ++calls < 100 && fail() }])
  analytics.on('error', () => analytics.track('Analytics Error'))
  analytics.track('x')
  await vi.advanceTimersByTimeAsync(10)
  expect(calls).toBe(9)
  vi.restoreAllMocks()
})

test('a reset does not overtake an identify that is still in its hooks', async () => {
  const a = recorder('a')
  a.reset = ({ payload }) => void a.got.push(payload)
  const { analytics } = setUp([{ name: 'slow', identifyStart: () => sleep(10) }, a])
  analytics.identify('u', { plan: 'pro' })
  analytics.reset()
  await vi.advanceTimersByTimeAsync(10)
  expect(a.events()).toEqual(['identify', 'reset'])
  expect(analytics.user()).toEqual({ userId: null, anonymousId: null, traits: {} })
})

test('a destination can answer that it only holds the event', async () => {
  const { analytics } = setUp([{ name: 'a', track: async () => ({ held: 'in memory' }) }])
  expect((await analytics.track('x')).destinations.a).toEqual({
    status: 'held',
    by: 'a',
    reason: 'in memory',
  })
  expect((await analytics.flush()).a.pending).toBe(0)
})
