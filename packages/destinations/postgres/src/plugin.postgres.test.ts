import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { startPostgres } from '../../../../apps/e2e/src/postgres'
import { behavesAsPostgres, setUp } from '../test/suite'

let server, admin

beforeAll(async () => {
  server = await startPostgres({ fsync: 'off' })
  admin = new pg.Pool({ connectionString: server.url }).on('error', () => {})
})
afterAll(async () => {
  await admin.end()
  await server.stop()
})

const start = (options?, schema?) => setUp(admin, { url: server.url, ...options }, schema)
const urlWith = (parts) => Object.assign(new URL(server.url), parts).href
const connections = async () =>
  (await admin.query("SELECT 1 FROM pg_stat_activity WHERE application_name = '@x/postgres'")).rowCount

describe('on a server', () => {
  behavesAsPostgres(start)

  it("writes through the app's own pool", async () => {
    const { send, drain, ids } = setUp(admin, { client: admin })
    await send('a')
    await drain()
    expect(await ids()).toEqual(['a'])
  })

  it.each(['read committed', 'serializable'])(
    'lets eight instances create the table and insert the same ids at once, at the level %s',
    async (level) => {
      const url = urlWith({ search: `options=-c default_transaction_isolation=${level.replace(' ', '\\ ')}` })
      const fleet = Array.from({ length: 8 }, () => start({ url }, `fleet_${level[0]}`))
      await Promise.all(fleet.map(({ analytics }) => analytics.plugins.postgres.prepare()))
      await Promise.all(fleet.flatMap(({ send }, at) => [send('shared'), send(`own-${at}`)]))
      await Promise.all(fleet.map(({ drain }) => drain()))
      expect(await fleet[0].ids()).toHaveLength(9)
      expect(fleet.flatMap(({ dropped }) => dropped)).toEqual([])
    },
  )

  it('holds its events while the password is wrong, and says so once without showing it', async () => {
    await admin.query("CREATE ROLE writer LOGIN SUPERUSER PASSWORD 'old'")
    const url = urlWith({ username: 'writer', password: 'hunter%2F2' })
    const { analytics, send, drain, ids, failWith, errors, dropped } = start({ url })
    await expect(analytics.plugins.postgres.prepare()).rejects.toThrow(/^postgres: password auth(?!.*hunter)/)
    await send('a')
    await failWith('password authentication failed')
    await admin.query("ALTER ROLE writer PASSWORD 'hunter/2'")
    await drain()
    expect([await ids(), dropped, errors]).toEqual([['a'], [], [expect.not.stringContaining('hunter')]])
  })

  it('needs only the right to insert, once the table is there', async () => {
    const owner = start()
    await owner.analytics.plugins.postgres.prepare()
    await owner.sql("CREATE ROLE inserter LOGIN PASSWORD 'secret'; GRANT USAGE ON SCHEMA ~ TO inserter")
    const { send, drain, ids, failWith } = start(
      { url: urlWith({ username: 'inserter', password: 'secret' }) },
      owner.schema,
    )
    await send('a')
    await failWith('permission denied')
    await owner.sql('GRANT INSERT, SELECT (message_id) ON ~.events TO inserter')
    await drain()
    expect(await ids()).toEqual(['a'])
  })

  it('holds its events for a database that is missing, or that cannot store every letter', async () => {
    const { analytics, send, failWith, dropped } = start({ url: urlWith({ pathname: '/latin' }) })
    await send('a', { event: '😀' })
    await failWith('database "latin" does not exist')
    await admin.query("CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0")
    await expect(analytics.plugins.postgres.prepare()).rejects.toThrow('encoding is LATIN1')
    expect((await analytics.flush({ timeout: 300 })).postgres.pending).toBe(1)
    expect(dropped).toEqual([])
  })

  it('holds its events while the server is down', async () => {
    const { send, drain, ids, failWith, dropped } = start()
    await send('before')
    await drain()
    await server.restart(async () => {
      await send('during')
      await failWith('ECONNREFUSED')
    })
    await drain()
    expect([await ids(), dropped]).toEqual([['before', 'during'], []])
  })

  it('leaves no attempts waiting on the server while the table is locked', async () => {
    const { analytics, schema, send, drain, ids } = start({ requestTimeout: 200 })
    await vi.waitFor(() => analytics.plugins.postgres.prepare(), 20_000)
    const locker = await admin.connect()
    onTestFinished(() => locker.release(true))
    await locker.query(`BEGIN; LOCK TABLE ${schema}.events`)
    await send('a')
    await vi.waitFor(async () => {
      await analytics.flush({ timeout: 100 })
      expect(analytics.plugins.postgres.stats().retried).toBeGreaterThan(5)
    }, 20_000)
    await vi.waitFor(async () => expect(await connections()).toBeLessThan(3), 20_000)
    await locker.query('ROLLBACK')
    await drain()
    expect(await ids()).toEqual(['a'])
  })

  it('ends its connections when the instance closes', async () => {
    const { analytics } = start()
    await analytics.plugins.postgres.prepare()
    expect(await connections()).toBeGreaterThan(0)
    await analytics.close()
    await vi.waitFor(async () => expect(await connections()).toBe(0), 5000)
  })

  it('writes what is queued when a script ends without closing, and lets it end', async () => {
    const script = `
      import Analytics from '@x/core'
      import { postgres } from '@x/postgres'
      Analytics({ plugins: [postgres({ url: '${server.url}' })] }).track('Job Done')`
    const options = { cwd: import.meta.dirname, timeout: 60_000 }
    await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], options)
    expect((await admin.query('SELECT event FROM events')).rows).toEqual([{ event: 'Job Done' }])
  })
})
