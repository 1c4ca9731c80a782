import { afterEach, expect, test, vi } from 'vitest'
import { fail, never, recorder, setUp, statuses } from '../test/fixtures'
import Analytics from '.'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const mark = (name, hook = 'trackStart', extra = {}) => ({
  name,
  [hook]: vi.fn(({ payload }) => void (payload.properties.way = (payload.properties.way ?? '') + name)),
  ...extra,
})
const ways = (...destinations) => destinations.map(({ got }) => got[0]?.properties.way)

test('hooks compound, whether they return a payload, change it or are async', async () => {
  const a = recorder('a')
  const { analytics } = setUp([
    { name: 'returns', trackStart: ({ payload }) => ({ ...payload, properties: { n: 1 } }) },
    { name: 'changes', trackStart: ({ payload }) => void payload.properties.n++ },
    { name: 'async', trackStart: async ({ payload }) => ({ properties: { n: payload.properties.n * 10 } }) },
    { name: 'omits', trackStart: ({ payload: { anonymousId, ...rest } }) => Object.freeze(rest) },
    a,
  ])
  await analytics.track('x')
  expect(a.got[0]).toMatchObject({ event: 'x', properties: { n: 20 } })
  expect(a.got[0]).not.toHaveProperty('anonymousId')
})

test('the `before` stage goes first, and list order holds otherwise', async () => {
  const a = recorder('a')
  await setUp([mark('1'), a, mark('2'), mark('0', 'trackStart', { stage: 'before' })]).analytics.track('x')
  expect(ways(a)).toEqual(['012'])
})

test('a scoped step runs once for the destinations that share it', async () => {
  const [c, f, g] = ['c', 'f', 'g'].map((name) => recorder(name))
  const [d, e] = [mark('D', 'track'), mark('E')]
  const group = { name: 'group', to: (name) => name !== 'c', plugins: [d, e] }
  const { analytics } = setUp([mark('A'), group, mark('B'), mark('H', 'track:g'), c, f, g])
  await analytics.track('x')
  expect(ways(c, f, g)).toEqual(['AB', 'ABDE', 'ABDEH'])
  expect([d.track.mock.calls.length, e.trackStart.mock.calls.length]).toEqual([1, 1])
  expect(analytics.route('track').steps.map(({ path, destinations }) => `${path}>${destinations}`)).toEqual([
    'A>c,f,g',
    'B>c,f,g',
    'group/D>f,g',
    'group/E>f,g',
    'H>g',
  ])
})

test('`when` decides whether a plugin’s steps run', async () => {
  const a = recorder('a')
  const group = { name: 'group', when: async ({ payload }) => payload.event === 'yes', plugins: [mark('D')] }
  const { analytics } = setUp([group, mark('E'), a])
  await Promise.all([analytics.track('yes'), analytics.track('no')])
  expect(a.got.map(({ properties }) => properties.way)).toEqual(['DE', 'E'])
})

test('`track:*` runs for each destination and is told which', async () => {
  const [a, b] = [recorder('a'), recorder('b')]
  const each = {
    name: 'each',
    'track:*': ({ payload, destination }) => void (payload.properties.way = destination),
  }
  await setUp([each, a, b]).analytics.track('x')
  expect(ways(a, b)).toEqual(['a', 'b'])
})

test('what a destination, its hooks or a listener changes, neither the others nor the caller see', async () => {
  const spoil = ({ payload }) => void (payload.properties.items[0].sku = 'spoilt')
  const b = recorder('b')
  const { analytics, errors } = setUp([
    { name: 'chain', 'track:a': spoil, trackEnd: spoil },
    { name: 'a', track: spoil },
    b,
  ])
  for (const type of ['trackStart', 'track:a', 'track:b', 'track', 'trackEnd']) analytics.on(type, spoil)
  const frozen = Object.freeze({ items: Object.freeze([Object.freeze({ sku: 'one' })]) })
  const receipt = await analytics.track('x', frozen)
  expect(b.got[0].properties).toEqual(frozen)
  expect(receipt.payload.properties).toEqual(frozen)
  expect(errors).toEqual([])
})

test('an abort is final, and says who and why', async () => {
  const [a, b, later] = [recorder('a'), recorder('b'), mark('later')]
  const stop = { name: 'stop', trackStart: ({ abort, payload }) => abort('no', payload.properties.for) }
  const { analytics } = setUp([stop, later, a, b])
  const dropped = { status: 'dropped', by: 'stop', reason: 'no' }
  expect((await analytics.track('all')).destinations).toEqual({ a: dropped, b: dropped })
  expect(later.trackStart).not.toHaveBeenCalled()
  expect((await analytics.track('some', { for: ['a'] })).destinations).toEqual({
    a: dropped,
    b: { status: 'accepted' },
  })
  expect([a.events(), b.events()]).toEqual([[], ['some']])
})

