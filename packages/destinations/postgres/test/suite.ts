import Analytics from '@x/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { postgres, type PostgresClient } from '../src'

let schemas = 0

/** An instance that writes to a schema of its own. `reach` is `{ url }` or `{ client }`, and `admin` looks on. */
export function setUp(admin: PostgresClient, reach: object, schema = `test_${++schemas}`) {
  const analytics = Analytics({
    plugins: [postgres({ table: `${schema}.events`, retryDelay: 5, maxRetryDelay: 50, ...reach })],
  })
  const errors: string[] = []
  const dropped: string[] = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  analytics.on('deliveryFailed', ({ payload }) => dropped.push(...payload.rids))
  onTestFinished(async () => void (await analytics.close({ timeout: 100 })))

  /** `~` stands for the schema. */
  const sql = async (text: string) => (await admin.query(text.replaceAll('~', schema))).rows
  const send = (rid: string, fields = {}, meta = {}) =>
    analytics.replay({
      type: 'track',
      event: 'Seen',
      anonymousId: 'anon',
      meta: { rid, ts: 1000, ...meta },
      ...fields,
    })
  const drain = () =>
    vi.waitFor(
      async () => expect((await analytics.flush({ timeout: 1000 })).postgres.pending).toBe(0),
      25_000,
    )
  const ids = async () =>
    (await sql('SELECT message_id FROM ~.events ORDER BY seq')).map((row) => row.message_id)
  const failWith = (text: string) =>
    vi.waitFor(async () => {
      await analytics.flush({ timeout: 100 })
      expect(errors.join()).toContain(text)
    }, 25_000)
  return { analytics, schema, errors, dropped, sql, send, drain, ids, failWith }
}

