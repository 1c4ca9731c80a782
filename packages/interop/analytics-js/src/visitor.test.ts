// @vitest-environment happy-dom
import { consent } from '@x/consent'
import { beforeEach, expect, it } from 'vitest'
import { forgetVisitor, plugin, setUp, sink } from '../test/set-up'

beforeEach(forgetVisitor)

function leaveSegmentVisitor() {
  localStorage.setItem('ajs_anonymous_id', '"local"')
  localStorage.setItem('ajs_user_traits', '{"plan":"pro"}')
  document.cookie = 'ajs_anonymous_id=shared; path=/'
  document.cookie = 'ajs_user_id=12345678901234567890; path=/'
}

const adopted = { anonymousId: 'shared', userId: '12345678901234567890', traits: { plan: 'pro' } }

it('gives the instance the stored visitor, without an event', async () => {
  leaveSegmentVisitor()
  const seen = []
  const { instance } = setUp({ plugins: [{ name: 'spy', identifyStart: () => void seen.push('identify') }] })
  await instance.flush()
  expect([instance.user(), seen]).toEqual([adopted, []])
  expect(setUp().instance.user()).toEqual(adopted)
})

it('reads the quoted cookies of the older Analytics.js, and ignores damaged values', () => {
  document.cookie = 'ajs_anonymous_id=%22old%22; path=/'
  document.cookie = 'ajs_user_id=%E0%A4%A; path=/'
  localStorage.setItem('ajs_user_traits', '{"plan":')
  const { client } = setUp()
  expect([client.user().anonymousId(), client.user().id(), client.user().traits()]).toEqual(['old', null, {}])
})

it('reads the traits and group that release 0.1 stored, and does not take the ids over again', () => {
  const stored = {
    __ajs: '{"v":1}',
    __anon_id: '"a1"',
    __user_id: '"u1"',
    ajs_user_id: '"u1"',
    ajs_user_traits: '{"plan":"pro"}',
    ajs_group_id: '"g1"',
    ajs_group_properties: '{"seats":2}',
  }
  for (const [key, text] of Object.entries(stored)) localStorage.setItem(key, text)
  document.cookie = 'ajs_anonymous_id=older; path=/'
  const { client } = setUp()
  expect([client.user().anonymousId(), client.user().traits()]).toEqual(['a1', { plan: 'pro' }])
  expect([client.group().id(), client.group().traits()]).toEqual(['g1', { seats: 2 }])
})

it("does not let Segment's cookie undo a later change", () => {
  leaveSegmentVisitor()
  setUp().client.setAnonymousId('newer')
  expect(setUp().client.user().anonymousId()).toBe('newer')
  expect(localStorage.getItem('ajs_anonymous_id')).toBe('"newer"')
})

it.each(['client', 'instance'])("forgets the visitor everywhere on the %s's reset", async (who) => {
  leaveSegmentVisitor()
  const first = setUp()
  await first.client.group('g', { seats: 1 })
  await first[who].reset()
  expect(Object.keys(localStorage).filter((key) => key.startsWith('ajs_'))).toEqual([])
  expect(document.cookie).not.toMatch(/ajs_\w+=[^;]/)
  const { client } = setUp()
  expect([client.user().id(), client.user().traits(), client.group().id()]).toEqual([null, {}, null])
  expect(first.client.user().anonymousId()).toMatch(/^[\da-f-]{36}$/)
})

it("does not pass one user's traits to the next, whichever API names them", async () => {
  const { client, instance } = setUp()
  await client.identify('one', { email: 'one@example.com' })
  await instance.identify('two')
  expect((await client.identify({ plan: 'pro' })).event.traits).toEqual({ plan: 'pro' })
})

it('gives plugins remembered traits as the caller wrote them', async () => {
  const { client } = setUp()
  const a = sink('a')
  const hash = async (ctx) => void ctx.updateEvent('traits.email', `#${ctx.event.traits.email}`)
  await client.register(a, plugin('hash', 'enrichment', hash))
  await Promise.all([client.identify('u', { email: 'e' }), client.identify({ n: 1 })])
  await client.identify({ n: 2 })
  expect(a.got.map(({ traits }) => traits.email)).toEqual(['#e', '#e', '#e'])
})

it('writes nothing before consent, knows the visitor all the same, and erases on withdrawal', async () => {
  leaveSegmentVisitor()
  const before = { ...localStorage }
  const { client, instance } = setUp({
    plugins: [consent({ destinations: { a: ['analytics'] } }), { name: 'a', track() {} }],
  })
  await client.identify({ n: 1 })
  await client.group('g')
  expect({ ...localStorage }).toEqual(before)
  expect(instance.user()).toMatchObject(adopted)

  instance.plugins.consent.set({ analytics: true })
  await instance.flush()
  expect(localStorage.getItem('__anon_id')).toBe('"shared"')
  instance.plugins.consent.set({ analytics: false })
  await instance.flush()
  expect(JSON.stringify({ ...localStorage }) + document.cookie).not.toMatch(/shared|12345|plan/)
})

