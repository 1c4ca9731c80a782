import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { faults } from '../test/rules'
import { eventLimits, toParams, USER_LIMITS } from './limits'

const LIMITS = eventLimits(100, 27)

function convert(data, limits = LIMITS) {
  const problems = []
  return { params: toParams(data, limits, (problem) => problems.push(problem)), problems }
}

describe('toParams', () => {
  it('makes names valid, with nothing to report', () => {
    expect(
      convert({
        'Order id': 1,
        '1st': 2,
        _a: 3,
        ga_x: 4,
        'gtag.x': 5,
        user_id: 6,
        send_to: 7,
        größe: 8,
        constructor: 'c',
      }),
    ).toEqual({
      params: {
        Order_id: 1,
        x_1st: 2,
        x__a: 3,
        x_ga_x: 4,
        gtag_x: 5,
        x_user_id: 6,
        x_send_to: 7,
        größe: 8,
        constructor: 'c',
      },
      problems: [],
    })
  })

  it('flattens objects, writes dates and lists as text, and keeps items a list', () => {
    const data = {
      cart: { total: 0, gift: false, note: null },
      at: new Date(0),
      tags: ['a', 1],
      items: [{ item_id: 'a', size: { eu: 4 } }],
    }
    expect(convert(data).params).toEqual({
      cart_total: 0,
      cart_gift: false,
      at: '1970-01-01T00:00:00.000Z',
      tags: '["a",1]',
      items: [{ item_id: 'a', size_eu: 4 }],
    })
  })

  it('reports what it cuts, and cuts no character in half', () => {
    expect(convert({ text: `${'a'.repeat(99)}😀` })).toEqual({
      params: { text: 'a'.repeat(99) },
      problems: ['"text" was cut to 100 characters'],
    })
  })

  it('reports what it leaves out', () => {
    const many = Object.fromEntries(Array.from({ length: 26 }, (_, i) => [`p${i}`, i]))
    expect(convert(many).problems).toEqual(['"p25" was left out, since the limit is 25'])
    expect(convert({ 'a b': 1, a_b: 2 })).toEqual({
      params: { a_b: 1 },
      problems: ['"a_b" was left out, since another key is "a_b" too'],
    })
  })

  it('cuts a list of items to 200', () => {
    const { params, problems } = convert({ items: Array(201).fill({ item_id: 'a' }) })
    expect([params.items.length, problems]).toEqual([200, ['"items" was cut to 200 entries']])
  })

  it.each(
    `cid customer_id customerid first_open_after_install first_open_time first_visit_time last_advertising_id_reset
    google_allow_ad_personalization_signals last_deep_link_referrer last_gclid lifetime_user_engagement
    non_personalized_ads session_id session_number sessionid sfmc_id sid uid user_id userid`.split(/\s+/),
  )('renames the reserved user property %s', (name) => {
    expect(convert({ [name]: 1 }, USER_LIMITS).params).toEqual({ [`x_${name}`.slice(0, 24)]: 1 })
  })

  it('gives GA nothing that it would discard', () => {
    const text = fc.string({ unit: 'grapheme', maxLength: 120, size: 'max' })
    const data = fc.dictionary(text, fc.oneof(text, fc.double(), fc.date(), fc.jsonValue({ maxDepth: 2 })), {
      maxKeys: 35,
      size: 'max',
    })
    fc.assert(
      fc.property(data, (data) => {
        expect(faults(convert(data).params)).toEqual([])
        expect(faults(convert(data, USER_LIMITS).params, 24, 36)).toEqual([])
      }),
      { seed: 4, numRuns: 100 },
    )
  })
})