/** Declares the tests that hold on PGlite and on a server alike. */
export function behavesAsPostgres(
  start: (options?: object, schema?: string) => ReturnType<typeof setUp>,
): void {
  it('creates its table and writes each of the six calls as a row', async () => {
    const { analytics, sql, drain } = start()
    const visitor = analytics.scope({ userId: 'u1', anonymousId: 'a1', context: { ip: '192.0.2.1' } })
    const { payload } = await visitor.track('Order Completed', { total: 42.5, tags: ['é', '😀'] })
    await visitor.page({ name: 'Home' })
    await visitor.screen('Cart')
    await visitor.identify('u1', { plan: 'pro' })
    await visitor.group('acme', { seats: 3 })
    await visitor.alias('u2', 'u1')
    await drain()
    expect(await sql('SELECT * FROM ~.events ORDER BY seq')).toMatchObject([
      {
        message_id: payload.meta.rid,
        type: 'track',
        event: 'Order Completed',
        timestamp: new Date(payload.meta.ts),
        original_timestamp: new Date(payload.meta.ts),
        received_at: expect.any(Date),
        user_id: 'u1',
        anonymous_id: 'a1',
        properties: { total: 42.5, tags: ['é', '😀'] },
        traits: null,
        context: { ip: '192.0.2.1' },
      },
      { type: 'page', name: 'Home', event: null },
      { type: 'screen', name: 'Cart' },
      { type: 'identify', traits: { plan: 'pro' } },
      { type: 'group', group_id: 'acme', traits: { seats: 3 } },
      { type: 'alias', user_id: 'u2', previous_id: 'u1' },
    ])
  })

  it('keeps the first row for a message id, within a batch and across batches', async () => {
    const { send, sql, drain, dropped } = start()
    await Promise.all([send('a'), send('a', { event: 'Again' }), send('b')])
    await drain()
    await send('b', { event: 'Again' }, { ts: 2000 })
    await drain()
    expect(await sql('SELECT message_id, event FROM ~.events ORDER BY 1')).toEqual([
      { message_id: 'a', event: 'Seen' },
      { message_id: 'b', event: 'Seen' },
    ])
    expect(dropped).toEqual([])
  })

  it("takes the times that a collector noted, in `meta` or in Segment's fields", async () => {
    const { send, sql, drain } = start()
    const segmentFields = {
      receivedAt: new Date(5000),
      originalTimestamp: '1970-01-01T01:00:06+01:00',
      sentAt: 7000,
    }
    await send('a', { options: { segmentFields } }, { receivedAt: 3000, originalTs: 4000, sentAt: 4500 })
    await send('b', { options: { segmentFields } })
    await send('c', { options: { segmentFields: { sentAt: 'soon' } } })
    await drain()
    expect(await sql('SELECT * FROM ~.events ORDER BY seq')).toMatchObject([
      {
        timestamp: new Date(1000),
        received_at: new Date(3000),
        original_timestamp: new Date(4000),
        sent_at: new Date(4500),
      },
      { received_at: new Date(5000), original_timestamp: new Date(6000), sent_at: new Date(7000) },
      { sent_at: null },
    ])
  })

  it('stores text as text, whatever it looks like', async () => {
    const { send, sql, drain } = start()
    const text = `O'Brien"); -- $1 $$ \\u0000 \\ud83d {a,b} \\`
    await send(text, { event: text, userId: text, properties: { [text]: text } })
    await drain()
    expect(await sql('SELECT message_id, event, user_id, properties FROM ~.events')).toEqual([
      { message_id: text, event: text, user_id: text, properties: { [text]: text } },
    ])
  })

  it.each([
    ['a NUL', '\0'],
    ['the first half of an emoji', '\ud83d'],
    ['the second half of an emoji', '\ude00'],
  ])('stores an event with %s in each of its fields', async (_name, bad) => {
    const { send, sql, drain } = start()
    const [given, stored] = [`a\\${bad}😀`, 'a\\\ufffd😀']
    const data = (text: string) => ({ [text]: [{ text }] })
    await send(given, { event: given, userId: given, properties: data(given), context: data(given) })
    await drain()
    expect(await sql('SELECT * FROM ~.events')).toMatchObject([
      { event: stored, user_id: stored, properties: data(stored), context: data(stored) },
    ])
  })

  it('keeps apart keys and message ids that differ only in what cannot be stored', async () => {
    const { send, sql, drain } = start()
    const long = Array.from({ length: 3600 }, (_, at) => String.fromCharCode(0x4e00 + at)).join('')
    const rids = ['a\0', 'a\ud800', 'a\ud801', 'a\ufffd', `${long}1`, `${long}2`]
    for (const rid of [...rids, ...rids])
      await send(rid, { userId: long, properties: { 'k\0': 1, 'k\ud800': 2, 'k\ufffd': 3 } })
    await drain()
    const rows = await sql('SELECT properties FROM ~.events')
    expect(rows.map(({ properties }) => Object.values(properties).sort())).toEqual(rids.map(() => [1, 2, 3]))
  })

  it('stores the years 0 and 275760, and drops only the event whose time Postgres cannot hold', async () => {
    const { send, sql, drain, dropped, errors } = start()
    const times = [Date.parse('0000-06-01T00:00:00Z'), 8.64e15, Date.parse('-000044-03-15T00:00:00Z')]
    await Promise.all([...times.map((ts) => send(`${ts}`, {}, { ts })), send('ancient', {}, { ts: -8e15 })])
    await drain()
    const rows = await sql(
      'SELECT extract(epoch FROM timestamp)::float8 * 1000 AS ts FROM ~.events ORDER BY seq',
    )
    expect(rows.map(({ ts }) => ts)).toEqual(times)
    expect([dropped, errors]).toEqual([['ancient'], [expect.stringContaining('out of range')]])
  })

  it("offers Segment's tracks, pages and identifies as views", async () => {
    const { send, sql, drain } = start()
    const context = { page: { path: '/cart', title: 'Cart' }, campaign: { source: 'ads' } }
    await send('t1', { event: 'Order Completed!', properties: { total: 1 }, context })
    await send('t2', { event: 'caféVisited' })
    await send('p', { type: 'page', properties: { name: 'Home', path: '/' }, context })
    await send('i', { type: 'identify', userId: 'u', traits: { plan: 'pro' } })
    await drain()
    expect(await sql('SELECT * FROM ~.tracks ORDER BY id')).toMatchObject([
      { id: 't1', event: 'order_completed', event_text: 'Order Completed!', context_campaign_source: 'ads' },
      { id: 't2', event: 'café_visited', anonymous_id: 'anon' },
    ])
    expect(await sql('SELECT * FROM ~.pages')).toMatchObject([
      { id: 'p', name: 'Home', path: '/', title: 'Cart' },
    ])
    expect(await sql('SELECT * FROM ~.identifies')).toMatchObject([{ user_id: 'u', traits: { plan: 'pro' } }])
  })

  it("shows each user's latest value of each trait, by the time of the call and then by order", async () => {
    const { send, sql, drain } = start()
    const identify = (rid, userId, traits, ts) => send(rid, { type: 'identify', userId, traits }, { ts })
    await identify('z', 'ada', { plan: 'pro', seats: 1 }, 2000)
    await identify('y', 'ada', { seats: 2 }, 2000)
    await identify('x', 'ada', { plan: 'free', city: 'Oslo' }, 1000)
    await identify('w', 'bob', {}, 1000)
    await identify('v', null, { plan: 'none' }, 1000)
    await drain()
    expect(await sql('SELECT id, traits FROM ~.users ORDER BY id')).toEqual([
      { id: 'ada', traits: { plan: 'pro', seats: 2, city: 'Oslo' } },
      { id: 'bob', traits: {} },
    ])
  })

  it("leaves the app's own `users` table alone, and gives a second table views of its own", async () => {
    const { analytics, schema, sql } = start()
    await sql('CREATE SCHEMA ~')
    await sql('CREATE TABLE ~.users AS SELECT 1 AS own')
    await analytics.plugins.postgres.prepare()
    await start({ table: `${schema}.Order` }).analytics.plugins.postgres.prepare()
    expect(await sql('SELECT * FROM ~.users')).toEqual([{ own: 1 }])
    const views = await sql("SELECT viewname FROM pg_views WHERE schemaname = '~'")
    expect(
      views
        .map(({ viewname }) => viewname)
        .sort()
        .join(' '),
    ).toBe('Order_identifies Order_pages Order_tracks Order_users events_users identifies pages tracks')
  })

  it("holds its events while the name belongs to the app's own table, and goes on once it is free", async () => {
    const { send, sql, drain, ids, failWith, dropped } = start()
    await sql('CREATE SCHEMA ~')
    await sql('CREATE TABLE ~.events (venue text)')
    await send('a')
    await failWith('has no column "message_id". If it is not for events, set "table"')
    await sql('ALTER TABLE ~.events RENAME TO concerts')
    await drain()
    expect([await ids(), dropped]).toEqual([['a'], []])
  })

  it('marks its schema with a version, and does not write to a newer one', async () => {
    const first = start()
    await first.analytics.plugins.postgres.prepare()
    expect(await first.sql("SELECT obj_description('~.events'::regclass) AS mark")).toEqual([
      { mark: '@x/postgres schema 1' },
    ])
    await first.sql("COMMENT ON TABLE ~.events IS '@x/postgres schema 2'")
    const { analytics, send, ids, failWith, dropped } = start({}, first.schema)
    await expect(analytics.plugins.postgres.prepare()).rejects.toThrow('has schema 2')
    await send('a')
    await failWith('Upgrade @x/postgres')
    expect([await ids(), dropped]).toEqual([[], []])
  })

  it('goes on with a table that has gained a column and another comment', async () => {
    const first = start()
    await first.analytics.plugins.postgres.prepare()
    await first.sql('ALTER TABLE ~.events ADD COLUMN note text')
    await first.sql("COMMENT ON TABLE ~.events IS 'Raw events'")
    const { send, drain, ids, errors } = start({}, first.schema)
    await send('a')
    await drain()
    expect([await ids(), errors]).toEqual([['a'], []])
  })

  it('creates its table again when it has been dropped in use', async () => {
    const { analytics, send, sql, drain, ids } = start()
    await analytics.plugins.postgres.prepare()
    await sql('DROP TABLE ~.events CASCADE')
    await send('a')
    await drain()
    expect([await ids(), await sql('SELECT id FROM ~.tracks')]).toEqual([['a'], [{ id: 'a' }]])
  })
}