it('leaves only the choice when consent is withdrawn on a later page load', async () => {
  const first = setUp({ plugins: [consent()] })
  first.instance.plugins.consent.set({ analytics: true })
  await first.client.identify('u', { plan: 'pro' })
  await first.client.group('g', { seats: 1 })
  await first.instance.close()
  expect(Object.keys(localStorage)).toEqual(expect.arrayContaining(['__ajs', 'ajs_group_id']))

  const { instance } = setUp({ plugins: [consent()] })
  await instance.flush()
  instance.plugins.consent.set({ analytics: false })
  expect(Object.keys(localStorage)).toEqual(['__consent'])
})

it('erases what Analytics.js left when the first answer is a refusal', async () => {
  leaveSegmentVisitor()
  const { instance } = setUp({ plugins: [consent()] })
  await instance.flush()
  instance.plugins.consent.set({ analytics: false })
  expect(Object.keys(localStorage)).toEqual(['__consent'])
  expect(document.cookie).not.toMatch(/ajs_\w+=[^;]/)
})

it('sees the traits and the sign-out of another tab', async () => {
  const one = setUp().client
  await one.identify('u', { a: 1 })
  await one.group('g')
  const two = setUp().client
  await two.identify({ b: 2 })
  expect(one.user().traits()).toEqual({ a: 1, b: 2 })
  two.reset()
  expect(one.group().id()).toBeNull()
})

it('takes a BigInt or an id object as its text, wherever it takes an id', async () => {
  const { client } = setUp()
  const objectId = (hex) => ({ toString: () => hex })
  const sent = await Promise.all([
    client.identify(9007199254740993n, { a: 1 }),
    client.group(objectId('65f0'), { b: 2 }),
    client.alias(objectId('65f1'), 7n),
    client.track('One', {}, { userId: objectId('65f2'), anonymousId: 8n }),
  ])
  expect(sent.map(({ event }) => event)).toMatchObject([
    { userId: '9007199254740993', traits: { a: 1 } },
    { groupId: '65f0', traits: { b: 2 } },
    { userId: '65f1', previousId: '7' },
    { userId: '65f2', anonymousId: '8' },
  ])
  expect([client.user().id(1n), client.group().id(objectId('g'))]).toEqual(['1', 'g'])
})

it.each([[NaN], [2 ** 60], [true], [[1]], [new Date(0)]])(
  'refuses the id %s, and changes nothing',
  async (id) => {
    const { client, instance, errors } = setUp()
    await client.identify('ann', { plan: 'pro' })
    await client.group('g')
    const a = sink('a')
    await client.register(a)
    const before = JSON.stringify([instance.user(), { ...localStorage }])
    const answers = await Promise.all([
      client.identify(id, { email: 'other' }),
      client.group(id, { seats: 1 }),
      client.alias(id),
      client.track('One', {}, { userId: id }),
    ])
    client.user().id(id)
    client.user().identify(id, { email: 'other' })
    client.group().id(id)
    client.setAnonymousId(id)
    expect(answers.every((ctx) => ctx.failedDelivery())).toBe(true)
    expect(errors).toEqual(Array(8).fill(expect.stringContaining('must be text, a safe number')))
    expect([a.got, JSON.stringify([instance.user(), { ...localStorage }])]).toEqual([[], before])
  },
)

it.each([
  ['identify', ({ client }) => client.identify('bob')],
  ['user().id', ({ client }) => client.user().id('bob')],
  ['user().identify', ({ client }) => client.user().identify('bob')],
  ['user().logout', ({ client }) => client.user().logout()],
  ["the instance's identify", ({ instance }) => instance.identify('bob')],
])('leaves nothing of the previous user after %s', async (_, change) => {
  document.cookie = 'ajs_user_id=secret-id; path=/'
  const app = setUp()
  await app.client.identify({ email: 'secret-email' })
  await app.client.group('secret-group', { name: 'secret-name' })
  await change(app)
  expect([app.client.user().traits(), app.client.group().id(), app.client.group().traits()]).toEqual([
    {},
    null,
    {},
  ])
  expect(JSON.stringify([app.instance.user(), { ...localStorage }, document.cookie])).not.toContain('secret')
})

it("does not pass one group's traits to the next", () => {
  const group = setUp().client.group()
  group.identify('one', { seats: 1 })
  group.id('two')
  expect(group.traits()).toEqual({})
})
