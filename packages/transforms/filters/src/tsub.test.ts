// Compares with Segment's evaluator, on the part of the language where it keeps to Segment's docs.
import { matches, transform } from '@segment/tsub'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compileFql } from './index'
import { compileRemote } from './remote'

const word = fc.string({ unit: fc.constantFrom(...'abB-'), maxLength: 3 })
const scalar = fc.oneof(word, fc.integer({ min: -2, max: 2 }), fc.boolean())
const events = fc.record({
  event: word,
  properties: fc.record({ a: scalar, b: scalar, deep: fc.record({ c: scalar }) }, { requiredKeys: [] }),
})

/** Each generated expression is its text, its IR and how tightly it binds. */
const term = (text, ir, rank = 3) => ({ text, ir, rank })
const wrap = (part, rank) => (part.rank < rank ? `( ${part.text} )` : part.text)
const literal = (value) => term(JSON.stringify(value), { value })
const call = (op, ...args) =>
  term(`${op}(${args.map((arg) => arg.text)})`, [op, ...args.map((arg) => arg.ir)])
const infix = (left, op, right) => term(`${left.text} ${op} ${right.text}`, [op, left.ir, right.ir], 2)

const name = term('event', 'event')
const path = fc
  .constantFrom('event', 'properties.a', 'properties.b', 'properties.deep.c')
  .map((p) => term(p, p))
const value = fc.oneof(
  path,
  scalar.map(literal),
  fc.constantFrom(call('length', name), call('lowercase', name)),
)
const glob = fc.string({ unit: fc.constantFrom(...'ab*?[]^-\\', '[a-b]', '[^a]'), maxLength: 5 })
const test = fc.oneof(
  path,
  fc.tuple(value, fc.constantFrom('=', '!=', '<', '<=', '>', '>='), value).map((parts) => infix(...parts)),
  fc.tuple(path, fc.array(scalar, { maxLength: 3 })).map(([left, items]) => {
    return infix(left, 'in', term(JSON.stringify(items), { value: items.map((value) => ({ value })) }))
  }),
  fc.tuple(path, word).map(([text, part]) => call('contains', text, literal(part))),
  fc.tuple(path, glob).map(([text, value]) => call('match', text, term(`'${value}'`, { value }))),
)
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    test,
    tie('expression').map((inner) => term(`!${wrap(inner, 3)}`, ['!', inner.ir])),
    fc
      .tuple(fc.constantFrom(0, 1), fc.array(tie('expression'), { minLength: 2, maxLength: 3 }))
      .map(([rank, parts]) => {
        const op = ['or', 'and'][rank]
        return term(
          parts.map((part) => wrap(part, rank)).join(` ${op} `),
          [op, ...parts.map(({ ir }) => ir)],
          rank,
        )
      }),
  ),
}))

function compiled(matcher, transformers = []) {
  const routingRules = [{ matchers: [matcher], transformers: [transformers] }]
  return compileRemote({ middlewareSettings: { routingRules } }, (_, error) => {
    throw error
  })[0]
}

it('gives the verdict of tsub, from FQL text and from IR', () => {
  const verdicts = { true: 0, false: 0 }
  fc.assert(
    fc.property(expression, events, ({ text, ir }, event) => {
      const matcher = { type: 'fql', ir: JSON.stringify(ir) }
      const expected = matches(event, matcher)
      verdicts[expected]++
      return compileFql(text)(event) === expected && compiled(matcher).matches(event) === expected
    }),
    { seed: 1, numRuns: 5000 },
  )
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000)
})

it('matches globs as tsub does, malformed ones included', () => {
  const ours = compileFql('match(text, glob)')
  const matcher = { type: 'fql', ir: '["match","text","glob"]' }
  const text = fc.string({ unit: fc.constantFrom(...'ab-]^*'), maxLength: 3 })
  fc.assert(
    fc.property(fc.record({ text, glob }), (event) => ours(event) === matches(event, matcher)),
    { seed: 2, numRuns: 20_000 },
  )
})

it('compares versions as tsub does', () => {
  const version = fc
    .array(fc.constantFrom('0', '1', '10', '2-beta', 'x'), { maxLength: 4 })
    .map((p) => p.join('.'))
  const matcher = { type: 'fql', ir: '["semver","a","op","b"]' }
  const op = fc.constantFrom('=', '!=', '<', '<=', '>', '>=', 'in', '~')
  fc.assert(
    fc.property(fc.record({ a: version, op, b: version }), (event) => {
      return compiled(matcher).matches(event) === matches(event, matcher)
    }),
    { seed: 3, numRuns: 2000 },
  )
})

it('drops, allows and maps properties as tsub does', () => {
  // tsub leaves a falsy value in place after a move, so these are all truthy.
  const leaf = fc.constantFrom('x', 1, true)
  const item = fc.record({ a: leaf, b: leaf }, { requiredKeys: [] })
  const rich = fc.record({ a: leaf, properties: fc.record({ a: leaf, deep: item, list: fc.array(item) }) })
  const parents = fc.constantFrom(
    '',
    'properties',
    'properties.deep',
    'properties.list',
    'properties.list.0',
    'no',
  )
  const selection = fc.dictionary(parents, fc.subarray(['a', 'b', 'deep', 'properties']))
  const source = fc.constantFrom('a', 'properties.a', 'properties.deep.b', 'no')
  const mapping = fc.record(
    { copy: source, move: source, set: scalar, to_string: fc.boolean() },
    { requiredKeys: [] },
  )
  const targets = fc.constantFrom('z', 'properties.z', 'properties.deep.z', 'no.z')
  const transformer = fc.oneof(
    selection.map((drop) => ({ type: 'drop_properties', config: { drop } })),
    selection.map((allow) => ({ type: 'allow_properties', config: { allow } })),
    fc.dictionary(targets, mapping).map((map) => ({ type: 'map_properties', config: { map } })),
  )
  fc.assert(
    fc.property(rich, fc.array(transformer, { maxLength: 3 }), (event, transformers) => {
      const ours = structuredClone(event)
      for (const action of compiled({ type: 'all' }, transformers).actions) action(ours)
      expect(ours).toEqual(transform(structuredClone(event), structuredClone(transformers)))
    }),
    { seed: 4, numRuns: 2000 },
  )
})
