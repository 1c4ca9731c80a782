import { pipeline } from '@x/pipeline'
import { describe, expect, it, vi } from 'vitest'
import { names, setUp } from '../test/set-up'
import { score } from './actions'
import { filters, FqlError } from './index'

const withRule = (rule) => setUp(filters({ rules: [{ to: 'a', ...rule }] }))

describe('drop', () => {
  it('affects its own destination only, and the receipt names the rule', async () => {
    const { analytics, a, b } = withRule({ if: 'event = "Ping"', drop: true })
    const { destinations } = await analytics.track('Ping')
    await analytics.track('Paid')
    expect(destinations.a).toMatchObject({ status: 'dropped', by: 'filters', reason: 'dropped by rules[0]' })
    expect([names(a), names(b)]).toEqual([['Paid'], ['Ping', 'Paid']])
  })

  it('covers all six calls', async () => {
    const { analytics, a, b } = withRule({ drop: true })
    for (const call of ['track', 'page', 'identify', 'screen', 'group', 'alias']) await analytics[call]('x')
    expect([a.length, b.length]).toEqual([0, 6])
  })

  it("leaves a vendor's enricher at work when its delivery is dropped", async () => {
    const vendor = { name: 'v', trackStart: ({ payload }) => void (payload.properties.v = 1), track: vi.fn() }
    const { analytics, b } = setUp(filters({ rules: [{ to: 'v', drop: true }] }), vendor)
    await analytics.track('Paid')
    expect(vendor.track).not.toHaveBeenCalled()
    expect(b[0].properties).toEqual({ v: 1 })
  })

  it('works as a step of a pipeline, for its destinations', async () => {
    const step = filters({ rules: [{ to: '*', if: 'event = "Ping"', drop: true }] })
    const { analytics, a, b } = setUp(pipeline({ to: ['a'], plugins: [step] }))
    await Promise.all([analytics.track('Ping'), analytics.track('Paid')])
    expect([names(a), names(b)]).toEqual([['Paid'], ['Ping', 'Paid']])
  })
})

describe('properties', () => {
  const properties = { email: 'e', total: 1, card: { no: 4, brand: 'v' }, items: [{ sku: 's', cost: 2 }] }
  const { email, total, card, items } = properties

  it.each([
    [{ dropProperties: ['email', 'properties.card.no'] }, { total, card: { brand: 'v' }, items }],
    [{ dropProperties: ['items.cost'] }, { email, total, card, items: [{ sku: 's' }] }],
    [{ dropProperties: { properties: ['card', 'items'] } }, { email, total }],
    [{ dropProperties: ['properties'] }, {}],
    [{ allowProperties: ['total', 'properties.items.sku'] }, { total, items: [{ sku: 's' }] }],
    [{ allowProperties: ['card.brand', 'card'] }, { card }],
    [{ allowProperties: [] }, {}],
    [
      { allowProperties: ['total'], mapProperties: { 'properties.sum': { move: 'properties.total' } } },
      { sum: 1 },
    ],
  ])('%j leaves %j', async (rule, expected) => {
    const { analytics, a, b } = withRule(rule)
    await analytics.track('Paid', properties)
    expect(a[0]).toMatchObject({ event: 'Paid', meta: b[0].meta, anonymousId: b[0].anonymousId })
    expect(a[0].properties).toEqual(expected)
    expect(b[0].properties).toEqual(properties)
  })

  it('leaves no copy of a dropped value anywhere in the payload', async () => {
    const { analytics, a, b } = withRule({
      dropProperties: ['userId', 'email', 'name', 'category', 'context.ip'],
    })
    await analytics.identify('secret', { email: 'secret' }, { context: { ip: 'secret' } })
    await analytics.scope({ traits: { email: 'secret' } }).page({ name: 'secret', category: 'secret' })
    expect(b.map((payload) => JSON.stringify(payload).includes('secret'))).toEqual([true, true])
    expect(a.map((payload) => JSON.stringify(payload).includes('secret'))).toEqual([false, false])
  })

  it('moves a falsy value, swaps two values, and never writes to a prototype', async () => {
    const mapProperties = {
      'properties.x': { move: 'properties.y' },
      'properties.y': { move: 'properties.x' },
      'properties.count': { move: 'properties.zero' },
      'properties.constructor.prototype.polluted': { set: true },
    }
    const { analytics, a } = withRule({ mapProperties })
    await analytics.track('Paid', { x: 1, y: 2, zero: 0 })
    expect(a[0].properties).toEqual({ x: 2, y: 1, count: 0 })
    expect({}.polluted).toBeUndefined()
  })

  it('lets each rule see the changes of the one before', async () => {
    const rules = [
      { to: 'a', dropProperties: ['email'] },
      { to: 'a', if: 'properties.email != null', drop: true },
    ]
    const { analytics, a } = setUp(filters({ rules }))
    await analytics.track('Paid', { email })
    expect(a).toHaveLength(1)
  })
})

