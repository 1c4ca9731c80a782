import { afterEach, expect, test, vi } from 'vitest'
import { memoryStorage, never, setUp } from '../../test/fixtures'
import * as kit from '.'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

test('`checkKeys` names an unknown key and the nearest known one, by throwing or by warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const known = ['to', 'apiHost', 'name']
  expect(() => kit.checkKeys('acme', { too: 1 }, known)).toThrow(
    'acme: "too" must be one of to, apiHost, name. Did you mean "to"?',
  )
  expect(() => kit.checkKeys('acme', { colour: 1 }, known)).toThrow(/name$/)
  kit.checkKeys('acme', { apihost: 'secret', name: 'a' }, known, 'warn')
  expect(warn.mock.calls).toEqual([
    ['[@x] acme: "apihost" must be one of to, apiHost, name. Did you mean "apiHost"?'],
  ])
})

test.each([
  ['nmae', 'name'],
  ['WRITEKEY', 'writeKey'],
  ['write_key', 'writeKey'],
  ['region', undefined],
])('the nearest to %s is %s', (word, expected) =>
  expect(kit.nearest(word, ['name', 'writeKey'])).toBe(expected),
)

test('`report` puts the plugin’s name before text, and passes an error on as it is', () => {
  const { analytics, errors } = setUp([])
  const cause = new Error('why')
  kit.report(analytics, 'acme', 'it failed', { cause, rid: 'r' })
  kit.report(analytics, 'acme', cause)
  expect(errors[0]).toMatchObject({ plugin: 'acme', rid: 'r', error: { message: 'acme: it failed', cause } })
  expect(errors[1].error).toBe(cause)
})

test('`mapDeep` renames, replaces and removes at any depth, in a copy', () => {
  const date = new Date(0)
  const data = { a: [1, null, { b: 2, date }], c: null }
  const mapper = {
    key: (key) => key.toUpperCase(),
    leaf: (value) => (typeof value === 'number' ? value * 10 : value),
    keep: (value) => value !== null,
  }
  expect(kit.mapDeep(data, mapper)).toEqual({ A: [10, { B: 20, DATE: date }] })
  expect(data.a).toHaveLength(3)
  expect(kit.mapDeep(JSON.parse('{"__proto__":{"polluted":1}}'), {}).polluted).toBeUndefined()
})

test('a versioned value is read in its own format only, and a newer one is never overwritten', () => {
  const storage = memoryStorage({ old: { v: 1, n: 1 }, newer: { v: 3, n: 3 } })
  expect(kit.readVersioned(storage, 'old', 2)).toBeUndefined()
  for (const key of ['old', 'newer']) kit.writeVersioned(storage, key, 2, { n: 2 })
  expect([kit.readVersioned(storage, 'old', 2), storage.items.newer]).toEqual([
    { v: 2, n: 2 },
    { v: 3, n: 3 },
  ])
})

test('`truncate` never ends in half a character', () => {
  expect([2, 3, 4].map((length) => kit.truncate('ab😀', length))).toEqual(['ab', 'ab', 'ab😀'])
})

test('a delay too long for `setTimeout` does not fire at once', async () => {
  const task = vi.fn()
  kit.startTimer(task, 2 ** 31)
  await new Promise((resolve) => setTimeout(resolve, 5))
  expect(task).not.toHaveBeenCalled()
})

test('a background timer is started in the root zone of zone.js', () => {
  const run = vi.fn((start) => start())
  vi.stubGlobal('Zone', { root: { run } })
  kit.startTimer(() => {}, 1)()
  kit.startTimer(() => {}, 1, { background: true })()
  expect(run).toHaveBeenCalledTimes(1)
})

test('`requestWithin` ends a request that ignores its signal, on time or when asked, and leaves no timer', async () => {
  vi.useFakeTimers()
  const signals = []
  const request = (signal) => (signals.push(signal), never())
  const outer = new AbortController()
  const ends = Promise.allSettled([
    kit.requestWithin(request, 100),
    kit.requestWithin(request, 9000, { signal: outer.signal }),
    kit.requestWithin(async () => 'reply', 9000),
  ])
  outer.abort(new Error('closed'))
  await vi.advanceTimersByTimeAsync(100)
  expect((await ends).map(({ reason, value }) => value ?? reason.message)).toEqual([
    'no answer within 100 ms',
    'closed',
    'reply',
  ])
  expect([signals.map(({ aborted }) => aborted), vi.getTimerCount()]).toEqual([[true, true], 0])
})

test('`whenShown` waits for a prerendered page to be shown', () => {
  const document = Object.assign(new EventTarget(), { prerendering: true })
  vi.stubGlobal('document', document)
  vi.stubGlobal('location', {})
  const [task, cancelled] = [vi.fn(), vi.fn()]
  kit.whenShown(task)
  kit.whenShown(cancelled)()
  expect(task).not.toHaveBeenCalled()
  document.dispatchEvent(new Event('prerenderingchange'))
  expect([task.mock.calls.length, cancelled.mock.calls.length]).toEqual([1, 0])
})
