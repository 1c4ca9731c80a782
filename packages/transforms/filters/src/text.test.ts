import { describe, expect, it } from 'vitest'
import { setUp } from '../test/set-up'
import { compileFql, filters } from './index'

const spell = (value, form) => JSON.parse(JSON.stringify(value).normalize(form))

describe.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('a rule written in %s, on an event in %s', (ruleForm, eventForm) => {
  const properties = { prénom: 'Zoé', société: { siège: 'Orléans', n: 1 } }

  async function send(rule) {
    const { analytics, a } = setUp(filters({ rules: [spell({ to: 'a', ...rule }, ruleForm)] }))
    await analytics.track(...spell(['Café', properties], eventForm))
    return a[0].properties
  }

  it.each([
    'event = "Café"',
    '!(event != "Café")',
    'event in ["Thé", "Café"]',
    'contains(event, "fé")',
    '!contains(event, "fe")',
    'match(event, "Caf[éè]")',
    'match(event, "Caf?")',
    'properties.pr\\énom = "Zoé"',
  ])('matches %s', (expression) => {
    expect(compileFql(expression.normalize(ruleForm))(spell({ event: 'Café', properties }, eventForm))).toBe(
      true,
    )
  })

  it.each([
    [{ dropProperties: ['prénom', 'société.siège'] }, { société: { n: 1 } }],
    [{ allowProperties: ['société.siège'] }, { société: { siège: 'Orléans' } }],
    [
      {
        mapProperties: { 'properties.name': { move: 'properties.prénom' }, 'properties.société': { set: 0 } },
      },
      { name: 'Zoé', société: 0 },
    ],
  ])('applies %j', async (rule, expected) => {
    expect(await send(rule)).toEqual(spell(expected, eventForm))
  })
})

it('takes a no-break space for a space, in a rule and in an event', () => {
  expect(compileFql('event = "Cart\u00a0Viewed"')({ event: 'Cart Viewed' })).toBe(true)
  expect(compileFql('properties.unit\\ price = 1')({ properties: { 'unit\u00a0price': 1 } })).toBe(true)
})

it('names the key that was meant, in the options and in a rule', () => {
  expect(() => filters({ rule: [] })).toThrow('Did you mean "rules"?')
  expect(() => filters({ rules: [{ to: '*', dropProperty: [] }] })).toThrow(/"dropProperty" is unknown/)
  expect(() => filters({ rules: [{ to: '*', dorp: true }] })).toThrow('Did you mean "drop"?')
  expect(() => filters([{ to: '*', drop: true }])).toThrow('pass an object')
})
