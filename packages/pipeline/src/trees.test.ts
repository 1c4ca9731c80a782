import fc from 'fast-check'
import { expect, it } from 'vitest'
import { setup } from '../test/setup'
import { pipeline } from './index'

const NAMES = ['a', 'b', 'c', 'd']
const names = fc.subarray(NAMES)
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

const step = fc.record({
  key: fc.constantFrom('trackStart', 'track'),
  style: fc.constantFrom('returns', 'mutates', 'async'),
  drops: fc.oneof({ weight: 8, arbitrary: fc.constant([]) }, { weight: 1, arbitrary: names }),
})
const tree = (depth) =>
  fc.record({
    to: sometimes(names),
    except: sometimes(fc.subarray(NAMES, { maxLength: 1 })),
    when: sometimes(fc.constantFrom('always', 'always', 'never')),
    children: fc.array(depth ? fc.oneof(step, tree(depth - 1)) : step, { maxLength: 4 }),
  })

const label = (node, id) => ({
  ...node,
  id,
  children: node.children?.map((child, i) => label(child, `${id}${i}`)),
})

function build(node, runs) {
  const { id, to, except, when, children } = node
  if (children) {
    return pipeline({
      to,
      except,
      when: when && (() => when === 'always'),
      plugins: children.map((child) => build(child, runs)),
    })
  }
  const hook = ({ payload, abort }) => {
    runs[id] = (runs[id] ?? 0) + 1
    if (node.drops.length) return abort('no', node.drops)
    if (node.style === 'mutates') return void payload.properties.trail.push(id)
    return { ...payload, properties: { trail: [...payload.properties.trail, id] } }
  }
  return { name: id, [node.key]: node.style === 'async' ? async (args) => hook(args) : hook }
}

/** The model: the steps that one destination's event passes, in order. */
function stepsFor(node, name) {
  if (!node.children) return [node]
  const applies = (node.to ?? NAMES).includes(name) && !node.except?.includes(name) && node.when !== 'never'
  return applies ? node.children.flatMap((child) => stepsFor(child, name)) : []
}

/** A step runs once for each distinct history among the events that reach it. */
function model(root) {
  const trails = {}
  const histories = {}
  for (const name of NAMES) {
    let trail = []
    for (const { id, drops } of stepsFor(root, name)) {
      ;(histories[id] ??= new Map()).set(name, trail.join())
      if (drops.includes(name)) trail = undefined
      if (!trail) break
      if (!drops.length) trail = [...trail, id]
    }
    trails[name] = trail
  }
  return { trails, histories }
}

async function check(root) {
  const runs = {}
  const { analytics, trails, errors } = setup([build(root, runs)], NAMES)
  await analytics.track('e', { trail: [] })
  const expected = model(root)
  expect(errors).toEqual([])
  expect(trails()).toEqual(expected.trails)
  expect(Object.keys(runs).sort()).toEqual(Object.keys(expected.histories).sort())
  return { runs, histories: expected.histories }
}

it('gives each destination what the model gives it, and runs a step at most once for it', async () => {
  await fc.assert(
    fc.asyncProperty(tree(3), async (node) => {
      const { runs, histories } = await check(label(node, 's'))
      for (const id in runs) expect(runs[id]).toBeLessThanOrEqual(histories[id].size)
    }),
    { seed: 24, numRuns: 400 },
  )
})

it('runs a step once for all the destinations that came the same way', async () => {
  // A step that only drops, or a `when` that says no, splits the route and leaves no mark for the model to see.
  const marking = (node) => ({
    ...node,
    drops: [],
    when: node.when && 'always',
    children: node.children?.map(marking),
  })
  const filled = (node) =>
    node.children ? { ...node, children: [{ key: 'track', drops: [] }, ...node.children.map(filled)] } : node
  await fc.assert(
    fc.asyncProperty(tree(3), async (node) => {
      const { runs, histories } = await check(label(filled(marking(node)), 's'))
      for (const id in runs) expect(runs[id]).toBe(new Set(histories[id].values()).size)
    }),
    { seed: 24, numRuns: 400 },
  )
})
