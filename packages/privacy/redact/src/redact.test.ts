import Analytics, { CALLS } from '@x/core'
import { expect, it } from 'vitest'
import { redact, sha256 } from './index'

const EMAIL = 'ann@example.com'

function sink(name) {
  const seen = []
  return {
    name,
    seen,
    ...Object.fromEntries(CALLS.map((call) => [call, ({ payload }) => void seen.push(payload)])),
  }
}

it.each(['alone', 'as a step'])('leaves no email anywhere in any of the six calls, %s', async (how) => {
  const [a, b] = [sink('a'), sink('b')]
  const plugin =
    how === 'alone' ? redact() : { name: 'steps', to: (name) => name === 'a', plugins: [redact()] }
  const analytics = Analytics({ plugins: [plugin, a, b] })
  const data = { note: EMAIL }
  const options = { context: { page: { url: `/?u=${encodeURIComponent(EMAIL)}` } } }
  await analytics.track(`Mailed ${EMAIL}`, data, options)
  await analytics.page(data, options)
  await analytics.identify('u', data, options)
  await analytics.screen(EMAIL, data, options)
  await analytics.group('g', data, options)
  await analytics.alias('v', 'u', options)
  expect(a.seen).toHaveLength(6)
  expect(JSON.stringify(a.seen)).not.toContain('example.com')
  expect(JSON.stringify(b.seen).includes(EMAIL)).toBe(how !== 'alone')
  expect(data.note).toBe(EMAIL)
})

it("reaches the call's options, and leaves their switches as they are", async () => {
  const a = sink('a')
  const analytics = Analytics({ plugins: [redact({ rules: [{ key: 'email', action: 'remove' }] }), a] })
  const switches = { plugins: { email: false } }
  const optionsWith = (text) => ({
    ...switches,
    note: text,
    segmentFields: { category: text },
    integrations: { Email: false, Chat: { to: text } },
  })
  await analytics.track('A', {}, optionsWith(EMAIL))
  expect(a.seen[0].options).toEqual(optionsWith('[redacted]'))
})

it('changes an id only when a rule names it', async () => {
  const idAfter = async (rules) =>
    (await Analytics({ plugins: [redact({ rules })] }).identify(EMAIL)).payload.userId
  expect(await idAfter([])).toBe(EMAIL)
  expect(await idAfter([{ path: 'userId', action: sha256() }])).toBe(sha256()(EMAIL))
  expect(await idAfter([{ path: 'userId', action: 'remove' }])).toBeNull()
})

it('fails the event when an action throws', async () => {
  const action = () => {
    throw new Error('no key')
  }
  const analytics = Analytics({ plugins: [redact({ rules: [{ key: 'a', action }] }), sink('a')] })
  analytics.on('error', () => {})
  expect((await analytics.track('A', { a: 1 })).destinations.a.status).toBe('failed')
})

it('lends its rules through apply', () => {
  const analytics = Analytics({ plugins: [redact({ rules: [{ key: 'a' }] })] })
  expect(analytics.plugins.redact.apply({ a: 1, b: 2 })).toEqual({ a: '[redacted]', b: 2 })
})

it.each([
  [{ keys: ['a'] }, /"keys" must be one of/],
  [{ rules: { key: 'a' } }, /"rules" must be a list/],
  [{ rules: ['a'] }, /"rules\[0]" must be an object/],
  [{ rules: [{ key: 'a', pattern: 'email' }] }, /exactly one/],
  [{ rules: [{ key: ['a'] }] }, /key" must be a string/],
  [{ rules: [{ path: 'email' }] }, /traits.email/],
  [{ rules: [{ key: 'a', action: 'hash' }] }, /pass sha256\(\)/],
  [{ rules: [{ pattern: 'email', action: 'keep' }] }, /keep by key or path/],
])('refuses %j', (options, message) => expect(() => redact(options)).toThrow(message))
