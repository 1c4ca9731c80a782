import { node } from '@x/node'
import { describe, expect, test } from 'vitest'
import { create, plugin, setup } from '../test/setup'

const echo = (type, to?) =>
  plugin(`track(e) { if (e.event === 'Go') analytics.track('Echo', e.properties) }`, type, to)
const echoes = (events) => events.filter(({ event }) => event === 'Echo')
const pause = (turns) => (turns ? new Promise(setImmediate).then(() => pause(turns - 1)) : undefined)
const forgetful = {
  name: 'forgetful',
  stage: 'before',
  trackStart: ({ payload }) => void (payload.context = {}),
}

/** Notes what the core knows of each Echo's privacy signals. */
function witness() {
  const seen = []
  const trackStart = ({ payload, instance }) =>
    void (payload.event === 'Echo' && seen.push({ ...payload.properties, ...instance.privacy() }))
  return { name: 'witness', trackStart, seen }
}

describe('with overlapping requests', () => {
  const COUNT = 60
  const everyone = (analytics, work) =>
    Promise.all(
      Array.from({ length: COUNT }, (_, n) => {
        const headers = {
          cookie: `__user_id=%22u${n}%22; __anon_id=%22a${n}%22`,
          ...(n % 2 && { 'sec-gpc': '1' }),
        }
        return analytics.plugins.node.run(new Request('https://shop.test/', { headers }), async () => {
          await pause(n % 7)
          await work(n)
        })
      }),
    )

  function expectOwn(events, { seen }) {
    expect(echoes(events)).toHaveLength(COUNT)
    for (const { userId, anonymousId, properties } of echoes(events))
      expect([userId, anonymousId]).toEqual([`u${properties.n}`, `a${properties.n}`])
    expect(seen.filter(({ n, globalPrivacyControl }) => !!globalPrivacyControl !== !!(n % 2))).toEqual([])
  }

  test.each([['before'], ['enrichment'], ['after'], ['enrichment', 'a'], ['after', 'a']])(
    "a call from a %s plugin (for %s) has its event's user and privacy signals",
    async (type, to) => {
      const watching = witness()
      const arrange = (self) => [node({ shutdown: false }), forgetful, watching, self]
      const { analytics, a } = create({ fallback: echo(type, to) }, { arrange })
      await everyone(analytics, (n) => analytics.track('Go', { n }))
      await analytics.flush()
      expectOwn(a, watching)
    },
  )

  test.each(['while the script loads', 'later'])(
    "a signal that comes %s is its own request's",
    async (when) => {
      const watching = witness()
      const fallback = `function processSignal({ data }) { analytics.track('Echo', { ...data, as: analytics.userId }) }`
      const arrange = (self) => [node({ shutdown: false }), watching, self]
      const { analytics, a, ready } = create({ fallback }, { arrange })
      if (when === 'later') await ready
      await everyone(analytics, (n) => analytics.dispatch({ type: 'signal', signal: { data: { n } } }))
      await ready
      await analytics.flush()
      expectOwn(a, watching)
      expect(a.filter(({ userId, properties }) => properties.as !== userId)).toEqual([])
    },
  )
})

test.each(['enrichment', 'after'])(
  'a call from an %s plugin keeps an opt-out in the options',
  async (type) => {
    const watching = witness()
    const { analytics } = await setup(
      { fallback: echo(type) },
      { arrange: (self) => [forgetful, watching, self] },
    )
    await analytics.track('Go', { n: 1 }, { context: { doNotTrack: true } })
    await analytics.scope({ userId: 'ann', context: { doNotTrack: true } }).track('Go', { n: 2 })
    await analytics.flush()
    expect(watching.seen).toEqual([1, 2].map((n) => ({ n, doNotTrack: true })))
  },
)

test('an id that a step has changed is changed once in the events that follow', async () => {
  const hash = { name: 'hash', trackStart: ({ payload }) => void (payload.userId = `#${payload.userId}`) }
  const { analytics, a } = await setup({ fallback: echo('enrichment') }, { arrange: (self) => [hash, self] })
  await analytics.scope({ userId: 'ann' }).track('Go')
  await analytics.flush()
  expect(a.map(({ userId }) => userId)).toEqual(['#ann', '#ann'])
})

describe('an id from a script', () => {
  async function run(code) {
    const app = await setup({ fallback: plugin(`track(e) { ${code} }`) })
    await app.analytics.identify('ann')
    await app.analytics.track('Go')
    await app.analytics.flush()
    return { ...app, sent: app.a.slice(1) }
  }

  test('becomes its text', async () => {
    const { sent } = await run(`e.userId = 42
      analytics.group({ toString: () => '65f0' })
      analytics.identify(9007199254740993n)
      analytics.identify({ plan: 'pro' })`)
    expect(sent).toMatchObject([
      { userId: '42' },
      { groupId: '65f0' },
      { userId: '9007199254740993' },
      { userId: '9007199254740993', traits: { plan: 'pro' } },
    ])
  })

  test('that has no faithful text costs only its call, and is reported', async () => {
    const { sent, errors, analytics } = await run(
      `analytics.identify(NaN, { email: 'other' }); analytics.group(2 ** 60); analytics.alias([])`,
    )
    expect(sent).toMatchObject([{ event: 'Go' }])
    expect(errors.map(({ message }) => /not made: (\w+): "\w+" must be/.exec(message)[1])).toEqual([
      'identify',
      'group',
      'alias',
    ])
    expect(analytics.user('traits')).toEqual({})
  })

  test('fails the event that it is put in, if it has none', async () => {
    const { sent, errors } = await run('e.userId = NaN')
    expect([sent, errors[0].message]).toEqual([[], expect.stringContaining('"userId" must be')])
  })
})

test("the next user's script finds no signal of the previous one", async () => {
  const fallback = `function processSignal() { analytics.track('Count', { n: signals.signalBuffer.length }) }`
  const { analytics, a } = await setup({ fallback })
  for (const user of ['ann', 'bob']) {
    await analytics.identify(user)
    analytics.dispatch({ type: 'signal', signal: { data: {} } })
    await analytics.flush()
  }
  expect(a.filter(({ event }) => event).map(({ properties }) => properties.n)).toEqual([1, 1])
})
