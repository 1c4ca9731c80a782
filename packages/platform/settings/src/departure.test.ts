// @vitest-environment happy-dom
import { expect, it, vi } from 'vitest'
import { setUp } from '../test/set-up'

function failingOnce(sign) {
  return vi
    .fn(async () => Response.json({ from: 'server' }))
    .mockImplementationOnce(async () => {
      window.dispatchEvent(new Event(sign))
      throw new TypeError('Load failed')
    })
}

it.each([
  ['beforeunload', 'server'],
  ['click', 'server'],
  ['scroll', 'defaults'],
])('when the first download fails after %s, the first settings come from the %s', async (sign, from) => {
  const { analytics } = setUp({ fetch: failingOnce(sign), defaults: { from: 'defaults' }, timeout: 20_000 })
  expect(await analytics.plugins.settings.ready()).toEqual({ from })
})
