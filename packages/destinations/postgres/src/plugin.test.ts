import { PGlite } from '@electric-sql/pglite'
import Analytics from '@x/core'
import { checkPlugin } from '@x/testing'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { behavesAsPostgres, setUp } from '../test/suite'
import { postgres } from './index'

let client

beforeAll(async () => void (client = await PGlite.create()), 120_000)
afterAll(() => client.close())

describe('on PGlite', () => {
  behavesAsPostgres((options, schema) => setUp(client, { client, ...options }, schema))

  it('writes to `events` by default, and leaves the client open', async () => {
    const analytics = Analytics({ plugins: [postgres({ client })] })
    await analytics.track('Signed Up')
    await analytics.close()
    expect((await client.query('SELECT event FROM events')).rows).toEqual([{ event: 'Signed Up' }])
    expect((await client.query('SELECT event FROM tracks')).rows).toEqual([{ event: 'signed_up' }])
  })

  it('inserts a batch with one statement, whose text holds nothing of the events', async () => {
    const query = vi.fn((text, values) => client.query(text, values))
    const { analytics, send, drain, ids } = setUp(client, { client: { query } })
    await analytics.plugins.postgres.prepare()
    query.mockClear()
    await Promise.all(Array.from({ length: 300 }, (_, at) => send(`marker-${at}`)))
    await drain()
    expect(query.mock.calls).toEqual([[expect.not.stringContaining('marker'), [expect.any(String)]]])
    expect(await ids()).toHaveLength(300)
  })

  it.each([
    ['a lost connection', { code: 'ECONNRESET' }],
    ['a deadlock', { code: '40P01', severity: 'ERROR' }],
    ['a full disk', { code: '53100', severity: 'ERROR' }],
    ['a replica', { code: '25006', severity: 'ERROR' }],
    ['a bad setting of the connection', { code: '22023', severity: 'FATAL' }],
  ])('drops nothing for %s', async (message, fields) => {
    let isFailing = false
    const query = (text, values) =>
      isFailing ? Promise.reject(Object.assign(new Error(message), fields)) : client.query(text, values)
    const { analytics, send, drain, ids, failWith, dropped } = setUp(client, { client: { query } })
    await analytics.plugins.postgres.prepare()
    isFailing = true
    await send('a')
    await failWith(message)
    isFailing = false
    await drain()
    expect([await ids(), dropped]).toEqual([['a'], []])
  })

  it('tries again when the client never answers', async () => {
    const query = vi
      .fn((text, values) => client.query(text, values))
      .mockReturnValueOnce(new Promise(() => {}))
    const { send, drain, ids } = setUp(client, { client: { query }, requestTimeout: 200 })
    await send('a')
    await drain()
    expect(await ids()).toEqual(['a'])
  })

  it('passes the conformance check', async () => {
    const create = (extra = {}) => postgres({ client, table: 'conformance', ...extra })
    await checkPlugin(() => create(), { withOptions: create })
  })
})

describe('options', () => {
  const url = 'postgres://ada:hunter2@127.0.0.1:1/shop'

  it.each([
    ['url', undefined],
    ['url', { url: '127.0.0.1:1' }],
    ['url', { url: 'mysql://ada:hunter2@127.0.0.1:1/shop' }],
    ['url', { url: 'postgres://ada:12/hunter2@127.0.0.1:1/shop' }],
    ['url', { url, client: { query() {} } }],
    ['client', { client: Promise.resolve({}) }],
    ['table', { url, table: 'my events' }],
    ['table', { url, table: 'a"b' }],
    ['table', { url, table: 'a.b.c' }],
    ['table', { url, table: 'e'.repeat(49) }],
    ['tabel', { url, tabel: 'events' }],
  ])('names "%s" in %o, and never the password', (option, options) => {
    expect(() => postgres(options)).toThrow(new RegExp(`^postgres: "${option}" must be(?!.*hunter2)`))
  })

  it('shows its address without credentials, and keeps its queue when they change', () => {
    const { config } = postgres({ url })
    expect(config.url).toBe('postgres://127.0.0.1:1/shop')
    expect(postgres({ url: 'postgresql://bob:other@127.0.0.1:1/shop?sslmode=require' }).config).toEqual(
      config,
    )
    expect(postgres({ url, table: 'other' }).config).not.toEqual(config)
  })

  it('takes the URL of a Unix socket', () => {
    expect(postgres({ url: 'postgres://ada@/shop?host=/sockets' }).config.url).toBe(
      'postgres:///sockets/shop',
    )
  })
})
