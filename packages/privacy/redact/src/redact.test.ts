import Analytics, { CALLS } from '@x/core'
import { afterEach, expect, it, vi } from 'vitest'
import { redact, sha256 } from './index'

const EMAIL = 'ann@example.com'

afterEach(() => vi.restoreAllMocks())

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

it('fails an event with too much text, and says how to allow it', async () => {
  const analytics = Analytics({ plugins: [redact({ name: 'pii' }), sink('a')] })
  analytics.on('error', () => {})
  const { destinations } = await analytics.track('A', { file: 'a'.repeat(10_000_000) })
  expect(destinations.a).toMatchObject({
    status: 'failed',
    reason: expect.stringMatching(/^pii: .*"maxLength"/),
  })
})

function warningsFor(rules) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  redact({ rules })
  return warn.mock.calls.flat()
}

it.each([
  [[{ key: 'traits.email' }], 'Use "path"'],
  [[{ key: /^properties\.note/ }], 'Use "path"'],
  [[{ key: '*_name' }], 'Use a RegExp'],
  [[{ key: '/name/i' }], 'RegExp in quotes'],
  [[{ key: 'name, address' }], 'several names'],
  [[{ path: 'properties.user*' }], 'whole key'],
  [[{ path: 'traits.email ' }], 'stray space'],
  [[{ path: 'properties.items[*.note' }], 'can never match'],
  [[{ key: 'first_name', action: 'keep' }, { key: 'firstName' }], '"rules[1]" can never match: rules[0]'],
  [[{ key: 'email' }, { path: 'traits.email', action: sha256() }], 'rules[0] takes all'],
  [[{ path: 'traits.*' }, { path: 'traits.plan', action: 'keep' }], 'rules[0] takes all'],
  [[{ path: 'traits.home.city' }, { path: 'traits.home', action: 'keep' }], 'rules[1] takes all'],
  [[{ pattern: 'email' }, { pattern: 'email', action: sha256() }], 'rules[0] takes all'],
  [[{ key: 'a', actoin: 'remove' }], 'Did you mean "action"?'],
])('warns of the rules %j', (rules, message) =>
  expect(warningsFor(rules)).toEqual([expect.stringContaining(message)]),
)

it('takes sound rules without a warning', () => {
  const rules = [
    { path: 'traits.plan', action: 'keep' },
    { path: 'traits.*' },
    { path: 'properties.items[*].note' },
    { path: 'properties.**.note' },
    { key: 'user[email]' },
    { key: 'First Name' },
    { key: /firstName/ },
  ]
  expect(warningsFor(rules)).toEqual([])
})
