import { doNotTrack } from '@x/do-not-track'
import { dropEmpty } from '@x/drop-empty'
import { enrich } from '@x/enrich'
import { snakecase } from '@x/snakecase'
import { describe, expect, it, vi } from 'vitest'
import { mark, setup } from '../test/setup'
import { composePlugins, namespacePluginHooks, pipeline } from './index'

/** A transform in the style of `analytics` users: plain hooks that return a new payload. */
const plain = (name, change) => {
  const on =
    (field) =>
    ({ payload }) => ({ ...payload, [field]: Object.fromEntries(change(Object.entries(payload[field]))) })
  return { name, track: on('properties'), page: on('properties'), identify: on('traits') }
}

const styles = {
  'plain hooks': () => [
    plain('add', (entries) => [...entries, ['cartSize', 2], ['lastSeen', null]]),
    plain('drop', (entries) => entries.filter(([, value]) => value !== null)),
    plain('snake', (entries) =>
      entries.map(([key, value]) => [key.replace(/[A-Z]/g, '_$&').toLowerCase(), value]),
    ),
  ],
  'our transforms': () => [
    enrich({ properties: { cartSize: 2, lastSeen: null }, traits: async () => ({ cartSize: 2 }) }),
    dropEmpty(),
    snakecase(),
  ],
}

const given = { orderId: 1, coupon: null }
const cleaned = { order_id: 1, cart_size: 2 }

async function run(plugins) {
  const { analytics, seen, errors } = setup([doNotTrack(), ...plugins], ['google-analytics', 'hubspot'])
  const receipts = await Promise.all([
    analytics.track('e', given),
    analytics.page(given),
    analytics.identify('u', given),
  ])
  expect(errors).toEqual([])
  for (const { destinations } of receipts)
    expect(Object.keys(destinations).sort()).toEqual(['google-analytics', 'hubspot'])
  return Object.values(seen).map((payloads) => payloads.map(({ properties, traits }) => properties ?? traits))
}

const thrice = (data) => [data, data, data]

describe.each(Object.entries(styles))('with %s', (_, steps) => {
  it('compounds for everyone in a pipeline', async () => {
    expect(await run([pipeline({ plugins: steps() })])).toEqual([thrice(cleaned), thrice(cleaned)])
  })

  it('compounds for everyone when composed', async () => {
    expect(await run([composePlugins({ name: 'all', plugins: steps() })])).toEqual([
      thrice(cleaned),
      thrice(cleaned),
    ])
  })

  it('scopes a composed plugin to one vendor', async () => {
    const scoped = namespacePluginHooks(composePlugins({ name: 'payload-pipeline', plugins: steps() }), [
      'google-analytics',
    ])
    expect(await run(scoped)).toEqual([thrice(cleaned), thrice(given)])
  })

  it('scopes a list of plugins to one vendor', async () => {
    expect(await run(namespacePluginHooks(steps(), 'google-analytics'))).toEqual([
      thrice(cleaned),
      thrice(given),
    ])
  })
})

it('compounds our transforms for everyone with no pipeline', async () => {
  expect(await run(styles['our transforms']())).toEqual([thrice(cleaned), thrice(cleaned)])
})

it('gives C the work of A and B, and F and G their own copy of one run of D and E', async () => {
  const [d, e] = [mark('D', 'track'), mark('E', 'track')]
  const spies = [vi.spyOn(d, 'track'), vi.spyOn(e, 'track')]
  const { analytics, seen, trails } = setup(
    [mark('A'), mark('B'), pipeline({ to: ['F', 'G'], plugins: [d, e] })],
    ['C', 'F', 'G'],
  )
  await analytics.track('e', { nested: {} })
  expect(trails()).toEqual({ C: 'AB', F: 'ABDE', G: 'ABDE' })
  for (const spy of spies) expect(spy).toHaveBeenCalledOnce()
  expect(seen.F[0].properties.nested).not.toBe(seen.G[0].properties.nested)
})
