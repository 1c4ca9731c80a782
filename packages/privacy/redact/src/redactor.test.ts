import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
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
  it.each([
    'a',
    'a.',
    'a@',
    '1 ',
    '+1',
    'eyJ-',
    'a=',
    '%25',
    '%5B',
    '?a',
    '4111 ',
    '"',
    "a='",
    '://a:',
    'a[]',
  ])('finish on a long run of "%s"', (unit) => {
    expect(clean(`${unit.repeat(100_000)}& ann@example.com`)).toMatch(/ \[redacted]$/)
  })
})

describe('a key', () => {
  it.each(['APIToken', 'csrftoken', 'user.password', 'passwordConfirm', 'user[pwd]', 'ｐａｓｓｗｏｒｄ'])(
    'is private when spelt %s',
    (key) => expect(clean({ [key]: 'x' })).toEqual({ [key]: '[redacted]' }),
  )

  it('that is masked never takes the place of another', () => {
    expect(clean({ 'a@b.example': 1, '[redacted]': 2, 'c@d.example': 3 })).toEqual({
      '[redacted] 2': 1,
      '[redacted]': 2,
      '[redacted] 3': 3,
    })
  })

  it('may be given as the name beside a value', () => {
    const fields = (secret) => [
      { name: 'user', value: 'ann' },
      { value: secret, name: 'password' },
    ]
    expect(clean(fields('x'))).toEqual(fields('[redacted]'))
  })

  it('may be given as a type or a label, in data and in markup', () => {
    const fields = (secret) => [
      { name: 'login', type: 'password', value: secret },
      { field: 'cvv', oldValue: secret },
      { label: 'Phone number', answer: secret },
    ]
    const forms = (secret) => [
      fields(secret),
      JSON.stringify(fields(secret)),
      `<input type="text" name="pwd" value="${secret}"><input name="q" value="shoes">`,
    ]
    expect(clean(forms('5550104477'))).toEqual(forms('[redacted]'))
  })

  it('that is given as a name cannot switch redaction off', () => {
    const apply = redactor({ rules: [{ key: 'support', action: 'keep' }] })
    expect(apply({ type: 'support', value: 'a@b.example' }).value).toBe('[redacted]')
  })

  it("keeps a flag that is sent as text, unless a rule of the app's names it", () => {
    const data = { has_password: 'yes', url: '/?showPassword=false' }
    expect(clean(data)).toEqual(data)
    expect(redactor({ rules: [{ key: 'hasPassword' }] })(data).has_password).toBe('[redacted]')
  })

  it("is not a product's name beside its price", () => {
    const products = [
      { name: 'Cookie', value: 4.5 },
      { name: 'Android phone', value: '499.00' },
      { name: 'Pixel', type: 'phone', value: '499.00' },
    ]
    expect(clean([products, JSON.stringify(products)])).toEqual([products, JSON.stringify(products)])
  })

  it('of many digits and a letter is read without backtracking', () => {
    const data = { [`${'1'.repeat(70)}x`]: 'Usage: login <password> [host]' }
    expect(clean(data)).toEqual(data)
  })
})

describe('JSON in a string', () => {
  it('keeps its layout, its long numbers and its repeated keys', () => {
    const json = (secret) => `{ "id": 9007199254740993,\n  "cvv": ${secret}, "cvv": null, "price": 1.10 }`
    expect(clean(json('123'))).toBe(json('"[redacted]"'))
  })

  it('is redacted as the value itself would be', () => {
    const text = fc.constantFrom(
      'red',
      'ann@example.com',
      '/a?token=t&b=1',
      'say "hi"',
      '4111111111111111',
      '',
    )
    const key = fc.constantFrom('note', 'password', 'orderIds', 'user', 'mobile')
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        text,
        fc.boolean(),
        fc.nat(),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 3 }),
      ),
    }))
    fc.assert(
      fc.property(key, value, fc.nat(2), (key, value, indent) => {
        const data = { [key]: value }
        expect(JSON.parse(clean(JSON.stringify(data, null, indent)))).toEqual(clean(data))
      }),
      { seed: 1, numRuns: 300 },
    )
  })

  it("follows the app's rules, and gives an expression the whole text once", () => {
    const apply = redactor({
      rules: [
        { key: 'name', action: 'remove' },
        { key: 'support', action: 'keep' },
        { pattern: /(?<="badge":")\d+/, action: sha256() },
      ],
    })
    expect(apply('{"name":"Ann","support":"a@b.example","badge":"42"}')).toBe(
      `{"name":"","support":"a@b.example","badge":"${hex('42')}"}`,
    )
  })

  it('is masked whole below the sixth layer', () => {
    const wrapped = Array.from({ length: 9 }).reduce((inner) => JSON.stringify({ a: inner }), 'deep')
    expect(clean(wrapped)).not.toContain('deep')
  })
})

describe('a long text', () => {
  it('is refused before any search', () => {
    const action = vi.fn()
    const apply = redactor({ rules: [{ pattern: /a/, action }] })
    expect(() => apply('a'.repeat(10_000_000))).toThrow('redact: over 1000000 characters')
    expect(action).not.toHaveBeenCalled()
  })

  it('counts together with the others in its value, unless a rule names it', () => {
    const apply = redactor({ maxLength: 10, rules: [{ key: 'a', action: 'remove' }] })
    expect(() => apply(['123456', '123456'])).toThrow('raise "maxLength"')
    expect(apply({ a: 'x'.repeat(99), pwd: 'x'.repeat(99) })).toEqual({ pwd: '[redacted]' })
  })
})

describe('rules', () => {
  it.each(['items[*].note', 'items[].note', 'items[0].note', "items[0]['note']", 'items.note', '**.note'])(
    'match the path %s',
    (path) =>
      expect(redactor({ rules: [{ path }] })({ items: [{ note: 'x', sku: 's' }] })).toEqual({
        items: [{ note: '[redacted]', sku: 's' }],
      }),
  )

  it.each([
    [/firstName/, ['firstName', 'first_name', 'First Name']],
    [/^firstname$/i, ['firstName', 'first_name']],
    [/^X-Trace/, ['X-Trace-Id']],
    [/^api_user$/, ['APIUser', 'apiUser']],
    ['firstName', ['firstname', 'FIRST_NAME', 'user.first_name', 'user[firstName]']],
    ['caf\u00e9', ['cafe\u0301']],
  ])('match the key %s however it is spelt', (key, spellings) => {
    const data = (value) => Object.fromEntries(spellings.map((spelling) => [spelling, value]))
    expect(redactor({ rules: [{ key }] })(data('x'))).toEqual(data('[redacted]'))
  })

  it.each([
    ['_id', 'id'],
    ['name', 'filename'],
    [/^(?!order_total$)/, 'orderTotal'],
  ])('for the key %s leave %s alone', (key, other) =>
    expect(redactor({ rules: [{ key }] })({ [other]: 1 })).toEqual({ [other]: 1 }),
  )

  it('with a * in their path name one level, so a rule for a key below it still wins', () => {
    const apply = redactor({ rules: [{ path: 'items.*' }, { key: 'sku', action: 'keep' }] })
    expect(apply({ items: [{ sku: 's', note: 'x' }] })).toEqual({ items: [{ sku: 's', note: '[redacted]' }] })
  })

  it('for a pattern also apply where only the key gives the number away', () => {
    const apply = redactor({ rules: [{ pattern: 'phone', action: sha256() }] })
    expect(apply({ mobile: '9876543210' })).toEqual({ mobile: hex('9876543210') })
  })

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
