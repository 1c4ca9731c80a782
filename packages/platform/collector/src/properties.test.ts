// Seeded property tests of the request reader.
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ADDRESS, basic, event, setUp } from '../test/fixtures'
import { readTime } from './events/time'

const RUNS = { seed: 17, numRuns: 150 }
const NO_RATE = { limits: { eventsPerSecond: Infinity } }

const FIELDS =
  `type event name category userId anonymousId groupId previousId properties traits context timestamp
  originalTimestamp sentAt receivedAt integrations options meta abort cookies __proto__ constructor toJSON then`.split(
    /\s+/,
  )
const INNER = [
  'ip',
  'consent',
  'categoryPreferences',
  'plugins',
  'step',
  'rid',
  'ts',
  'library',
  'page',
  ...FIELDS,
]

const word = fc.constantFrom(
  'track',
  'page',
  'identify',
  'screen',
  'group',
  'alias',
  '2025-01-31T10:00:00Z',
  false,
)
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.jsonValue({ maxDepth: 1, stringUnit: 'binary' }),
    fc.dictionary(fc.constantFrom(...INNER), tie('value'), { maxKeys: 3 }),
  ),
}))
/** A good event, with a few of its fields replaced by anything. */
const mangled = fc.dictionary(fc.constantFrom(...FIELDS), value, { maxKeys: 3 })

it('passes on or rejects each event of a batch, and lets none past a step or to another address', async () => {
  const step = { name: 'step' }
  for (const call of ['track', 'page', 'identify', 'screen', 'group', 'alias'])
    step[`${call}Start`] = () => ({ passed: true })
  const { batch, got, errors } = setUp(NO_RATE, [step])
  const seen = { passed: 0, rejected: 0 }

  const property = fc.asyncProperty(fc.array(mangled, { maxLength: 10 }), async (changes) => {
    const events = changes.map((fields) => event(fields))
    const { status, json } = await batch(events)
    const rejected = (json.rejected ?? []).map(({ index }) => index)
    const passed = got.splice(0)
    expect(status).toBe(200)
    expect(passed.map(({ meta }) => meta.rid)).toEqual(
      events.filter((_, index) => !rejected.includes(index)).map(({ messageId }) => messageId),
    )
    expect(errors.splice(0).map(({ plugin }) => plugin)).toEqual(rejected.map(() => 'collector'))
    for (const payload of passed) {
      expect(payload).toMatchObject({ passed: true, context: { ip: ADDRESS } })
      expect(payload.meta.ts).toBeLessThanOrEqual(payload.meta.receivedAt)
      expect(typeof (payload.userId ?? payload.anonymousId)).toBe('string')
    }
    seen.passed += passed.length
    seen.rejected += rejected.length
  })
  await fc.assert(property, RUNS)
  expect(Math.min(seen.passed, seen.rejected)).toBeGreaterThan(100)
  expect(Object.keys(Object.prototype)).toEqual([])
})

it('reads the same properties however the body is cut into chunks, compressed or not', async () => {
  const { ask, got } = setUp(NO_RATE)
  const properties = fc.dictionary(fc.stringMatching(/^[a-z]{1,8}$/), fc.string({ unit: 'binary' }))
  const sizes = fc.infiniteStream(fc.integer({ min: 1, max: 90 }))

  const property = fc.asyncProperty(properties, sizes, fc.boolean(), async (properties, sizes, isPacked) => {
    const text = Buffer.from(JSON.stringify(event({ properties })))
    let left = isPacked ? gzipSync(text) : text
    const body = new ReadableStream({
      pull(sender) {
        const size = sizes.next().value
        if (left.length) sender.enqueue(left.subarray(0, size))
        else sender.close()
        left = left.subarray(size)
      },
    })
    const headers = { ...basic('web'), 'content-encoding': isPacked ? 'gzip' : 'identity' }
    await ask('/v1/t', { method: 'POST', headers, body, duplex: 'half' })
    expect(got.splice(0).map((payload) => payload.properties)).toEqual([properties])
  })
  await fc.assert(property, RUNS)
})

it('answers any damaged request with 200 or with a 4xx that names a cause, and then passes nothing on', async () => {
  const { ask, got } = setUp({ ...NO_RATE, cookie: true, proxy: { from: 'any' } })
  const names = [
    'authorization',
    'content-encoding',
    'cookie',
    'origin',
    'x-forwarded-for',
    'x-forwarded-host',
    'sec-ch-ua',
  ]
  const headers = fc.dictionary(fc.constantFrom(...names), fc.string(), { maxKeys: 2 })
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 })

  const property = fc.asyncProperty(headers, damage, fc.boolean(), async (given, damage, isPacked) => {
    const text = Buffer.from(JSON.stringify({ writeKey: 'web', batch: [event()], sentAt: '2025-01-01' }))
    const body = isPacked ? gzipSync(text) : text
    for (const [at, byte] of damage) body[at % body.length] = byte
    const headers = { ...(isPacked && { 'content-encoding': 'gzip' }), ...given }
    const { status, json } = await ask('/v1/batch', { method: 'POST', headers, body })
    expect([200, 400, 401, 403, 415]).toContain(status)
    const passed = got.splice(0)
    if (status !== 200) expect([json.error, passed]).toEqual([expect.stringMatching(/\w+ \w+/), []])
  })
  await fc.assert(property, { ...RUNS, numRuns: 300 })
})

it('rejects an event exactly when its JSON is over the limit', async () => {
  const { batch } = setUp({ limits: { eventsPerSecond: Infinity, eventBytes: 200 } })
  const properties = fc.dictionary(
    fc.string({ unit: 'binary' }),
    fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
    { maxKeys: 4 },
  )
  const property = fc.asyncProperty(properties, async (properties) => {
    const sent = event({ properties })
    const { json } = await batch([sent])
    expect(!!json.rejected).toBe(Buffer.byteLength(JSON.stringify(sent)) > 200)
  })
  await fc.assert(property, RUNS)
})

it('reads back any time that `toISOString` has written', () => {
  const dates = fc.date({ min: new Date(0), max: new Date('3100-01-01'), noInvalidDate: true })
  const property = fc.property(dates, (date) => readTime(date.toISOString(), 'timestamp') === date.getTime())
  fc.assert(property, { ...RUNS, numRuns: 1000 })
})
