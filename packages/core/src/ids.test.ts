import { afterEach, expect, test, vi } from 'vitest'
import { fail, recorder, setUp } from '../test/fixtures'

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}$/

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

function messageIds(count) {
  const a = recorder('a')
  const { analytics } = setUp([a])
  for (let n = 0; n < count; n++) analytics.track('x')
  return a.got.map(({ meta }) => meta.rid)
}

function expectRandomUuids(ids) {
  expect(ids.filter((id) => !UUID.test(id))).toEqual([])
  expect(new Set(ids).size).toBe(ids.length)
  const digitsAt = (place) => new Set(ids.map((id) => id[place])).size
  expect([...ids[0]].filter((_, place) => digitsAt(place) === 16)).toHaveLength(30)
}

test('message ids are distinct UUIDs from `crypto`, across instances too', () => {
  vi.spyOn(Math, 'random').mockReturnValue(0)
  expectRandomUuids([...messageIds(1000), ...messageIds(1000)])
})

test('message ids are distinct UUIDs where there is no `crypto`', () => {
  vi.stubGlobal('crypto', undefined)
  expectRandomUuids(messageIds(2000))
})

test('where timers and random values are refused until a request, the instance starts at its first call', async () => {
  const initialize = vi.fn()
  const a = recorder('a', { initialize })
  vi.stubGlobal('setTimeout', fail)
  vi.stubGlobal('crypto', { getRandomValues: fail })
  const { analytics, errors } = setUp([a])
  await new Promise(setImmediate)
  expect(initialize).not.toHaveBeenCalled()

  vi.unstubAllGlobals()
  vi.spyOn(Math, 'random').mockReturnValue(0)
  await Promise.all([analytics.track('one'), analytics.track('two')])
  expect(a.events()).toEqual(['one', 'two'])
  expect(a.got[0].meta.rid).not.toBe(a.got[1].meta.rid)
  expect(errors).toEqual([])
})
