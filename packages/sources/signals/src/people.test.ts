import { consent } from '@x/consent'
import Analytics from '@x/core'
import { doNotTrack } from '@x/do-not-track'
import { node } from '@x/node'
import { recorder } from '@x/testing'
import { describe, expect, test } from 'vitest'
import { signals } from '.'

function setup(options = {}, others = []) {
  const vendor = recorder()
  const added = []
  const relayed = []
  const broadcasters = [{ added: (signal) => added.push(signal), relay: (batch) => relayed.push(...batch) }]
  const analytics = Analytics({ plugins: [...others, signals({ broadcasters, ...options }), vendor] })
  return { analytics, vendor, added, relayed, ...analytics.plugins.signals }
}
const eventsIn = (list) => list.map(({ data }) => data.rawEvent.event)

describe('on a server', () => {
  const cookie = (name, value) => `${name}=${encodeURIComponent(JSON.stringify(value))}`
  const choice = (analytics) => ({ cookie: cookie('__consent', { v: 1, categories: { analytics } }) })
  const inRequest = (analytics, headers, task) =>
    analytics.plugins.node.run(new Request('http://shop.test/', { headers }), task)

  describe.each([
    ['with the privacy plugins', () => [doNotTrack(), consent()]],
    ['without them', () => []],
  ])('%s', (_, privacy) => {
    test.each([{ 'sec-gpc': '1', ...choice(true) }, { dnt: '1', ...choice(true) }, choice(false)])(
      'nothing is broadcast for a request with %o, and its flush costs others nothing',
      async (headers) => {
        const { analytics, emit, added, relayed } = setup({}, [node({ shutdown: false }), ...privacy()])
        const refuse = () => (emit({}), analytics.track('Refused'), analytics.scope({ userId: 'u' }).page())
        await inRequest(analytics, headers, refuse)
        await inRequest(analytics, choice(true), () => analytics.track('Allowed'))
        await inRequest(analytics, headers, () => (refuse(), analytics.flush()))
        expect([eventsIn(added), eventsIn(relayed)]).toEqual([['Allowed'], ['Allowed']])
      },
    )
  })

  test("processSignal finds only its own person's signals, and its late events are theirs", async () => {
    const { analytics, vendor } = setup({
      async processSignal(signal, { analytics, signals }) {
        if (signal.data.rawEvent.event !== 'Paid') return
        const earlier = signals.filter(signal).map(({ data }) => data.rawEvent.properties.of)
        await null
        analytics.track('Derived', { earlier, as: analytics.userId })
      },
    })
    const replay = (userId, event) =>
      analytics.replay({
        type: 'track',
        event,
        userId,
        properties: { of: userId },
        context: { doNotTrack: true },
      })
    await analytics.track('Viewed', { of: 'visitor' })
    await Promise.all([replay('a', 'Viewed'), analytics.scope({ userId: 'b' }).track('Viewed', { of: 'b' })])
    await Promise.all([
      replay('a', 'Paid'),
      analytics.scope({ userId: 'b' }).track('Paid'),
      analytics.track('Paid'),
    ])
    await analytics.flush()
    expect(vendor.events.filter(({ event }) => event === 'Derived')).toMatchObject([
      { userId: 'a', properties: { earlier: ['a'], as: 'a' }, context: { doNotTrack: true } },
      { userId: 'b', properties: { earlier: ['b'], as: 'b' } },
      { userId: null, properties: { earlier: ['visitor'], as: null } },
    ])
  })
})

describe("the visitor's signals", () => {
  test('stay when the visitor signs in', async () => {
    const { analytics, emit, list } = setup({ sources: [] })
    emit({ n: 1 })
    await analytics.identify('a')
    expect(list()).toHaveLength(1)
  })

  test.each([
    ['another user signs in', (analytics) => analytics.identify('b')],
    ['storage names another user', (analytics) => analytics.storage.setItem('__user_id', 'b')],
    ['storage names no user', (analytics) => analytics.storage.removeItem('__user_id')],
    ['a reset', (analytics) => analytics.reset()],
  ])('are relayed and forgotten after %s', async (_, change) => {
    const { analytics, emit, list, relayed } = setup({ sources: [] })
    emit({ n: 1 })
    await analytics.identify('a')
    await change(analytics)
    emit({ n: 2 })
    expect([list(), relayed]).toMatchObject([[{ data: { n: 2 } }], [{ data: { n: 1 } }]])
  })

  test('end with a notice, for whoever keeps copies, before the next user has one', async () => {
    const { analytics } = setup()
    const heard = []
    for (const type of ['signal', 'signalsCleared']) analytics.on(type, () => heard.push(type))
    await analytics.identify('a')
    await analytics.identify('b')
    expect(heard).toEqual(['signal', 'signalsCleared', 'signal'])
  })

  test("are gone by the time that processSignal sees the next user's identify", async () => {
    const found = []
    const { analytics } = setup({
      processSignal: (signal, { signals }) => found.push(signals.filter(signal).length),
    })
    await analytics.identify('a')
    await analytics.track('Viewed')
    await analytics.identify('b')
    expect(found).toEqual([0, 1, 0])
  })
})
