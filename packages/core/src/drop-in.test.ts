// Runs the same plugins and calls through the core and through `analytics`, and compares what they see.
import Original, { CONSTANTS as THEIR_CONSTANTS, EVENTS as THEIR_EVENTS } from 'analytics'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { memoryStorage } from '../test/fixtures'
import Analytics, { CONSTANTS, EVENTS } from '.'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const settled = () => vi.advanceTimersByTimeAsync(50)
const plain = (value) => JSON.parse(JSON.stringify(value))
const fieldsOf = ({ type, event, properties, traits, options, userId, anonymousId }) =>
  plain({ type, event, properties, traits, options, userId, anonymousId })

async function both(scenario) {
  // `analytics` keeps the last user id here, where the next instance would find it.
  for (const key in globalThis.__global__) delete globalThis.__global__[key]
  const [theirs, ours] = [await scenario(Original), await scenario(Analytics)]
  expect(ours).toEqual(theirs)
  return ours
}

const verbs = ['track', 'page', 'identify']
const names = ['a', 'b', 'c']
const hookKeys = verbs.flatMap((verb) => [
  `${verb}Start`,
  `${verb}End`,
  ...names.map((name) => `${verb}:${name}`),
])
const someHooks = fc.uniqueArray(
  fc.tuple(fc.constantFrom(...hookKeys), fc.constantFrom('look', 'extend', 'patch')),
  {
    selector: ([key]) => key,
    maxLength: 8,
  },
)
const pluginSets = fc
  .tuple(fc.array(someHooks, { maxLength: 4 }), fc.tuple(...names.map(() => fc.subarray(verbs))))
  .chain(([transforms, destinations]) => {
    const all = [
      ...transforms.map((hooks, index) => ({ name: `t${index}`, hooks })),
      ...destinations.map((own, index) => ({ name: names[index], hooks: own.map((verb) => [verb, 'look']) })),
    ]
    return fc.shuffledSubarray(all, { minLength: all.length })
  })
const callLists = fc.array(
  fc.record({
    verb: fc.constantFrom(...verbs),
    data: fc.dictionary(fc.constantFrom('x', 'y', 'z'), fc.jsonValue({ maxDepth: 1 }), {
      noNullPrototype: true,
    }),
    skip: fc.option(fc.constantFrom(...names, 't0')),
  }),
  { minLength: 1, maxLength: 4 },
)

test('generated plugins and listeners see the same payloads in the same order', async () => {
  let compared = 0
  const property = fc.asyncProperty(pluginSets, callLists, async (specs, calls) => {
    const { hooksSaw } = await both(async (create) => {
      const seen = { hooksSaw: [], listenersSaw: [], results: [] }
      const hookFor =
        (name, key, manner) =>
        ({ payload, config }) => {
          seen.hooksSaw.push([name, key, config, fieldsOf(payload)])
          const field = key.startsWith('identify') ? 'traits' : 'properties'
          const patch = { [field]: { ...payload[field], way: `${payload[field].way ?? ''}${name}` } }
          if (manner !== 'look' && !key.endsWith('End'))
            return manner === 'patch' ? patch : { ...payload, ...patch }
        }
      const plugins = specs.map(({ name, hooks }) => ({
        name,
        config: { of: name },
        ...Object.fromEntries(hooks.map(([key, manner]) => [key, hookFor(name, key, manner)])),
      }))
      const storage = memoryStorage({ __anon_id: 'anon' })
      const analytics = create({ plugins, storage })
      await settled()
      for (const type of [...hookKeys, ...verbs]) {
        analytics.on(type, ({ payload }) => seen.listenersSaw.push(fieldsOf(payload)))
      }
      for (const { verb, data, skip } of calls) {
        const args = [
          ...(verb === 'page' ? [] : ['id']),
          plain(data),
          skip ? { plugins: { [skip]: false } } : {},
        ]
        seen.results.push(fieldsOf((await analytics[verb](...args)).payload))
        await settled()
      }
      const { traits = {}, userId = null } = analytics.user()
      return { ...seen, userId, traits, storedId: storage.items.__user_id }
    })
    compared += hooksSaw.length
  })
  await fc.assert(property, { seed: 3, numRuns: 150 })
  expect(compared).toBeGreaterThan(500)
})

