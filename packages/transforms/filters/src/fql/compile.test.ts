import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { compileFql, FqlError } from '../index'

const event = {
  type: 'track',
  event: 'Order Completed',
  context: { app: { version: '2.10' } },
  properties: {
    total: 25.5,
    paid: true,
    coupon: null,
    tags: ['new', 'gift'],
    ids: [1],
    items: [{ sku: 'a-1' }],
    'unit price': 3,
    'a.b': 4,
    city: 'Köln €😀',
    at: new Date(0),
    glob: 'Order*',
    code: ['lowercase', 'type'],
  },
}

function errorOf(expression: string) {
  try {
    compileFql(expression)
  } catch (error) {
    return error
  }
}

describe('conditions', () => {
  it.each([
    'all',
    `event = 'Order Completed' and type = "track"`,
    'properties.total > 25 and properties.total <= +25.5 and properties.total >= -1 and .5 < 1',
    'properties.total != "25.5"',
    'properties.paid',
    '!properties.missing',
    'true or false and false',
    '!(type in ["page", "screen"])',
    'properties.unit\\ price = 3 and properties.a\\.b = 4',
    'properties.items.0.sku = "a-1"',
    'type in [event, type]',
    'null in [null] and [] = []',
    'match(event, properties.glob)',
    'match(properties.at, "1970-*")',
    'properties.constructor = null and __proto__ = null and event.length = null',
    'semver(context.app.version, ">", "2.9.1") and semver("1", "=", "1.0.0")',
    'uppercase(type) = "TRACK" and titlecase("big day") = "Big Day"',
    'snakecase(event) = "Order_Completed" and kebabcase(event) = "Order-Completed"',
    'number("1.5") = 1.5 and number("") = null and string(5) = "5" and string(null) = ""',
    'bool("yes") and !bool("false") and !bool(0) and !bool([]) and !bool(null)',
    'lowercase(userId) = null',
    '\n\ttype\n=\n"track"\n',
  ])('%j holds', (expression) => {
    expect(compileFql(expression)(event)).toBe(true)
  })

  it.each([
    'event',
    'lowercase(event)',
    '(true or false) and false',
    'properties.total = "25.5"',
    '"b" > "a"',
    'properties.missing < 1',
    'contains(event, "order")',
    'contains(userId, "")',
    'contains(properties.tags, "new")',
    'match(userId, "*")',
    '"O" in event',
    'semver("x", "!=", "1")',
    'length(properties.total) >= 0',
  ])('%j does not', (expression) => {
    expect(compileFql(expression)(event)).toBe(false)
  })

  it.each([
    'userId = null',
    'length(userId) < 1',
    'length(properties.city) = 13',
    'typeof(properties.paid) = "bool" and typeof(properties.tags) = "list" and typeof(userId) = "null"',
    '"gift" in properties.tags and !("gift" in properties.missing)',
    'properties.ids = [1]',
    'contains(lowercase(event), "order") and match(lowercase(event), "o*") and uppercase(type) in ["TRACK"]',
    'properties.code != "track"',
  ])("%j holds, as Segment's docs say and tsub does not", (expression) => {
    expect(compileFql(expression)(event)).toBe(true)
  })
})

describe('globs', () => {
  const match = (text, glob) => compileFql('match(text, glob)')({ text, glob })

  it.each([
    ['a/b/c', 'a*c', true],
    ['', '**', true],
    ['abc', 'ab', false],
    ['😀', '?', true],
    ['b', '[^a]', true],
    ['-', '[a\\-z]', true],
    ['m', '[a\\-z]', false],
    ['axb', 'a\\*b', false],
    ['a\nb', 'a?b', true],
    ['a', '[a', false],
    ['^', '[^]', false],
    ['a\\', 'a\\', false],
  ])('%j against %j is %s', (text, glob, expected) => {
    expect(match(text, glob)).toBe(expected)
  })

  it('finishes on a pattern that would take a backtracking matcher for ever', () => {
    expect(match('a'.repeat(5000), `${'*a'.repeat(200)}b`)).toBe(false)
  })
})

describe('syntax errors', () => {
  it.each([
    ['', 1, 'a value, a path or a function'],
    ['event = ', 9, 'a value, a path or a function'],
    ['event == "a"', 8, 'a value, a path or a function'],
    ['event = "a', 9, 'a closing " for this string'],
    ['event = “a”', 9, 'a value, a path or a function'],
    ['a = 1 AND b = 2', 7, 'an operator, `and`, `or` or the end'],
    ['a = 1 and and', 11, 'a value, a path or a function'],
    ['(a = 1', 7, 'an operator or `)`'],
    ['a in [1, 2', 11, '`,` or `]`'],
    ['a in "b"', 6, 'a list or a path'],
    ['1 < a < 3', 7, '`and` or `or` between two comparisons'],
    ['a = 1.2.3', 5, 'a number, or text in quotes'],
    ['a..b', 1, 'a key after each dot'],
    ['properties.größe = 1', 14, expect.stringContaining('a backslash')],
    ['a and contains(b)', 7, '2 arguments for contains'],
    ['constructor(a)', 1, expect.stringContaining('one of contains, match')],
    [`${'('.repeat(5000)}a`, 66, 'at most 64 levels of nesting'],
    [`${'!'.repeat(65)}a`, 66, 'at most 64 levels of nesting'],
    [`a = "${'x'.repeat(10_000)}"`, 10_001, 'at most 10000 characters'],
  ])('case %# gives the column and what was expected', (expression, column, expected) => {
    const error = errorOf(expression)
    expect(error).toBeInstanceOf(FqlError)
    expect(error).toMatchObject({ column, expected, expression })
    expect(error.message).toContain(`column ${column}: expected ${error.expected}`)
  })

  it('takes the deepest nesting allowed, and a long flat condition', () => {
    expect(compileFql(`${'('.repeat(64)}true${')'.repeat(64)}`)({})).toBe(true)
    expect(compileFql(`${'a or '.repeat(1900)}true`)({})).toBe(true)
  })

  it('meets any text with a predicate or with a column inside it', () => {
    const pieces = [...'()[]!=<>,."\'\\ -+1aé\n😀', ' and ', ' or ', ' in ', 'match', 'length', 'null']
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }), (text) => {
        const error = errorOf(text)
        if (!error) return void expect(compileFql(text)(event)).toBeTypeOf('boolean')
        expect(error).toBeInstanceOf(FqlError)
        expect(error.column).toBeGreaterThan(0)
        expect(error.column).toBeLessThanOrEqual(text.length + 1)
      }),
      { seed: 4, numRuns: 5000 },
    )
  })

  it('reaches any key once it is escaped', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', minLength: 1 }), (key) => {
        const path = key.replace(/[^\w-]/gu, '\\$&')
        expect(compileFql(`properties.${path} = 1`)({ properties: { [key]: 1 } })).toBe(true)
      }),
      { seed: 5, numRuns: 500 },
    )
  })
})
