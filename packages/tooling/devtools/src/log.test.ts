import Analytics from '@x/core'
import { expect, it } from 'vitest'
import { devtools } from './devtools'
import { createLog } from './log'

async function start(plugins, maxEvents = 10) {
  const analytics = Analytics({ plugins })
  const log = createLog(analytics, maxEvents, () => {})
  await new Promise((resolve) => analytics.ready(resolve))
  return { analytics, log, names: () => [...log.events.values()].map(({ payload }) => payload?.event) }
}

it('keeps only the latest events', async () => {
  const { analytics, names } = await start([{ name: 'out', track() {} }], 3)
  for (let n = 0; n < 50; n++) await analytics.track(`e${n}`)
  expect(names()).toEqual(['e47', 'e48', 'e49'])
})

it('keeps the latest events when more than it can hold are released at once', async () => {
  let open = false
  const gate = { name: 'gate', gate: ({ payload }) => (payload && !open ? false : undefined) }
  const { analytics, log, names } = await start([gate, { name: 'out', track() {} }], 3)
  for (let n = 0; n < 10; n++) await analytics.track(`e${n}`)
  open = true
  analytics.dispatch('opened')
  await analytics.flush()
  expect(names()).toEqual(['e7', 'e8', 'e9'])
  expect([...log.events.values()].map(({ steps }) => steps.map(({ outcome }) => outcome))).toEqual(
    Array(3).fill(['held', 'accepted']),
  )
})

it('counts a repeated problem, and keeps only the latest ones', async () => {
  const { analytics, log } = await start([])
  for (let n = 0; n < 100; n++)
    analytics.dispatch({ type: 'error', plugin: 'p', error: new Error(`${n >> 1}`) })
  expect(log.problems).toHaveLength(20)
  expect(log.problems[0]).toEqual({ plugin: 'p', message: '49', count: 2 })
})

it('knows the name of an event that met no hook', async () => {
  const { analytics, names } = await start([{ name: 'out', enabled: false, track() {} }])
  await analytics.track('Lonely')
  expect(names()).toEqual(['Lonely'])
})

it('says why a destination was left out', async () => {
  const { analytics, log } = await start([
    { name: 'off', enabled: false, track() {} },
    { name: 'skipped', track() {} },
    { name: 'on', track() {} },
  ])
  const { payload } = await analytics.track('Choosy', {}, { plugins: { skipped: false } })
  expect(Object.fromEntries(log.events.get(payload.meta.rid).fates)).toMatchObject({
    off: { status: 'dropped', reason: 'Disabled' },
    skipped: { status: 'dropped', reason: 'Left out by options.plugins' },
    on: { status: 'accepted' },
  })
})

it('knows an event that has no destination', async () => {
  const { analytics, names } = await start([])
  await analytics.track('Lonely')
  expect(names()).toEqual(['Lonely'])
})

it('keeps a vendor’s answer that comes before the destination has returned', async () => {
  const track = ({ instance, payload }) =>
    instance.dispatch({ type: 'delivered', destination: 'out', rids: [payload.meta.rid] })
  const { analytics, log } = await start([
    { name: 'step', trackStart() {} },
    { name: 'out', track },
  ])
  const { payload } = await analytics.track('Quick')
  expect(log.events.get(payload.meta.rid).fates.get('out').status).toBe('delivered')
})

it('does nothing on a server', async () => {
  const analytics = Analytics({ plugins: [devtools(), { name: 'out', track() {} }] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload))
  await new Promise((resolve) => analytics.ready(resolve))
  expect((await analytics.track('Served')).destinations).toEqual({ out: { status: 'accepted' } })
  await analytics.close()
  expect(errors).toEqual([])
})

it.each([
  [{ maxEvents: 0 }, /devtools: "maxEvents"/],
  [{ maxEvents: Infinity }, /devtools: "maxEvents"/],
  [{ container: null }, /devtools: "container"/],
  [{ container: {}, name: 'panel' }, /panel: "container"/],
])('refuses the options %o', (options, message) => {
  expect(() => devtools(options)).toThrow(message)
})
