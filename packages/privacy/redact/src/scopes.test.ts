import Analytics from '@x/core'
import { node } from '@x/node'
import { expect, it } from 'vitest'
import { redact, sha256 } from './index'

const EMAIL = 'ann@example.com'
const hash = sha256()
const BY_KEY = [{ key: 'email', action: hash }]

const open = (rules) => Analytics({ plugins: [redact({ rules })] })
const traitsIn = async (receipt) => (await receipt).payload.context.traits

it.each([
  ['a key', BY_KEY, { email: EMAIL, plan: 'pro' }],
  ['a nested key', BY_KEY, { contacts: [{ email: EMAIL, role: 'owner' }] }],
  ['a URL parameter', BY_KEY, { link: `/join?email=${EMAIL}` }],
  ['a pattern that is also found in a hash', [{ pattern: /\d+/, action: hash }], { badge: 'no. 42' }],
  ['a pattern that is also found in the mask', [{ pattern: /red\w+/ }], { team: 'redwood' }],
  ['the default masks', [], { note: EMAIL, password: 'hunter2', link: '/?token=abc' }],
  [
    'a path to each place',
    ['traits.email', 'context.traits.email'].map((path) => ({ path, action: sha256() })),
    { email: EMAIL },
  ],
])("gives a scope's later calls the traits that its identify had, under %s", async (_, rules, given) => {
  const scope = open(rules).scope({})
  const { traits } = (await scope.identify('u', given)).payload
  expect(traits).not.toEqual(given)
  for (const call of ['track', 'page', 'screen', 'group', 'identify', 'alias'])
    expect(await traitsIn(scope[call]('u'))).toEqual(traits)
})

it('hashes once in a request, also for a visitor who signs in later', async () => {
  const analytics = Analytics({ plugins: [node({ shutdown: false }), redact({ rules: BY_KEY })] })
  const traits = await analytics.plugins.node.run(new Request('http://shop.test/'), () => {
    void analytics.identify({ email: EMAIL })
    void analytics.identify('u')
    return traitsIn(analytics.track('A'))
  })
  expect(traits).toEqual({ email: hash(EMAIL) })
})

it('hashes once as a step for one destination, whose changes the scope does not keep', async () => {
  const seen = []
  const step = { name: 'steps', to: () => true, plugins: [redact({ rules: BY_KEY })] }
  const sink = { name: 'a', identify() {}, track: ({ payload }) => void seen.push(payload.context.traits) }
  const scope = Analytics({ plugins: [step, sink] }).scope({})
  await scope.identify('u', { email: EMAIL })
  await scope.track('A')
  expect(seen).toEqual([{ email: hash(EMAIL) }])
})

it("hashes the instance's stored traits once, and does not send them again", async () => {
  const analytics = open(BY_KEY)
  await analytics.identify('u', { email: EMAIL })
  const { payload } = await analytics.identify('u', { plan: 'pro' })
  expect([payload.traits, payload.context]).toEqual([{ plan: 'pro' }, undefined])
  expect(analytics.user('traits')).toEqual({ email: hash(EMAIL), plan: 'pro' })
})

it.each([
  ['as it was given', 'u', EMAIL],
  ['that only looks like a hash', 'u', 'a'.repeat(64)],
  ["that is another user's hash", 'v', hash(EMAIL)],
])('hashes a trait %s', async (_, userId, email) => {
  const analytics = open(BY_KEY)
  await analytics.scope({}).identify('u', { email: EMAIL })
  const scope = analytics.scope({ userId, traits: { email } })
  expect(await traitsIn(scope.track('A'))).toEqual({ email: hash(email) })
})

it.each([
  [{ path: 'traits.email', action: 'keep' }, { email: hash(EMAIL) }],
  [{ path: 'traits.email', action: (text) => text.toUpperCase() }, { email: hash(EMAIL) }],
  [{ path: 'context.traits.email' }, { email: '[redacted]' }],
  [{ path: 'context.traits.email', action: 'remove' }, {}],
])('still applies the rules for the context where %j makes them differ', async (rule, expected) => {
  const scope = open([rule, ...BY_KEY]).scope({})
  await scope.identify('u', { email: EMAIL })
  expect(await traitsIn(scope.track('A'))).toEqual(expected)
})

it('forgets an idle scope among many others, which costs a second hash, and keeps a busy one', async () => {
  const analytics = open(BY_KEY)
  const [idle, busy] = [analytics.scope({}), analytics.scope({})]
  await idle.identify('idle', { email: EMAIL })
  await busy.identify('busy', { email: EMAIL })
  for (let n = 0; n < 50; n++) {
    await analytics.scope({}).identify(`${n}`.padEnd(100_000), { email: EMAIL })
    await busy.track('A')
  }
  expect(await traitsIn(busy.track('A'))).toEqual({ email: hash(EMAIL) })
  expect(await traitsIn(idle.track('A'))).toEqual({ email: hash(hash(EMAIL)) })
})

it.each([
  ['another user signs in', (analytics) => analytics.identify('v')],
  ['a reset', (analytics) => analytics.reset()],
  [
    'storage names another user',
    (analytics) => (analytics.storage.setItem('__user_id', 'v'), analytics.page()),
  ],
])("forgets the visitor's traits after %s", async (_, leave) => {
  const analytics = open(BY_KEY)
  await analytics.identify({ email: EMAIL })
  await analytics.identify('u', { email: EMAIL })
  // Only a trait that the plugin remembers is not hashed again.
  const probe = analytics.scope({ ...analytics.user() })
  expect(await traitsIn(probe.track('A'))).toEqual({ email: hash(EMAIL) })
  await leave(analytics)
  expect(await traitsIn(probe.track('A'))).toEqual({ email: hash(hash(EMAIL)) })
})
