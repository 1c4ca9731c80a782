import { expect, test } from 'vitest'
import { deferred, recorder, setUp, statuses } from '../test/fixtures'

const meta = { rid: 'from-a-client', ts: 1_700_000_000_000 }
const recorded = { type: 'track', event: 'Paid', properties: { total: 1 }, anonymousId: 'anon', meta }

test('a recorded event passes every step with its own id, time and visitor, and leaves the user alone', async () => {
  const a = recorder('a')
  const step = { name: 'step', trackStart: ({ payload }) => void (payload.properties.seen = true) }
  const { analytics } = setUp([step, a], { initialUser: { userId: 'server', anonymousId: 'own' } })
  await analytics.replay({ ...recorded, cookies: 'secret=1' })
  await analytics.replay({ type: 'identify', userId: 'other', traits: { plan: 'pro' } })
  expect(a.got[0]).toEqual({ ...recorded, properties: { total: 1, seen: true }, userId: null, options: {} })
  expect(recorded.properties).toEqual({ total: 1 })
  expect(analytics.user()).toEqual({ userId: 'server', anonymousId: 'own', traits: {} })
})

test('hooks and listeners of a recorded event act as its visitor, with its cookies and privacy signals', async () => {
  const seen = []
  const note = ({ instance }) => void seen.push([instance.currentScope().cookies, instance.privacy()])
  const a = recorder('a', { trackStart: async () => {}, trackEnd: note })
  const { analytics } = setUp([a])
  analytics.on('track', note)
  analytics.on('track', () => analytics.page())
  await analytics.replay({ ...recorded, context: { doNotTrack: true }, cookies: '_ga=1' })
  expect(seen).toEqual(Array(2).fill(['_ga=1', { doNotTrack: true }]))
  expect(a.got[1]).toMatchObject({ type: 'page', anonymousId: 'anon', context: { doNotTrack: true } })
})

test.each([
  [{ event: '' }, 'track needs a name'],
  [{ anonymousId: null }, 'needs a userId or an anonymousId'],
  [{ meta: { ts: NaN } }, '"meta" must have'],
  [{ type: 'group' }, 'group needs a groupId'],
])('a recorded event with %j is dropped with the reason', async (change, reason) => {
  const { analytics, errors } = setUp([recorder('a')])
  expect(statuses(await analytics.replay({ ...recorded, ...change }))).toEqual({ a: 'dropped' })
  expect(errors[0].error.message).toContain(reason)
})

test.each([[{ type: 'reset' }], [undefined]])('%j is no recorded event, and is reported', async (given) => {
  const { analytics, errors } = setUp([recorder('a')])
  await analytics.replay(given)
  expect(errors[0].error.message).toContain('"type" must be one of track')
})

test.each([
  [false, 'held'],
  [true, 'accepted'],
])(
  'with `patient: %s`, an event that waits for a transform to load is answered %s',
  async (patient, status) => {
    const loading = deferred()
    const slow = { name: 'slow', initialize: () => loading.promise, trackStart() {} }
    const { analytics } = setUp([slow, recorder('a')], { hookTimeout: 10 })
    const receipt = analytics.replay(recorded, { patient })
    await analytics.track('held after it')
    loading.resolve()
    expect(statuses(await receipt)).toEqual({ a: status })
  },
)
