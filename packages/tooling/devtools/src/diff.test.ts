import fc from 'fast-check'
import { expect, it } from 'vitest'
import { diff } from './diff'

const changes = (before, after) =>
  diff({ properties: before }, { properties: after }).map(
    ({ kind, path }) => `${kind} ${path.slice(1).join('.')}`,
  )

it('tells added, removed and changed values apart, at any depth', () => {
  expect(changes({ a: 1, b: null, items: [{ n: 1 }] }, { a: 1, c: 0, items: [{ n: 2 }] })).toEqual([
    'removed b',
    'changed items.0.n',
    'added c',
  ])
})

it('sees a key in another casing as renamed, and looks inside it', () => {
  expect(
    changes({ lineItem: { unitPrice: 1, größeCm: 2 } }, { line_item: { unit_price: 1, größe_cm: 3 } }),
  ).toEqual([
    'renamed lineItem',
    'renamed line_item.unitPrice',
    'renamed line_item.größeCm',
    'changed line_item.größe_cm',
  ])
})

it('shows the loss when two keys become one', () => {
  expect(changes({ userId: 1, UserID: 2 }, { user_id: 1 })).toEqual(['renamed userId', 'removed UserID'])
})

it('compares dates by their time, and a list apart from an object', () => {
  expect(
    changes({ a: new Date(1), b: new Date(1), c: [] }, { a: new Date(1), b: new Date(2), c: {} }),
  ).toEqual(['changed b', 'changed c'])
})

it('does not count the stage as a change', () => {
  expect(diff({ type: 'trackStart' }, { type: 'track' })).toEqual([])
})

it('finds nothing between a value and its copy', () => {
  fc.assert(
    fc.property(fc.object({ withDate: true, withBigInt: true }), (value) => {
      expect(changes(value, structuredClone(value))).toEqual([])
    }),
    { seed: 1 },
  )
})
