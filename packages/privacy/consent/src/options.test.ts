import { expect, it } from 'vitest'
import { open, vendor } from '../test/site'
import { consent } from './index'

it.each([
  [{ destinations: ['a'] }, /consent: "destinations" must be an object/],
  [{ destinations: { a: true } }, /"destinations.a" must be a category/],
  [{ mode: 'optout' }, /'opt-in' or 'opt-out'/],
  [{ storage: {} }, /"storage" must be a category/],
  [{ manager: {} }, /"manager" must be a function/],
  [{ optOut: true }, /"optOut" must be one of/],
])('refuses %j', (options, message) => expect(() => consent(options)).toThrow(message))

it.each([true, undefined, ['analytics'], { analytics: 'false' }])('refuses set(%j)', (value) => {
  expect(() => open([consent()]).analytics.plugins.consent.set(value)).toThrow(
    /true or false for each category/,
  )
})

it('reports a listed name that no plugin has', async () => {
  const { analytics, errors } = open([
    consent({ destinations: { a: 'analytics', adds: 'marketing' } }),
    vendor('a'),
  ])
  await new Promise((resolve) => analytics.ready(resolve))
  expect(errors).toEqual(['consent: "destinations" names "adds", but the plugins are consent, a'])
})
