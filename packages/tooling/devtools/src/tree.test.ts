import fc from 'fast-check'
import { expect, it } from 'vitest'
import { containersOf, toTree } from './tree'

const step = (path, destinations, hook = 'track') => ({
  plugin: path,
  path,
  hook,
  destinations: [...destinations],
})
const draw = ({ steps, branches, destinations }) =>
  [
    ...steps.map(({ path }) => path),
    branches.length ? `(${branches.map(draw).join(' | ')})` : destinations,
  ].join(' ')

it('shares a branch while the same steps apply', () => {
  const steps = [step('A', 'CFG'), step('B', 'CFG'), step('D', 'FG'), step('E', 'FG')]
  expect(draw(toTree({ destinations: [...'CFG'], steps }))).toBe('A B (C | D E (F | G))')
})

it('parts destinations at a hook that runs for each of them', () => {
  const steps = [step('A', 'FG'), step('each', 'FG', 'track:*'), step('B', 'FG')]
  expect(draw(toTree({ destinations: [...'FG'], steps }))).toBe('A (each B F | each B G)')
})

it('draws a route without destinations as an empty trunk', () => {
  expect(toTree({ destinations: [], steps: [] })).toEqual({ destinations: [], steps: [], branches: [] })
})

it('leads to each destination once, through just its steps and in their order', () => {
  const names = [...'VWXYZ']
  const ways = (branch, before = []) =>
    branch.branches.length
      ? branch.branches.flatMap((next) => ways(next, [...before, ...branch.steps]))
      : [[branch.destinations.join(), [...before, ...branch.steps]]]

  fc.assert(
    fc.property(fc.array(fc.tuple(fc.subarray(names), fc.constantFrom('track', 'track:*'))), (specs) => {
      const steps = specs.map(([to, hook], index) => step(`s${index}`, to, hook))
      const found = ways(toTree({ destinations: names, steps })).sort(([a], [b]) => a.localeCompare(b))
      expect(found).toEqual(names.map((name) => [name, steps.filter((s) => s.destinations.includes(name))]))
    }),
    { seed: 1 },
  )
})

it('does not take the slash in a scoped name for a pipeline', () => {
  const plugins = { 'outer/inner': {}, outer: {}, out: {}, 'outer/inner/@acme/clean': {} }
  expect(containersOf('outer/inner/@acme/clean', plugins)).toEqual(['outer', 'outer/inner'])
})
