import Analytics from '@x/core'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { PlanError, schema } from '.'

function setUp(options, wrap = (plugin) => plugin) {
  const got = []
  const errors = []
  const take = ({ payload }) => void got.push(payload.properties ?? payload.traits)
  const vendor = { name: 'vendor', track: take, page: take, screen: take, identify: take, group: take }
  const analytics = Analytics({ plugins: [wrap(schema(options)), vendor, { name: 'other', track() {} }] })
  analytics.on('error', ({ payload }) => errors.push(payload.error))
  return { analytics, got, errors }
}

const libraries = {
  Zod: {
    order: z.object({
      id: z.string(),
      currency: z.string().default('EUR'),
      coupon: z.string().optional(),
      items: z.array(z.object({ sku: z.string(), price: z.number().optional() })).optional(),
      tags: z.array(z.string()).optional(),
    }),
    strict: z.strictObject({ id: z.string() }),
    loose: z.looseObject({ id: z.string() }),
    range: z.object({ from: z.number(), to: z.number() }).refine(({ from, to }) => from < to, 'backwards'),
    slow: z.object({ id: z.string().refine(async (id) => id === 'known', 'unknown id') }),
  },
  Valibot: {
    order: v.object({
      id: v.string(),
      currency: v.optional(v.string(), 'EUR'),
      coupon: v.optional(v.string()),
      items: v.optional(v.array(v.object({ sku: v.string(), price: v.optional(v.number()) }))),
      tags: v.optional(v.array(v.string())),
    }),
    strict: v.strictObject({ id: v.string() }),
    loose: v.looseObject({ id: v.string() }),
    range: v.pipe(
      v.object({ from: v.number(), to: v.number() }),
      v.check(({ from, to }) => from < to, 'backwards'),
    ),
    slow: v.objectAsync({
      id: v.pipeAsync(
        v.string(),
        v.checkAsync(async (id) => id === 'known', 'unknown id'),
      ),
    }),
  },
}

describe.each(Object.entries(libraries))('with %s', (_, events) => {
  it('sends a valid event as the output of its schema, and reports nothing', async () => {
    const { analytics, got, errors } = setUp({ events })
    await analytics.track('order', { id: 'o-1' })
    expect(got).toEqual([{ id: 'o-1', currency: 'EUR' }])
    expect(errors).toEqual([])
  })

  it('blocks an invalid event, and names the field in the receipt and in the report', async () => {
    const { analytics, got, errors } = setUp({ events })
    const { destinations } = await analytics.track('order', { id: 'o-1', items: [{ sku: 7 }] })
    expect(got).toEqual([])
    expect(destinations.vendor).toMatchObject({ status: 'dropped', by: 'schema' })
    expect(destinations.vendor.reason).toMatch(/^items\.0\.sku: /)
    expect(errors).toHaveLength(1)
    expect(errors[0]).toBeInstanceOf(PlanError)
    expect(errors[0].message).toMatch(/^"order" was blocked: items\.0\.sku: /)
    expect(errors[0]).toMatchObject({
      event: 'order',
      action: 'block',
      issues: [{ path: ['items', 0, 'sku'] }],
    })
  })

  it('lets an invalid event through as it is, with a warning', async () => {
    const { analytics, got, errors } = setUp({ events, onInvalid: 'warn' })
    await analytics.track('order', { id: 1 })
    expect(got).toEqual([{ id: 1 }])
    expect(errors).toMatchObject([{ action: 'warn', issues: [{ path: ['id'] }] }])
  })

  it('strips invalid fields and elements at any depth, and leaves the caller’s object alone', async () => {
    const { analytics, got, errors } = setUp({ events, onInvalid: 'strip' })
    const properties = { id: 'o-1', coupon: 5, items: [{ sku: 'a', price: '9' }], tags: [1, 'x', 2, 3, 'y'] }
    const before = structuredClone(properties)
    await analytics.track('order', properties)
    expect(got).toEqual([{ id: 'o-1', currency: 'EUR', items: [{ sku: 'a' }], tags: ['x', 'y'] }])
    expect(errors.map(({ action, issues }) => [action, issues.length])).toEqual([['strip', 5]])
    expect(properties).toEqual(before)
  })

  it('sends what is left when the stripped field was required', async () => {
    const { analytics, got, errors } = setUp({ events, onInvalid: 'strip' })
    await analytics.track('order', { id: 1, coupon: 'SPRING' })
    expect(got).toEqual([{ coupon: 'SPRING' }])
    expect(errors).toMatchObject([{ action: 'strip', issues: [{ path: ['id'] }] }])
  })

  it('names and strips each key that a strict object refuses', async () => {
    const { analytics, got, errors } = setUp({ events, onInvalid: 'strip' })
    await analytics.track('strict', { id: 'o-1', email: 'a@example.com', phone: '1' })
    expect(got).toEqual([{ id: 'o-1' }])
    expect(errors[0].issues.map(({ path }) => path)).toEqual([['email'], ['phone']])
  })

  it('blocks an event whose fault lies in no one field, even when told to strip', async () => {
    const { analytics, got, errors } = setUp({ events, onInvalid: 'strip' })
    await analytics.track('range', { from: 2, to: 1 })
    expect(got).toEqual([])
    expect(errors[0].message).toBe('"range" was blocked: backwards')
  })

  it.each([
    ['warn', { id: 'o-1', currency: 'EUR', items: [{ sku: 'a', note: 'n' }] }, 'was let through'],
    ['strip', { id: 'o-1', currency: 'EUR', items: [{ sku: 'a' }] }, 'was stripped'],
    ['block', { id: 'o-1', currency: 'EUR', items: [{ sku: 'a' }] }, 'was stripped'],
  ])('reports a field that the schema leaves out (onUnplanned: %s)', async (onUnplanned, sent, done) => {
    const { analytics, got, errors } = setUp({ events, onUnplanned })
    await analytics.track('order', { id: 'o-1', items: [{ sku: 'a', note: 'n' }] })
    expect(got).toEqual([sent])
    expect(errors.map(({ message }) => message)).toEqual([`"order" ${done}: items.0.note: not in the plan`])
  })

  it('keeps any field of a loose object without a word', async () => {
    const { analytics, got, errors } = setUp({ events, onUnplanned: 'block' })
    await analytics.track('loose', { id: 'o-1', more: true })
    expect([got, errors]).toEqual([[{ id: 'o-1', more: true }], []])
  })

  it('waits for an async schema, and keeps the order of calls', async () => {
    const { analytics, got } = setUp({ events })
    await Promise.all([
      analytics.track('slow', { id: 'known' }),
      analytics.track('slow', { id: 'other' }),
      analytics.track('strict', { id: 'last' }),
    ])
    expect(got).toEqual([{ id: 'known' }, { id: 'last' }])
  })

  it('sends a strict event no field that is unplanned or of the wrong type, whatever the input', async () => {
    const { analytics, got } = setUp({ events, onInvalid: 'strip' })
    const properties = fc.dictionary(fc.constantFrom('id', 'a', 'b', 'c'), fc.jsonValue({ maxDepth: 2 }))
    await fc.assert(
      fc.asyncProperty(properties, async (input) => {
        await analytics.track('strict', input)
        expect(got.pop()).toEqual(typeof input.id === 'string' ? { id: input.id } : {})
      }),
      { seed: 7 },
    )
  })
})