describe('sample', () => {
  it.each([
    ['user-1', 0.717011],
    ['abc', 0.921294],
    [42, 0.632092],
    [undefined, 0.217379],
  ])('scores %j by the MD5 of its JSON', (value, expected) => {
    expect(score(value)).toBeCloseTo(expected, 5)
  })

  it('keeps the same users each time, and a smaller sample within a larger', async () => {
    const rules = Object.entries({ a: 0.1, b: 0.5 }).map(([to, percent]) => ({
      to,
      sample: { percent, path: 'userId' },
    }))
    const { analytics, a, b } = setUp(filters({ rules }))
    for (let n = 0; n < 2000; n++) await analytics.scope({ userId: `u${n % 1000}` }).track('Seen')
    const [few, many] = [a, b].map((events) => new Set(events.map(({ userId }) => userId)))
    expect(a).toHaveLength(few.size * 2)
    expect(Math.abs(few.size - 100)).toBeLessThan(30)
    expect(Math.abs(many.size - 500)).toBeLessThan(50)
    expect([...few].filter((id) => !many.has(id))).toEqual([])
  })

  it('draws at random without a path', async () => {
    const { analytics, a } = withRule({ sample: 0.25 })
    for (const draw of [0.24, 0.25]) {
      const random = vi.spyOn(Math, 'random').mockReturnValue(draw)
      await analytics.track(`${draw}`)
      random.mockRestore()
    }
    expect(names(a)).toEqual(['0.24'])
  })
})

describe('mistakes', () => {
  it.each([
    [{ drop: true }, '"to" must be'],
    [{ to: 'a' }, 'it has no action'],
    [{ to: 'a', dropProperty: ['x'] }, '"dropProperty" is unknown'],
    [{ to: 'a', drop: ['email'] }, '"drop" must be true or false'],
    [{ to: 'a', sample: 10 }, '"sample" must be the fraction'],
    [{ to: 'a', sample: { percent: 0.1, by: 'userId' } }, '"sample" takes'],
    [{ to: 'a', dropProperties: 'email' }, '"dropProperties" must'],
    [{ to: 'a', mapProperties: { 'a.__proto__': { set: {} } } }, '"a.__proto__" cannot be'],
    [{ to: 'a', if: 'event =', drop: true }, 'FQL column 8: expected a value'],
  ])('refuses %j at creation', (rule, message) => {
    expect(() => filters({ rules: [rule] })).toThrow(`filters: rules[0]: ${message}`)
  })

  it('reports a destination that does not exist', async () => {
    const { analytics, errors } = withRule({ to: ['A', 'c'], drop: true })
    await new Promise((resolve) => analytics.ready(resolve))
    expect(errors).toEqual(['filters: rules[0] is for "c", but the destinations are: a, b'])
  })

  it('drops and reports an event on which a rule cannot be evaluated', async () => {
    const { analytics, a, b, errors } = withRule({
      if: 'match(event, properties.glob)',
      dropProperties: ['x'],
    })
    await analytics.track('Paid', { glob: '*'.repeat(10_001) })
    expect([a.length, b.length]).toEqual([0, 1])
    expect(errors).toEqual([expect.stringContaining('rules[0] failed on an event')])
  })
})

describe('setRules', () => {
  it('applies to the next event, and a bad list changes nothing', async () => {
    const { analytics, a, b } = withRule({ drop: true })
    const { setRules } = analytics.plugins.filters
    await analytics.track('One')
    setRules([{ to: 'b', drop: true }])
    const bad = () =>
      setRules([
        { to: 'a', drop: true },
        { to: 'a', if: 'x ~ 1', drop: true },
      ])
    expect(bad).toThrow(FqlError)
    expect(bad).toThrow(expect.objectContaining({ rule: 1, column: 3 }))
    await analytics.track('Two')
    expect([names(a), names(b)]).toEqual([['Two'], ['One']])
  })
})
