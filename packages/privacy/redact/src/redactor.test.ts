import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { redactor, sha256 } from './index'

const clean = redactor()
const hex = (text: string) => createHash('sha256').update(text).digest('hex')

describe('the default rules', () => {
  it.each([
    'ann.lee+shop@example.co.uk',
    'zoë@bücher.example',
    '+44 20 7946 0958',
    '+14155552671',
    '(415) 555-2671',
    '1-415-555-2671',
    '415.555.2671',
    '4111111111111111',
    '5555 5555 5555 4444',
    '3782-822463-10005',
    'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl',
    'Bearer 0123456789abcdef0123',
    `sk_test_${'a1'.repeat(12)}`,
  ])('mask %s in text, and in a URL however it is encoded', (secret) => {
    expect(clean(`before ${secret} after`)).toBe('before [redacted] after')
    const once = encodeURIComponent(secret)
    for (const encoded of [
      once,
      encodeURIComponent(once),
      new URLSearchParams({ q: secret }).toString().slice(2),
    ]) {
      const { searchParams } = new URL(clean(`https://shop.example/?q=${encoded}&page=2`))
      expect(decodeURIComponent(searchParams.get('q')!)).toBe('[redacted]')
      expect(searchParams.get('page')).toBe('2')
    }
  })

  it.each([
    'ORD-2024-000123',
    '112-1234567-1234567',
    '4111111111111112',
    '1734567890123',
    '$1,299.00',
    '+1000000.00',
    '0.4111111111111111',
    '2026-12-18T22:51:06.000+01:00',
    '18.12.2026',
    '192.168.100.1',
    '123e4567-e89b-42d3-a456-426614174000',
    '/img/logo@2x.png',
    'react@18.2.0',
    'https://shop.example/caf%C3%A9?q=red+shoes&off=50%&next=%2Fcart',
  ])('leave %s alone', (text) => expect(clean(text)).toBe(text))

  it('leave numbers, dates, flags and ids that happen to look like a card alone', () => {
    const data = {
      price: 19.99,
      at: new Date(0),
      hasPassword: true,
      orderId: '4111111111111111',
      phone: null,
      iphone: 3,
    }
    expect(clean(data)).toEqual(data)
  })

  it('mask a card given as a number, an email used as a key, and everything under a private key', () => {
    expect(
      clean({ n: 4111111111111111, 'a@b.example': 1, accessToken: { parts: ['x'] }, 'X-Api-Key': 'k' }),
    ).toEqual({
      n: '[redacted]',
      '[redacted]': 1,
      accessToken: { parts: ['[redacted]'] },
      'X-Api-Key': '[redacted]',
    })
  })

  it('mask private parameters in queries, fragments and nested URLs', () => {
    expect(clean('/a?password=x?y%26z&b=1#access_token=t')).toBe(
      '/a?password=[redacted]&b=1#access_token=[redacted]',
    )
    expect(clean('/a?next=/b?token=t')).toBe('/a?next=/b?token=[redacted]')
    expect(decodeURIComponent(clean('/a?next=%2Fb%3Ftoken%3Dt%26c%3D1'))).toBe(
      '/a?next=/b?token=[redacted]&c=1',
    )
  })

  it('find an encoded email ahead of a private parameter', () =>
    expect(clean('/u/ann%40example.com?access_token=t')).toBe('/u/%5Bredacted%5D?access_token=[redacted]'))

  it.each(['user[password]', 'user%5Bpassword%5D', 'a%5bb%5d%5btoken%5d'])(
    'mask the form field %s',
    (field) =>
      expect(clean(`/in?${field}=hunter2&user[plan]=pro`)).toBe(`/in?${field}=[redacted]&user[plan]=pro`),
  )

  it('find an email beside a malformed escape', () =>
    expect(clean('%E0%-ann%40example.com')).not.toContain('example'))

  it('find an encoded email beside half an emoji', () =>
    expect(clean('\ud83dann%40example.com')).toBe('%5Bredacted%5D'))

  it('let no email through, wherever it stands', () => {
    const around = fc.string().map((text) => text.replaceAll('@', ''))
    fc.assert(
      fc.property(around, around, fc.boolean(), (before, after, encode) => {
        const text = `${before} ann@example.com ${after}`
        expect(clean(encode ? encodeURIComponent(text) : text)).not.toContain('example.com')
      }),
      { seed: 1, numRuns: 500 },
    )
  })

  // At this length a quadratic search would take minutes.
  it.each(['a', 'a.', 'a@', '1 ', '+1', 'eyJ-', 'a=', '%25', '%5B', '?a', '4111 '])(
    'finish on a long run of "%s"',
    (unit) => {
      expect(clean(`${unit.repeat(100_000)}& ann@example.com`)).toMatch(/ \[redacted]$/)
    },
  )
})

describe('rules', () => {
  it('remove, mask, keep and hash by key, path and pattern', () => {
    const apply = redactor({
      rules: [
        { key: 'firstName', action: 'remove' },
        { key: /^addr/g },
        { path: 'items.*.note', action: 'remove' },
        { path: 'contact', action: 'keep' },
        { pattern: 'email', action: sha256() },
        { pattern: /emp-\d+/i },
      ],
    })
    expect(
      apply({
        first_name: 'Ann',
        address1: 'a',
        address2: 'b',
        note: 'EMP-1 and emp-2',
        items: [{ note: 'x', sku: 's' }],
        contact: 'ann@example.com',
        url: '/?u=Ann%40example.com&first_name=Ann',
      }),
    ).toEqual({
      address1: '[redacted]',
      address2: '[redacted]',
      note: '[redacted] and [redacted]',
      items: [{ sku: 's' }],
      contact: 'ann@example.com',
      url: `/?u=${hex('ann@example.com')}&first_name=`,
    })
  })

  it('stand alone when the defaults are off', () => {
    const apply = redactor({ defaults: false, rules: [{ key: 'a' }] })
    expect(apply({ a: 1, password: 'a@b.example' })).toEqual({ a: '[redacted]', password: 'a@b.example' })
  })

  it('replace a zero too', () => {
    expect(redactor({ rules: [{ key: 'salary' }] })({ salary: 0 })).toEqual({ salary: '[redacted]' })
  })

  it('are refused when they name no known pattern', () => {
    expect(() => redactor({ rules: [{ pattern: 'emails' }] })).toThrow(/one of email,token/)
  })
})

it('hashes as node:crypto does', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 200 }), fc.string(), (text, salt) => {
      expect(sha256({ salt })(text)).toBe(hex(salt + text.trim().toLowerCase()))
    }),
    { seed: 1 },
  )
})

it('copies frozen, cyclic and odd values without polluting', () => {
  const value = JSON.parse('{"__proto__":{"a":"a@b.example"}}')
  Object.assign(value, { self: value, url: new URL('https://a.example/?token=t'), big: 1n })
  const copy = clean(Object.freeze(value))
  expect(copy).toMatchObject({ self: '[redacted]', url: 'https://a.example/?token=[redacted]', big: 1n })
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype)
})