test.each([
  ['for all', 'trackStart', ({ abort }) => abort('no'), []],
  ['by name', 'trackStart', ({ abort }) => abort('no', ['a']), ['b']],
  ['for one destination', 'track:b', ({ abort }) => abort('no'), ['a']],
])('an abort %s stops the same destinations', async (_, key, hook, expected) => {
  const reached = await both(async (create) => {
    const got = []
    const destinations = ['a', 'b'].map((name) => ({ name, track: () => void got.push(name) }))
    await create({
      plugins: [{ name: 'stop', [key]: hook }, ...destinations],
      storage: memoryStorage(),
    }).track('x')
    return got
  })
  expect(reached).toEqual(expected)
})

test.each([
  ['start-up', () => {}, /^(bootstrap|initialize|ready)/],
  ['reset', (analytics) => analytics.reset(), /^reset/],
  ['a write', (analytics) => analytics.storage.setItem('k', 1), /^setItem/],
  ['a removal', (analytics) => analytics.storage.removeItem('k'), /^removeItem/],
  ['another user', (analytics) => analytics.identify('other'), /^userIdChanged$/],
  ['a dispatch', (analytics) => analytics.dispatch('customStart'), /^custom/],
])('%s runs the same hooks and listeners in the same order', async (_, act, pattern) => {
  const { hooks } = await both(async (create) => {
    const seen = { hooks: [], listeners: [] }
    const keys = [...Object.keys(THEIR_EVENTS), 'customStart', 'custom', 'customEnd'].filter((key) =>
      pattern.test(key),
    )
    const plugins = ['a', 'b'].map((name) => ({
      name,
      ...Object.fromEntries(keys.map((key) => [key, () => void seen.hooks.push(`${name}.${key}`)])),
    }))
    const analytics = create({ plugins, storage: memoryStorage({ __anon_id: 'anon', __user_id: 'u' }) })
    for (const type of keys
      .filter((key) => !/^(bootstrap|initializeStart)/.test(key))
      .flatMap((key) => [key, `${key}:b`])) {
      analytics.on(type, () => seen.listeners.push(type))
    }
    await settled()
    act(analytics)
    await settled()
    return seen
  })
  expect(hooks.length).toBeGreaterThan(1)
})

test('signatures, callbacks, methods, user and state agree', async () => {
  await both(async (create) => {
    const seen = []
    const methods = {
      plain(first) {
        return [first, this.instance === analytics]
      },
      arrow: (first, second, ...rest) => [first, second, rest.at(-1) === analytics],
    }
    const storage = memoryStorage({ __anon_id: 'anon', __user_traits: { old: 1 } })
    const plugins = [{ NAMESPACE: 'a', methods, track: ({ payload }) => void seen.push(fieldsOf(payload)) }]
    const analytics = create({ app: 'shop', version: 2, storage, plugins })
    const callback = ({ payload }) => seen.push(payload.type)
    await analytics.track({ event: 'object', n: 1 })
    await analytics.track('own id', { userId: 'from-properties' }, callback)
    await analytics.identify({ userId: 'u', plan: 'pro' }, callback)
    await analytics.page(callback)
    await Promise.all([analytics.plugins.disable('a'), settled()])
    await analytics.track('unseen')
    await Promise.all([analytics.plugins.enable('a'), settled()])
    analytics.setAnonymousId('set')
    await settled()
    await analytics.track('seen')
    await settled()
    const paths = [
      'context.app',
      'context.version',
      'context.offline',
      'user',
      'plugins.a.enabled',
      'track.last.event',
    ]
    return {
      seen,
      stored: storage.items,
      methods: [analytics.plugins.a.plain(1), analytics.plugins.a.arrow(1)],
      user: ['id', 'anonId', 'traits.plan'].map((key) => analytics.user(key)),
      state: paths.map((path) => analytics.getState(path)),
      events: analytics.events.plugins.filter((name) => name !== 'NAMESPACE'),
    }
  })
})

test('EVENTS and CONSTANTS have all that `analytics` has', () => {
  const { registerPluginType, pluginReadyType, ...events } = THEIR_EVENTS
  expect(EVENTS).toMatchObject(events)
  expect([EVENTS.registerPluginType('a'), EVENTS.pluginReadyType('a')]).toEqual([
    registerPluginType('a'),
    pluginReadyType('a'),
  ])
  expect(CONSTANTS).toEqual({ ...THEIR_CONSTANTS })
})