const { order, strict } = libraries.Zod

it.each([
  [undefined, [{ a: 1 }], 'was let through'],
  ['strip', [{}], 'was stripped'],
  ['block', [], 'was blocked'],
])('handles an unplanned event (onUnplanned: %s)', async (onUnplanned, sent, done) => {
  const { analytics, got, errors } = setUp({ events: { order }, onUnplanned })
  await analytics.track('constructor', { a: 1 })
  expect(got).toEqual(sent)
  expect(errors.map(({ message }) => message)).toEqual([`"constructor" ${done}: not in the plan`])
})

it.each([
  ['page', []],
  ['screen', ['Home']],
  ['identify', ['u-1']],
  ['group', ['g-1']],
])('checks %s only when the plan has a schema for it', async (call, first) => {
  const planned = setUp({ events: {}, [call]: strict })
  await planned.analytics[call](...first, { id: 1 })
  await planned.analytics[call](...first, { id: 'fine' })
  expect(planned.got).toEqual([{ id: 'fine' }])
  expect(planned.errors).toMatchObject([{ event: call, action: 'block' }])

  const free = setUp({ events: {}, onUnplanned: 'block' })
  await free.analytics[call](...first, { id: 1 })
  expect(free.got).toMatchObject([{ id: 1 }])
})

it('blocks only for the destinations of its pipeline', async () => {
  const wrap = (step) => ({ name: 'route', plugins: [step], to: (name) => name === 'vendor' })
  const { analytics } = setUp({ name: 'vendor-plan', events: { order } }, wrap)
  const { destinations } = await analytics.track('order', {})
  expect(destinations).toMatchObject({ vendor: { status: 'dropped' }, other: { status: 'accepted' } })
})

it('keeps a later hook from changing a default for the next event', async () => {
  const events = { tagged: v.object({ tags: v.optional(v.any(), []) }) }
  const { analytics, got } = setUp({ events })
  await analytics.add({ name: 'tag', trackStart: ({ payload }) => void payload.properties.tags.push('a') })
  await analytics.track('tagged')
  await analytics.track('tagged')
  expect(got).toEqual([{ tags: ['a'] }, { tags: ['a'] }])
})

it('blocks an event with more faults than it is worth stripping one at a time', async () => {
  const { analytics, got, errors } = setUp({ events: libraries.Valibot, onInvalid: 'strip' })
  await analytics.track('strict', { id: 'o-1', ...Array(500).fill(0) })
  expect(got).toEqual([])
  expect(errors[0].message).toMatch(/was blocked: .*; and 96 more$/)
})

it('fails the event when a schema gives something other than an object', async () => {
  const { analytics } = setUp({ events: { odd: z.object({}).transform(() => 'text') } })
  const { destinations } = await analytics.track('odd')
  expect(destinations.vendor).toMatchObject({ status: 'failed', by: 'schema' })
})

it.each([
  [undefined, 'schema: "events" must be an object of schemas'],
  [{ events: order }, 'schema: "events" must be an object of schemas'],
  [{ events: { Rated: { stars: z.number() } } }, `schema: "events['Rated']" must be a Standard Schema`],
  [{ name: 'plan', events: {}, identify: {} }, 'plan: "identify" must be a Standard Schema'],
  [
    { events: {}, onInvalide: 'warn' },
    /^schema: "onInvalide" must be one of events, page, .* Did you mean "onInvalid"/,
  ],
  [{ events: {}, onInvalid: 'drop' }, `"onInvalid" must be 'block', 'strip' or 'warn', not drop`],
])('refuses bad options at creation (%#)', (options, message) => {
  expect(() => schema(options)).toThrow(message)
})

it.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('finds the schema of a name saved as %s for an event named in %s', async (planForm, eventForm) => {
  const events = { ['Café Visited'.normalize(planForm)]: z.object({ table: z.number() }) }
  const analytics = Analytics({ plugins: [schema({ events }), { name: 'a', track() {} }] })
  analytics.on('error', () => {})
  const { destinations } = await analytics.track('Café Visited'.normalize(eventForm), { table: 'four' })
  expect(destinations.a).toMatchObject({ status: 'dropped', by: 'schema' })
})
