import pg from 'pg'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { startPostgres } from '../../../../apps/e2e/src/postgres'
import { setUp } from '../test/suite'

let server, admin

beforeAll(async () => {
  server = await startPostgres({ fsync: 'off' })
  admin = new pg.Pool({ connectionString: server.url })
})
afterAll(async () => {
  await admin.end()
  await server.stop()
})

async function startWith(change, reach = { url: server.url }) {
  const rig = setUp(admin, reach)
  await rig.analytics.plugins.postgres.prepare()
  await rig.sql(change)
  const orders = { a: 1, b: 1, c: 2 }
  await Promise.all(Object.entries(orders).map(([rid, order]) => rig.send(rid, { properties: { order } })))
  return rig
}

it.each([
  ['a unique index', "CREATE UNIQUE INDEX ON ~.events ((properties->>'order'))"],
  ['a check', "ALTER TABLE ~.events ADD CHECK (message_id <> 'b')"],
])("drops only the event that the app's own %s refuses", async (_, change) => {
  for (const reach of [{ url: server.url }, { client: admin }]) {
    const { drain, ids, dropped, errors } = await startWith(change, reach)
    await drain()
    expect([await ids(), dropped]).toEqual([['a', 'c'], ['b']])
    expect(errors).toEqual([expect.stringContaining('violates')])
  }
})

it.each([
  [
    'reached maximum value',
    "CREATE SEQUENCE ~.ids MAXVALUE 2; SELECT setval('~.ids', 2); ALTER TABLE ~.events ADD extra int DEFAULT nextval('~.ids')",
  ],
  [
    'smallint out of range',
    "CREATE SEQUENCE ~.ids START 40000; ALTER TABLE ~.events ADD extra smallint DEFAULT nextval('~.ids')",
  ],
  ['violates not-null constraint', 'ALTER TABLE ~.events ADD extra text NOT NULL'],
  ['violates check constraint', 'ALTER TABLE ~.events ADD extra text CHECK (extra IS NOT NULL)'],
])('keeps its events while the table refuses any row with "%s"', async (reason, change) => {
  const { failWith, sql, drain, ids, dropped } = await startWith(change)
  await failWith(reason)
  await sql('ALTER TABLE ~.events DROP extra')
  await drain()
  expect([await ids(), dropped]).toEqual([['a', 'b', 'c'], []])
})

it('says at once that the URL has no password', async () => {
  const { analytics, send, errors } = setUp(admin, {
    url: server.url.replace(/:[^:@]*@/, '@'),
    retryDelay: 60_000,
    maxRetryDelay: 60_000,
  })
  await send('a')
  await analytics.flush({ timeout: 20_000 })
  expect(errors).toEqual([expect.stringContaining('asks for a password')])
})
