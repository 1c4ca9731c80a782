import Analytics from '@x/core'
import { settings } from '@x/settings'
import { expect, it, onTestFinished, vi } from 'vitest'
import { names, setUp } from '../test/set-up'
import { filters } from './index'

const isPing = { type: 'fql', ir: '["=","event",{"value":"Ping"}]' }
const routing = (...routingRules) => ({ middlewareSettings: { routingRules } })
const rule = (matcher, ...transformers) => ({
  scope: 'destinations',
  target_type: 'workspace::project::destination',
  destinationName: 'A',
  matchers: [matcher],
  transformers: [transformers],
})
const served = (body, name?) =>
  settings({ name, url: '/s.json', cache: false, fetch: async () => Response.json(await body()) })

async function run(published, options?) {
  const result = setUp(
    filters(options),
    served(() => published),
  )
  for (const event of ['Ping', 'Paid']) void result.analytics.track(event)
  await result.analytics.flush()
  return { got: [names(result.a), names(result.b)], errors: result.errors }
}

const both = ['Ping', 'Paid']

it.each([
  ['a routing rule', routing(rule(isPing, { type: 'drop' })), [['Paid'], both]],
  [
    'a rule with no destination',
    routing({ ...rule(isPing, { type: 'drop' }), destinationName: undefined }),
    [['Paid'], ['Paid']],
  ],
  [
    'FQL text with no IR',
    routing(rule({ type: 'fql', ir: '', config: { expr: 'event = "Paid"' } }, { type: 'drop' })),
    [['Ping'], both],
  ],
  [
    'a sample',
    routing(rule({ type: 'all' }, { type: 'sample_event', config: { sample: { percent: 0, path: '' } } })),
    [[], both],
  ],
  ['a rule as in code', { filters: [{ to: 'b', if: 'event = "Ping"', drop: true }] }, [both, ['Paid']]],
  [
    'a rule for a destination that runs at Segment',
    routing({ ...rule(isPing, { type: 'drop' }), destinationName: 'Warehouse' }),
    [both, both],
  ],
])('applies %s from the first event on', async (_, published, got) => {
  expect(await run(published)).toEqual({ got, errors: [] })
})

it.each([
  ['an unknown action', routing(rule(isPing, { type: 'hash_properties' })), [['Paid'], both]],
  ['an action with no config', routing(rule(isPing, { type: 'drop_properties' })), [['Paid'], both]],
  ['an unknown matcher', routing(rule({ type: 'regex' })), [[], both]],
  ['IR that is not JSON', routing(rule({ type: 'fql', ir: '[' })), [[], both]],
  ['an unknown operator', routing(rule({ type: 'fql', ir: '["xor","a","b"]' })), [[], both]],
  [
    'IR nested too deep',
    routing(rule({ type: 'fql', ir: `${'["!",'.repeat(99)}"a"${']'.repeat(99)}` })),
    [[], both],
  ],
  ['a matcher with no transformers', routing({ ...rule(isPing), transformers: [] }), [[], both]],
  ['a syntax error', { filters: [{ to: 'a', if: 'event =', drop: true }] }, [[], both]],
  ['a rule for nobody', { filters: [{ drop: true }] }, [[], []]],
])('fails closed on %s, and reports it once', async (_, published, got) => {
  expect(await run(published)).toEqual({ got, errors: [expect.stringMatching(/\[0\] cannot be used/)] })
})

it("reports a name in the settings' own rules that no destination has", async () => {
  const { analytics, errors } = setUp(
    filters(),
    served(() => ({ filters: [{ to: 'c', drop: true }] })),
  )
  await new Promise((resolve) => analytics.ready(resolve))
  await analytics.flush()
  expect(errors).toEqual(['filters: settings.filters[0] is for "c", but the destinations are: a, b'])
})

it.each([
  [
    ['Actions Amplitude'],
    false,
    [expect.stringContaining(`"amplitude", give that \`name: 'Actions Amplitude'`)],
  ],
  [['Actions Amplitude', 'Amplitude'], false, []],
  [['Warehouse', 'Segment Profiles'], false, []],
  [['Warehouse'], true, [expect.stringContaining('is for "Warehouse", but the destinations are')]],
])(
  'speaks of routing rules for %j, with debug %s, only as far as they may be a mistake',
  async (wanted, debug, said) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const rules = wanted.map((destinationName) => ({ ...rule(isPing, { type: 'drop' }), destinationName }))
    const destinations = ['amplitude', 'segment'].map((name) => ({ name, track() {} }))
    const analytics = Analytics({
      debug,
      plugins: [served(() => routing(...rules)), filters(), ...destinations],
    })
    await new Promise((resolve) => analytics.ready(resolve))
    await analytics.close()
    expect(warn.mock.calls.map((parts) => parts.join(' '))).toEqual(said)
  },
)

it('ignores the settings with remote: false', async () => {
  expect((await run({ filters: [{ to: '*', drop: true }] }, { remote: false })).got).toEqual([both, both])
})

it.each(['settings', 'renamed'])(
  'lets no event past while "%s" is loading, and follows a refresh',
  async (name) => {
    let publish
    let body = new Promise((resolve) => (publish = resolve))
    const { analytics, a, b } = setUp(
      filters(),
      served(() => body, name),
    )
    await Promise.all([analytics.track('Ping'), analytics.track('Paid')])
    expect([a, b]).toEqual([[], []])
    publish(routing(rule(isPing, { type: 'drop' })))
    await analytics.flush()

    body = Promise.resolve({ filters: [{ to: 'b', drop: true }] })
    await analytics.plugins[name].refresh()
    await analytics.track('Ping')
    expect([names(a), names(b)]).toEqual([['Paid', 'Ping'], both])
  },
)

it('takes the settings in force when it is added later', async () => {
  const { analytics, a } = setUp(served(() => routing(rule(isPing, { type: 'drop' }))))
  await analytics.plugins.settings.ready()
  void analytics.add(filters())
  for (const event of both) void analytics.track(event)
  await analytics.flush()
  expect(names(a)).toEqual(['Paid'])
})
