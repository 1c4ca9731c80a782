import { pipeline } from '@x/pipeline'
import { expect, test, vi } from 'vitest'
import { create, plugin, setup, step } from '../test/setup'

const native = (name) => ({ name, trackStart: ({ payload }) => void payload.properties.steps.push(name) })

test('each of the six calls reaches its method, through process', async () => {
  const calls = ['track', 'page', 'identify', 'screen', 'group', 'alias']
  const { analytics, a } = await setup({
    fallback: plugin(`process(e) { e.context.seen = [e.type]; return super.process(e) }
        ${calls.map((call) => `${call}(e) { e.context.seen.push('${call}'); return e }`).join('\n')}`),
  })
  for (const call of calls) await (call === 'page' ? analytics.page() : analytics[call]('x'))
  expect(a.map(({ context }) => context.seen)).toEqual(calls.map((call) => [call, call]))
})

test('null drops the event, and returning nothing keeps it with its changes', async () => {
  const { analytics, a } = await setup({
    fallback: plugin(`track(e) { if (e.event === 'Noise') return null; e.properties.kept = true }`),
  })
  const { destinations } = await analytics.track('Noise')
  await analytics.track('Paid')
  expect(destinations.a).toMatchObject({ status: 'dropped', by: 'live' })
  expect(a).toMatchObject([{ event: 'Paid', properties: { kept: true } }])
})

test('the types run in their places, also for events called while the script was loading', async () => {
  const { analytics, a, b } = create(
    {
      fallback:
        step('for a', 'enrichment', 'A') +
        step('before for a', 'before', 'a') +
        step('enrichment') +
        step('before', 'before') +
        step('utility', 'utility') +
        step('after', 'after'),
    },
    { arrange: (self) => [native('first'), self, native('last')] },
  )
  analytics.track('Paid', { steps: [] })
  await analytics.flush()
  expect(b[0].properties.steps).toEqual(['before', 'first', 'enrichment', 'last'])
  expect(a[0].properties.steps).toEqual([...b[0].properties.steps, 'before for a', 'for a'])
})

test("an event whose receipt said held still gets its destination's plugins", async () => {
  let release
  const slow = {
    name: 'slow',
    initialize: () => new Promise((resolve) => (release = resolve)),
    trackStart() {},
  }
  const { analytics, a } = create(
    { fallback: step('for a', 'enrichment', 'a') },
    { arrange: (self) => [self, slow] },
  )
  expect((await analytics.track('Paid', { steps: [] })).destinations.a.status).toBe('held')
  release()
  await analytics.flush()
  expect(a[0].properties.steps).toEqual(['for a'])
})

test('each stage runs once when a transform changes or repeats the ids of events', async () => {
  const sameId = {
    name: 'same-id',
    trackStart: ({ payload }) => ({ ...payload, meta: { ...payload.meta, rid: 'id' } }),
  }
  const { analytics, a } = await setup(
    { fallback: step('x', 'before') + step('y') + step('z', 'enrichment', 'a') },
    { arrange: (self) => [sameId, self] },
  )
  const receipts = await Promise.all([1, 2].map(() => analytics.track('Paid', { steps: [] })))
  expect(a.map(({ properties }) => properties.steps.join(''))).toEqual(['xyz', 'xyz'])
  expect([a[0].options, receipts[0].payload.options]).toEqual([{}, {}])
})

test('flush does not wait for an event that another plugin has dropped', async () => {
  const drop = { name: 'drop', trackStart: ({ abort }) => abort() }
  for (const arrange of [
    (self) => [self, drop],
    (self) => [pipeline({ to: ['a'], plugins: [self, drop] })],
  ]) {
    const { analytics, b } = await setup({ fallback: plugin(`flush() { analytics.page() }`) }, { arrange })
    await analytics.track('Dropped')
    await analytics.flush({ timeout: 2000 })
    await expect.poll(() => b.at(-1)?.type).toBe('page')
  }
})

