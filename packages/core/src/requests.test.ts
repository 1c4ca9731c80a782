// Requests from a plugin that has `scope` but no `enterScope`.
import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, test } from 'vitest'
import { deferred, recorder, setUp } from '../test/fixtures'

const settled = () => new Promise(setImmediate)

function serve(plugins) {
  const requests = new AsyncLocalStorage()
  return { requests, ...setUp([{ name: 'requests', scope: () => requests.getStore() }, ...plugins]) }
}

test.each([undefined, null])("a signal that a call gives as %s leaves the request's own", async (blank) => {
  const a = recorder('a')
  const { analytics, requests } = serve([a])
  const context = { globalPrivacyControl: true, consent: { categoryPreferences: { marketing: false } } }
  await requests.run({ userId: 'u', context }, () =>
    analytics.track('x', {}, { context: { globalPrivacyControl: blank, consent: blank } }),
  )
  expect(a.got[0].context).toEqual(context)
})

test("after an await, a hook's instance acts in its event's request, whichever request resumed it", async () => {
  const pause = deferred()
  const slow = {
    name: 'slow',
    trackStart: ({ payload }) => (payload.event === 'first' ? pause.promise : null),
  }
  const a = recorder('a')
  const follower = {
    name: 'follower',
    async track({ payload, instance }) {
      if (payload.event !== 'second') return
      await null
      instance.track('nested', {}, () => analytics.track('callback'))
      instance.scope({ userId: 'third' }).track('scoped')
      await settled()
      instance.reset()
    },
  }
  const { analytics, requests } = serve([slow, follower, a])
  const first = { userId: 'first', context: { consent: { categoryPreferences: { marketing: true } } } }
  const second = { userId: 'second' }
  requests.run(first, () => analytics.track('first'))
  const receipt = requests.run(second, () => analytics.track('second'))
  pause.resolve()
  await receipt
  expect(a.got.slice(2).map(({ event, userId, context }) => [event, userId, context?.consent])).toEqual([
    ['nested', 'second', undefined],
    ['scoped', 'third', undefined],
    ['callback', 'second', undefined],
  ])
  expect([first.userId, second.userId]).toEqual(['first', null])
})

test('a callback can start work for another user', async () => {
  const a = recorder('a')
  const { analytics, requests } = serve([a])
  await requests.run({ userId: 'buyer' }, () =>
    analytics.track('Bought', {}, () => {
      requests.run({ userId: 'seller' }, () => analytics.track('Sold'))
      analytics.track('Thanked')
    }),
  )
  expect(a.got.map(({ userId }) => userId)).toEqual(['buyer', 'seller', 'buyer'])
})
