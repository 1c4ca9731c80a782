import { webhook } from '@x/webhook'
import { expect, it } from 'vitest'
import { event, setUp } from '../test/fixtures'

it.each([
  ['Ruby', '/v1/import'],
  ['Java', '/v1/import/'],
  ['Android', '/events/v1/import'],
])("takes a batch where Segment's %s SDK posts it", async (_, path) => {
  const { post, got } = setUp()
  expect((await post(path, { batch: [event(), event()] })).status).toBe(200)
  expect(got).toHaveLength(2)
})

it.each([
  ['2021-01-02T03:04:05+02', '2021-01-02T01:04:05.000Z'],
  ['2021-01-02 03:04:05.123456+00', '2021-01-02T03:04:05.123Z'],
  ['2021-01-02t03:04:05z', '2021-01-02T03:04:05.000Z'],
  ['2021-01-02T03:04:05,5Z', '2021-01-02T03:04:05.500Z'],
  ['2021-01-02T03:04 +05:30', '2021-01-01T21:34:00.000Z'],
  ['2021-01-02T03:04:05 UTC', '2021-01-02T03:04:05.000Z'],
  ['2021-01-02 03:04:05 -0800', '2021-01-02T11:04:05.000Z'],
  ['2021-01-02T03:04:05+01:00[Europe/Paris]', '2021-01-02T02:04:05.000Z'],
  ['2021-01-31', '2021-01-31T00:00:00.000Z'],
])('reads the time %s', async (timestamp, expected) => {
  const { batch, got } = setUp()
  await batch([event({ timestamp })])
  expect(got.map(({ meta }) => new Date(meta.ts).toISOString())).toEqual([expected])
})

it.each(['2021-01-02T25:00:00Z', '2021-01-02T03:04:05+25', '2021-01-02T03:04:05[Europe/Paris]'])(
  'rejects the time %s',
  async (timestamp) => {
    expect((await setUp().batch([event({ timestamp })])).json.rejected).toHaveLength(1)
  },
)

it('keeps each digit of a 64-bit integer, as text, and leaves all else as it was', async () => {
  const { post, got } = setUp()
  const properties = `{
    "order": 9007199254740993, "list": [-1234567890123456789,1234567890123456789],
    "safe": 9007199254740991, "round": 100000000000000000000, "third": 0.33333333333333333333,
    "scaled": 12345678901234567891e-10, "text": "a \\" : 9007199254740993, \\\\", "after": 9007199254740995
  }`
  await post('/v1/track', `{"event":"Paid","userId":1152921504606846977,"properties":${properties}}`)
  expect(got).toMatchObject([{ userId: '1152921504606846977' }])
  expect(got[0].properties).toEqual({
    order: '9007199254740993',
    list: ['-1234567890123456789', '1234567890123456789'],
    safe: 9007199254740991,
    round: 1e20,
    third: 1 / 3,
    scaled: 1234567890.1234567,
    text: 'a " : 9007199254740993, \\',
    after: '9007199254740995',
  })
})

it('still refuses JSON whose key is a long number', async () => {
  const body = '{"event":"Paid","userId":"u",9007199254740993:1}'
  expect((await setUp().post('/v1/track', body)).status).toBe(400)
})

it("keeps a screen's category, which is its name if it has no other", async () => {
  const { batch, got } = setUp()
  await batch([
    event({ type: 'screen', name: 'Boots', category: 'Shop' }),
    event({ type: 'screen', name: '', category: 'Shop' }),
  ])
  expect(got.map(({ name, properties }) => [name, properties])).toEqual([
    ['Boots', { category: 'Shop' }],
    ['Shop', { category: 'Shop' }],
  ])
})

it('takes a page whose name is blank as one with no name', async () => {
  const { batch, got } = setUp()
  await batch([event({ type: 'page', name: ' ', category: '\n' })])
  expect(got.map(({ properties }) => properties)).toEqual([{}])
})

it('evicts nothing from the queue of a plugin that is listed as a step', async () => {
  const fetch = async () => new Response('', { status: 503 })
  const steps = [webhook({ url: 'https://crm.example', fetch, maxQueued: 10 })]
  const { batch, analytics } = setUp({}, [{ name: 'crm', plugins: steps }])
  const statuses = []
  for (let count = 0; count < 12; count++) statuses.push((await batch([event()])).status)
  expect(statuses).toEqual([...Array(9).fill(200), 503, 503, 503])
  expect(analytics.plugins.webhook.stats().dropped).toBe(0)
})