test.each([
  ['throws', fail],
  ['rejects', async () => fail()],
  ['hangs', never],
  ['returns a throwing getter', () => Object.defineProperty({}, 'x', { get: fail, enumerable: true })],
  ['makes the payload too large', ({ payload }) => void (payload.properties.list = Array(200_000))],
])('a transform that %s fails the event for the destinations behind it only', async (_, hook) => {
  vi.useFakeTimers()
  const [a, b] = [recorder('a'), recorder('b')]
  const { analytics, errors } = setUp([{ name: 'bad', 'track:a': hook }, a, b])
  const sent = analytics.track('x')
  expect(b.events()).toEqual(['x'])
  await vi.advanceTimersByTimeAsync(5000)
  expect(statuses(await sent)).toEqual({ a: 'failed', b: 'accepted' })
  expect(a.got).toEqual([])
  expect(errors).toHaveLength(1)
})

test('`onError: continue` skips a failing transform, half-done changes included', async () => {
  const a = recorder('a')
  const half = ({ payload }) => {
    payload.properties.way = 'half'
    fail()
  }
  const { analytics, errors } = setUp([{ name: 'bad', onError: 'continue', trackStart: half }, mark('E'), a])
  const { payload } = await analytics.track('x')
  expect(ways(a)).toEqual(['E'])
  expect(errors).toMatchObject([{ plugin: 'bad', hook: 'trackStart', rid: payload.meta.rid }])
})

test('with no listener, a failure is one console warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await Analytics({ plugins: [{ name: 'bad', trackStart: fail }, recorder('a'), recorder('b')] }).track('x')
  expect(warn).toHaveBeenCalledExactlyOnceWith('[@x] bad:', new Error('boom'))
})

test('with debug on, a destination that returns a changed payload gets a hint', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const plugins = [
    { name: 'same', track: ({ payload }) => payload },
    { name: 'trap', track: ({ payload }) => ({ ...payload, properties: { n: 2 } }) },
  ]
  await Analytics({ plugins }).track('x')
  expect(warn).not.toHaveBeenCalled()
  await Analytics({ plugins, debug: true }).track('x')
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/trap.*Use a pipeline/))
})

test('a trace shows each step with the payload before and after', async () => {
  const stop = { name: 'stop', 'track:b': ({ abort }) => abort('no') }
  const { analytics } = setUp([mark('A'), stop, recorder('a'), recorder('b')])
  const steps = []
  analytics.on('trace', ({ payload }) => steps.push(payload))
  const { payload } = await analytics.track('x')
  expect(
    steps.map(({ plugin, hook, destinations, outcome }) => `${plugin} ${hook} ${destinations} ${outcome}`),
  ).toEqual([
    'A trackStart a,b passed',
    'stop track:b b dropped',
    'b receipt b dropped',
    'a track a accepted',
  ])
  expect(steps[0]).toMatchObject({ rid: payload.meta.rid, call: 'track', time: expect.any(Number) })
  expect([steps[0].before.properties, steps[0].after.properties]).toEqual([{}, { way: 'A' }])
  expect(steps[2]).toMatchObject({ by: 'stop', reason: 'no' })
})

test('a trace also shows a destination that is switched off', async () => {
  const { analytics } = setUp([recorder('a', { enabled: false })])
  const steps = []
  analytics.on('trace', ({ payload }) => steps.push(payload))
  await analytics.track('x')
  expect(steps).toMatchObject([{ plugin: 'a', hook: 'receipt', outcome: 'dropped', reason: 'Disabled' }])
})

test('a destination’s End hook does not see an event that it was refused', async () => {
  const [a, b] = ['a', 'b'].map((name) => recorder(name, { trackEnd: vi.fn() }))
  await setUp([{ name: 'stop', trackStart: ({ abort }) => abort('no', ['a']) }, a, b]).analytics.track('x')
  expect([a.trackEnd.mock.calls.length, b.trackEnd.mock.calls.length]).toEqual([0, 1])
})

test('what `when` returns never becomes part of the payload', async () => {
  const { analytics } = setUp([{ name: 'group', when: () => ({ userId: 'other' }), plugins: [mark('D')] }])
  expect((await analytics.track('x')).payload).toMatchObject({ userId: null, properties: { way: 'D' } })
})
