import { expect, it } from 'vitest'
import { requestScope } from './request'

const scopeWith = (cookie, headers) => requestScope({ headers: { cookie, ...headers } })
const session = (fields) =>
  `__user_id=u; __session=${encodeURIComponent(JSON.stringify({ v: 1, id: 7, last: Date.now(), ...fields }))}`

it.each([
  ['%22u-1%22', 'u-1'],
  ['u-1', 'u-1'],
  ['9007199254740993', '9007199254740993'],
  ['undefined', null],
  ['%7B%7D', null],
])('reads the id cookie %s as %s', (value, id) => expect(scopeWith(`__user_id=${value}`).userId).toBe(id))

it.each([
  ['an open session', {}, { id: 7 }],
  ['the user’s own session', { userId: 'u' }, { id: 7 }],
  ['no session of another user', { userId: 'other' }, undefined],
  ['no session that has been idle too long', { last: Date.now() - 120_000, idleTimeout: 60_000 }, undefined],
  ['no session in a newer format', { v: 2 }, undefined],
])('takes %s', (_, fields, expected) => expect(scopeWith(session(fields)).context.session).toEqual(expected))

it('reads Client Hints, and keeps the cookies out of the context', () => {
  const hints = {
    'sec-ch-ua': '"Chromium";v="126"',
    'sec-ch-ua-mobile': '?1',
    'sec-ch-ua-platform': '"Android"',
  }
  const { context, cookies } = scopeWith('_ga=1', hints)
  expect(cookies).toBe('_ga=1')
  expect(context).toEqual({
    userAgentData: { brands: [{ brand: 'Chromium', version: '126' }], mobile: true, platform: 'Android' },
  })
})