test('a plugin for one destination drops for that one only, and after plugins see what was not dropped', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const { analytics, a, b } = await setup({
    fallback:
      plugin(`track(e) { return e.event === 'Noise' ? null : e }`) +
      plugin(`track() { return null }`, 'enrichment', 'a') +
      plugin(`track(e) { console.log('all', e.event, { n: 1 }) }`, 'after') +
      plugin(`track(e) { console.log('a', e.event) }`, 'after', 'a') +
      plugin(`track(e) { console.log('b', e.event) }`, 'after', 'b'),
  })
  await Promise.all([analytics.track('Noise'), analytics.track('Paid')])
  await analytics.flush()
  expect([a.length, b.length]).toEqual([0, 1])
  expect(log.mock.calls).toEqual([
    ['[live]', 'b Paid'],
    ['[live]', 'all Paid {"n":1}'],
  ])
  log.mockRestore()
})

test('a pipeline listed after it still runs once for all its destinations', async () => {
  const trackStart = vi.fn()
  const { analytics } = await setup(
    { fallback: step('for a', 'enrichment', 'a') },
    { arrange: (self) => [self, pipeline({ to: ['a', 'b'], plugins: [{ name: 'count', trackStart }] })] },
  )
  await analytics.track('Paid', { steps: [] })
  expect(trackStart).toHaveBeenCalledOnce()
})

test("as a step of a pipeline it touches only that pipeline's destinations", async () => {
  const { analytics, a, b } = await setup(
    {
      fallback:
        step('enrichment') + step('before', 'before') + step('a', 'before', 'a') + step('b', 'before', 'b'),
    },
    { arrange: (self) => [pipeline({ to: ['a'], plugins: [native('first'), self] })] },
  )
  await analytics.track('Paid', { steps: [] })
  expect(a[0].properties.steps).toEqual(['first', 'before', 'enrichment', 'a'])
  expect(b[0].properties.steps).toEqual([])
})

test('no stage runs when the plugin is skipped for a call, disabled or removed', async () => {
  const { analytics, a } = await setup({
    fallback: step('x', 'before') + step('y') + step('z', 'before', 'a'),
  })
  await analytics.track('Skipped', { steps: [] }, { plugins: { live: false } })
  await analytics.plugins.disable('live')
  await analytics.track('Disabled', { steps: [] })
  await analytics.plugins.enable('live')
  await analytics.track('Enabled', { steps: [] })
  await analytics.remove('live')
  await analytics.track('Removed', { steps: [] })
  expect(a.map(({ properties }) => properties.steps.join(''))).toEqual(['', '', 'xyz', ''])
  await vi.waitFor(() => expect(Object.keys(analytics.getState('plugins'))).toEqual(['a', 'b']))
})

test('a destination that does not exist is reported', async () => {
  const { analytics, errors } = await setup({ fallback: step('x', 'enrichment', 'Amplitud') })
  await analytics.track('Paid')
  expect(errors[0].message).toMatch(/"Amplitud", but the destinations are: a, b/)
})

test('update, reset and flush reach plugins of every type, and cannot call themselves for ever', async () => {
  const { analytics, a } = await setup({
    fallback: plugin(
      `update(settings, type) { analytics.track('update', { n: settings.n, initial: type === UpdateType.initial }) }
        reset() { analytics.track('reset'); analytics.reset() }
        flush() { analytics.track('flush'); analytics.flush() }`,
      'utility',
    ),
  })
  analytics.dispatch({ type: 'update', settings: { n: 1 }, initial: true })
  analytics.dispatch({ type: 'update', settings: { n: 2 }, initial: false })
  await analytics.reset()
  await analytics.flush()
  await analytics.page()
  expect(a.filter(({ event }) => event).map(({ event, properties }) => [event, properties])).toEqual([
    ['update', { n: 1, initial: true }],
    ['update', { n: 2, initial: false }],
    ['reset', {}],
    ['flush', {}],
  ])
})
