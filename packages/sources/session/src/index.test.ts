import Analytics from '@x/core'
import { consent } from '@x/consent'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { session } from './index'

const START = 1_700_000_000_000
const MINUTE = 60_000

function open(plugins = [session()], items = new Map()) {
  const storage = {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
  const analytics = Analytics({ plugins, storage })
  const idAt = async (minutes) => {
    vi.setSystemTime(START + minutes * MINUTE)
    const id = (await analytics.track('E')).payload.context?.session?.id
    return id && (id - START) / MINUTE
  }
  return { analytics, items, idAt }
}

beforeEach(() => {
  vi.useFakeTimers({ now: START })
  vi.stubGlobal('window', new EventTarget())
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

it('lasts while events keep coming, and ends after the idle timeout', async () => {
  const { idAt, items } = open()
  expect([await idAt(1), await idAt(30), await idAt(59), await idAt(89)]).toEqual([1, 1, 1, 89])
  expect(items.get('__session')).toEqual({ v: 1, id: START + 89 * MINUTE, last: START + 89 * MINUTE })
})

it('goes on with the session that release 0.1 stored', async () => {
  const items = new Map([['__session', { v: 1, id: 1700000000000, last: 1700000000000 }]])
  expect(await open([session()], items).idAt(29)).toBe(0)
})

it('is kept alive, and ended, by another tab', async () => {
  const a = open()
  const b = open([session()], a.items)
  expect([await a.idAt(1), await b.idAt(25), await a.idAt(50)]).toEqual([1, 1, 1])
  await b.analytics.reset()
  expect(await a.idAt(51)).toBe(51)
})

it('starts anew when the clock is set back by more than the timeout', async () => {
  const { idAt } = open([session({ idleTimeout: 5 * MINUTE })])
  expect([await idAt(60), await idAt(58), await idAt(1)]).toEqual([60, 60, 1])
})

it('is not started or prolonged by id()', async () => {
  const { analytics, idAt } = open()
  expect(analytics.plugins.session.id()).toBeUndefined()
  await idAt(0)
  vi.advanceTimersByTime(20 * MINUTE)
  expect(analytics.plugins.session.id()).toBe(START)
  expect(await idAt(31)).toBe(31)
})

it('lives in memory before consent, is stored on a grant, and goes on withdrawal', async () => {
  const { analytics, items, idAt } = open([session(), consent()])
  expect([await idAt(1), await idAt(2), items.size]).toEqual([1, 1, 0])
  analytics.plugins.consent.set({ analytics: true })
  expect(items.get('__session').id).toBe(START + MINUTE)
  analytics.plugins.consent.set({ analytics: false })
  expect([items.has('__session'), analytics.plugins.session.id()]).toEqual([false, undefined])
})

it.each(['x', { v: 1, id: 'a', last: START }])('replaces the stored value %j', async (value) => {
  expect(await open([session()], new Map([['__session', value]])).idAt(1)).toBe(1)
})

it('leaves a newer format as it is, and keeps its own session in memory', async () => {
  const { idAt, items } = open([session()], new Map([['__session', { v: 2 }]]))
  expect([await idAt(1), await idAt(2), items.get('__session')]).toEqual([1, 1, { v: 2 }])
})

it('ends after 24 hours, however many events come', async () => {
  const { idAt } = open()
  const starts = new Set()
  for (let minute = 10; minute <= 26 * 60; minute += 10) starts.add(await idAt(minute))
  expect([...starts]).toEqual([10, 10 + 24 * 60])
})

it('lasts through a sign-in, and ends once when another user signs in, from their identify on', async () => {
  const a = open()
  const b = open([session()], a.items)
  await a.idAt(1)
  await a.analytics.identify('ada')
  expect([await a.idAt(2), await b.idAt(3)]).toEqual([1, 1])
  const { payload } = await a.analytics.identify('bob')
  expect([payload.context.session.id, await b.idAt(4), await a.idAt(5)]).toEqual([START + 3 * MINUTE, 3, 3])
})

it('stores what a server needs to tell whether it is still open', async () => {
  const { analytics, items } = open([session({ idleTimeout: MINUTE })])
  await analytics.identify('ada')
  expect(items.get('__session')).toEqual({ v: 1, id: START, last: START, idleTimeout: MINUTE, userId: 'ada' })
})

it('is not stored by a page that has not been shown', async () => {
  vi.stubGlobal('document', { prerendering: true })
  const { idAt, items } = open()
  expect([await idAt(1), items.has('__session')]).toEqual([1, false])
})

it('stamps all six calls, as a step too', async () => {
  const seen = []
  const record = ({ payload }) => void seen.push(payload.context.session)
  const sink = {
    name: 'a',
    track: record,
    page: record,
    identify: record,
    screen: record,
    group: record,
    alias: record,
  }
  const { analytics: a } = open([{ name: 'steps', to: () => true, plugins: [session()] }, sink])
  await Promise.all([a.track('E'), a.page(), a.identify('u'), a.screen('S'), a.group('g'), a.alias('v')])
  expect(seen).toEqual(Array(6).fill({ id: START }))
})

it("keeps no session on a server, and passes a request's own through", async () => {
  vi.unstubAllGlobals()
  const { analytics, items, idAt } = open()
  const { payload } = await analytics.scope({ userId: 'a', context: { session: { id: 7 } } }).track('E')
  expect([payload.context.session, await idAt(1), items.has('__session')]).toEqual([
    { id: 7 },
    undefined,
    false,
  ])
})

it.each([0, -1, NaN, '30'])('refuses the timeout %j', (timeout) => {
  expect(() => session({ idleTimeout: timeout })).toThrow(/session: "idleTimeout" must be a number/)
})

it('refuses an option that it does not know', () => {
  expect(() => session({ timeout: 1 })).toThrow('"timeout" must be one of')
})
