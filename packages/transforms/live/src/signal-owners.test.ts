import { node } from '@x/node'
import { signals } from '@x/signals'
import { describe, expect, test } from 'vitest'
import { create, plugin } from '../test/setup'

/** Answers each Paid with the `of` of all the signals that it can find. */
const ANSWERING = `function processSignal(signal) {
  if (signal.data.rawEvent.event !== 'Paid') return
  const found = signals.filter(signal).map(({ data }) => data.rawEvent.properties.of)
  analytics.track('Derived', { found, as: analytics.userId })
}`

const inRequest = (analytics, ids, task) => {
  const cookie = Object.entries(ids)
    .map(([name, id]) => `${name}=%22${id}%22`)
    .join('; ')
  return analytics.plugins.node.run(new Request('https://shop.test/', { headers: { cookie } }), task)
}

const WAYS = {
  requests: (analytics, id, event) =>
    inRequest(analytics, { __user_id: id }, () => analytics.track(event, { of: id })),
  scopes: (analytics, id, event) => analytics.scope({ userId: id }).track(event, { of: id }),
  'replayed events': (analytics, id, event) =>
    analytics.replay({ type: 'track', event, userId: id, properties: { of: id } }),
}

function server(fallback, options = {}) {
  const arrange = (self) => [node({ shutdown: false }), signals(), self]
  const app = create({ fallback, ...options }, { arrange })
  async function sent(name) {
    await app.analytics.flush()
    return app.a.filter(({ event }) => event === name).map(({ userId, properties }) => [userId, properties])
  }
  return { ...app, sent }
}

describe.each(Object.entries(WAYS))('with %s of several people', (_, track) => {
  test("processSignal finds only its own person's signals, and its events are theirs", async () => {
    const { analytics, sent } = server(ANSWERING)
    for (const event of ['Viewed', 'Paid']) {
      await analytics.track(event, { of: 'visitor' })
      await Promise.all(['ann', 'bob'].map((id) => track(analytics, id, event)))
    }
    expect(await sent('Derived')).toEqual([
      [null, { found: ['visitor'], as: null }],
      ['ann', { found: ['ann'], as: 'ann' }],
      ['bob', { found: ['bob'], as: 'bob' }],
    ])
  })

  test("a plugin finds only the signals of its event's person, those added by hand too", async () => {
    const { analytics, sent } = server(
      plugin(`track(e) {
        e.properties.found = signals.filter().map(({ data }) => data.component)
        signals.add(new InteractionSignal(e.userId))
      }`),
    )
    for (const event of ['Viewed', 'Paid']) for (const id of ['ann', 'bob']) await track(analytics, id, event)
    expect((await sent('Paid')).map(([, { found }]) => found)).toEqual([['ann'], ['bob']])
  })
})

test('a new script is given the earlier signals with their owners', async () => {
  const { analytics, sent, ready } = server('')
  await ready
  for (const id of ['ann', 'bob']) await WAYS.requests(analytics, id, 'Viewed')
  await analytics.plugins.live.load(ANSWERING)
  await WAYS.requests(analytics, 'ann', 'Paid')
  expect(await sent('Derived')).toEqual([['ann', { found: ['ann'], as: 'ann' }]])
})

test('one who signs in keeps their signals, and requests with no ids share none', async () => {
  const { analytics, sent } = server(ANSWERING)
  const track = (ids, event, of) => inRequest(analytics, ids, () => analytics.track(event, { of }))
  await track({ __anon_id: 'a' }, 'Viewed', 'ann')
  await track({}, 'Viewed', 'stranger')
  await track({}, 'Paid', 'another')
  await track({ __anon_id: 'a', __user_id: 'ann' }, 'Paid', 'ann')
  expect((await sent('Derived')).map(([, { found }]) => found)).toEqual([[], ['ann']])
})

test("a script that empties the buffer empties only its person's part, for good", async () => {
  const { analytics, sent } = server(ANSWERING.replace(/}$/, 'signals.signalBuffer = [] }'))
  for (const event of ['Viewed', 'Paid', 'Paid'])
    for (const id of ['ann', 'bob']) await WAYS.requests(analytics, id, event)
  expect((await sent('Derived')).map(([, { found }]) => found)).toEqual([['ann'], ['bob'], [], []])
})
