import Analytics from '@x/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fromSegmentEvent, toSegmentEvent } from './index'

const meta = { rid: 'r-1', ts: Date.UTC(2024, 0, 2, 3, 4, 5, 6) }
const base = { type: 'trackStart', event: 'Paid', options: {}, userId: 'u', anonymousId: null, meta }

describe('toSegmentEvent', () => {
  it('gives the fields of the spec and leaves out a missing id', () => {
    expect(toSegmentEvent({ ...base, properties: { total: 5 } })).toStrictEqual({
      type: 'track',
      event: 'Paid',
      userId: 'u',
      messageId: 'r-1',
      timestamp: '2024-01-02T03:04:05.006Z',
      properties: { total: 5 },
    })
  })

  it.each(['group', 'groupStart', 'groupEnd', 'group:webhook'])('reads the call from %s', (type) => {
    expect(toSegmentEvent({ ...base, type }).type).toBe('group')
  })

  it('takes the name and category of a page, and of no other call, from its properties', () => {
    const properties = { name: 'Pricing', category: 'Docs' }
    expect(toSegmentEvent({ ...base, type: 'page', properties })).toMatchObject(properties)
    expect(toSegmentEvent({ ...base, properties })).not.toHaveProperty('category')
  })

  it('passes on `options.integrations` but not the local `options.plugins`', () => {
    const options = { plugins: { all: false }, integrations: { Mixpanel: false } }
    expect(toSegmentEvent({ ...base, options }).integrations).toEqual({ Mixpanel: false })
  })
})

describe('fromSegmentEvent', () => {
  it('removes what the event no longer has, and leaves the base as it was', () => {
    const payload = Object.freeze({ ...base, context: { ip: '1' }, options: { integrations: { A: true } } })
    expect(fromSegmentEvent({ type: 'track', event: 'Paid' }, payload)).toStrictEqual({
      ...base,
      userId: null,
    })
  })

  it('gives a bare event an id and a time', () => {
    const payload = fromSegmentEvent({ type: 'track', event: 'Paid', timestamp: 'never' })
    expect(payload.meta.rid).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
    expect(payload.meta.ts).toBeGreaterThan(meta.ts)
  })
})

describe('a round trip', () => {
  it('returns the payload of each of the six calls', async () => {
    const analytics = Analytics({})
    const options = { plugins: { a: false }, integrations: { B: false }, context: { ip: '1' }, own: 1 }
    const receipts = await Promise.all([
      analytics.track('Paid', { at: new Date(0) }, options),
      analytics.page({ name: 'Home', category: 'Shop' }, options),
      analytics.identify('u', { plan: 'pro' }, options),
      analytics.screen('Cart', { items: 2 }, options),
      analytics.group('g', { seats: 3 }, options),
      analytics.alias('v', 'u', options),
    ])
    for (const { payload } of receipts) {
      expect(fromSegmentEvent(toSegmentEvent(payload), payload)).toStrictEqual(payload)
    }
  })

  it('returns any event, with the fields that a payload has no place for', () => {
    const word = fc.constantFrom('', 'a', 'b')
    const data = fc.dictionary(fc.constantFrom('name', 'category', 'x'), fc.oneof(word, fc.jsonValue()))
    const events = fc.record(
      {
        type: fc.constantFrom('track', 'page', 'identify', 'screen', 'group', 'alias'),
        messageId: fc.uuid(),
        timestamp: fc.date({ noInvalidDate: true }).map((date) => date.toISOString()),
        ...{ userId: word, anonymousId: word, event: word, name: word, category: word, groupId: word },
        ...{ previousId: word, properties: data, traits: data, context: data, integrations: data },
        ...{ _metadata: data, meta: data, options: data },
      },
      { requiredKeys: ['type', 'messageId', 'timestamp'] },
    )
    fc.assert(
      fc.property(events, events, (event, other) => {
        expect(toSegmentEvent(fromSegmentEvent(event))).toEqual(event)
        expect(toSegmentEvent(fromSegmentEvent(event, fromSegmentEvent(other)))).toEqual(event)
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})
