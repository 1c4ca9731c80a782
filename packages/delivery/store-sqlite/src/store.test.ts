import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'libsql'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { holdInChild, runInChild } from '../../delivery/test/child-store'
import { storeContract } from '../../delivery/test/store-contract'
import { sqliteStore } from './index'

const LEASE = 600
const newFolder = () => mkdtempSync(join(tmpdir(), 'store-sqlite-'))
const built = (path) => ({
  package: '@x/store-sqlite',
  factory: 'sqliteStore',
  options: { path, lease: LEASE },
  cwd: import.meta.dirname,
})

function query(path, statement, ...values) {
  const database = new Database(path, { timeout: 3000 })
  const rows = database.prepare(statement).all(values)
  database.close()
  return rows
}

storeContract('sqliteStore', { durable: true }, () => {
  const folder = newFolder()
  const path = join(folder, 'events.db')
  return {
    store: () => sqliteStore({ path, lease: LEASE }),
    holdElsewhere: (queue, records) => holdInChild(built(path), queue, records, 2 * LEASE),
    async plantDamaged(queue) {
      query(
        path,
        `INSERT INTO x_records_v1 VALUES (NULL, ?, NULL, CAST(x'ff' AS TEXT), 1, '""', CAST(x'7bff' AS TEXT), 2)`,
        queue,
      )
      return async () => query(path, `SELECT 1 FROM x_damaged_v1 WHERE hex(body) = '7BFF'`).length === 1
    },
    async plantNewer(queue) {
      query(path, `CREATE TABLE x_records_v2 AS SELECT '${queue}' AS queue, 'later' AS body`)
      return async () =>
        JSON.stringify(query(path, 'SELECT * FROM x_records_v2')) ===
        JSON.stringify([{ queue, body: 'later' }])
    },
    dispose: () => rmSync(folder, { recursive: true }),
  }
})

describe('sqliteStore', () => {
  const record = (rid, body = '{}') => ({ rid, ts: 1, key: '', body, bytes: 2 })

  function setUp(file = 'events.db') {
    const folder = newFolder()
    const path = join(folder, file)
    const queue = sqliteStore({ path }).open('q', {
      maxQueued: 99,
      maxQueuedBytes: 1e6,
      onDrop() {},
      onError() {},
    })
    onTestFinished(async () => {
      vi.restoreAllMocks()
      await queue.close()
      rmSync(folder, { recursive: true })
    })
    return { folder, path, queue }
  }

  function lock(path) {
    const other = new Database(path)
    other.exec('BEGIN IMMEDIATE')
    return () => other.exec('ROLLBACK')
  }

  it.each([
    undefined,
    { path: ':memory:' },
    { path: 'libsql://db.test' },
    { lease: 5, path: 'a' },
    { fsync: 1, path: 'a' },
  ])('refuses %o at creation', (options) => {
    expect(() => sqliteStore(options)).toThrow(
      `store-sqlite: "${Object.keys(options ?? { path: 0 })[0]}" must be`,
    )
  })

  it('warns of an unknown option, and names the nearest', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    sqliteStore({ path: 'a', fsnyc: true })
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "fsync"?')]])
  })

  it('opens the file that release 0.1 left when it was killed, and goes on with it', async () => {
    const { path, queue } = setUp()
    const earlier = new Database(path)
    earlier.exec(readFileSync(new URL('../test/release-0.1.sql', import.meta.url), 'utf8'))
    earlier.close()
    expect(await queue.size()).toBe(2)
    const claimed = await queue.claim(9)
    expect(claimed).toMatchObject([
      { rid: 'r1', ts: 1700000000000, key: '', body: '{"n":1}', bytes: 7 },
      { rid: 'r2', ts: 1700000000001, key: 'engage', body: '{"n":"é"}', bytes: 16 },
    ])
    await queue.add([record('r3')])
    await queue.ack(claimed)
    expect([await queue.size(), await queue.claim(9)]).toMatchObject([1, [record('r3')]])
  })

  it('tells damaged bodies from deep or odd ones, among good neighbours', async () => {
    const { path, queue } = setUp()
    const good = ['['.repeat(3000) + ']'.repeat(3000), '"\ufffd😀"']
    await queue.add([record('deep', good[0])])
    for (const body of ['NULL', "''", "'{a:1}'", "x'7b7d0078'", "CAST(x'22ff22' AS TEXT)"])
      query(path, `INSERT INTO x_records_v1 VALUES (NULL, 'q', NULL, 'bad', 1, '""', ${body}, 2)`)
    await queue.add([record('odd', good[1])])
    expect((await queue.claim(9)).map(({ body }) => body)).toEqual(good)
    expect(query(path, 'SELECT 1 FROM x_damaged_v1')).toHaveLength(5)
  })

  it('makes its folder and a private file, and not before the first call', async () => {
    const { path, queue } = setUp('new/folder/events.db')
    expect(existsSync(path)).toBe(false)
    await queue.add([record('a')])
    expect(statSync(path).mode & 0o777).toBe(0o600)
  })

  it('lets go of its files on close, whatever their name', async () => {
    const { folder, queue } = setUp("it's ours?.db")
    await queue.add([record('a')])
    await queue.close()
    expect(readdirSync(folder)).toEqual(["it's ours?.db"])
  })

  it('waits for another writer without blocking the process', async () => {
    const { path, queue } = setUp()
    await queue.size()
    const unlock = lock(path)
    const added = queue.add([record('a')])
    setTimeout(unlock, 20)
    await added
    expect(await queue.size()).toBe(1)
  })

  it('gives up on a lock that is never freed, and makes up for the lost acknowledgement later', async () => {
    const { path, queue } = setUp()
    await queue.add([record('a')])
    const claimed = await queue.claim(1)
    const unlock = lock(path)
    let now = performance.now()
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000))
    await expect(queue.ack(claimed)).rejects.toThrow('database is locked')
    unlock()
    expect(await queue.size()).toBe(0)
  })

  it('names a file that is no database, leaves it as it is, and works once it is gone', async () => {
    const { path, queue } = setUp()
    const text = 'someone else’s file, long enough to have a header'.repeat(9)
    writeFileSync(path, text)
    await expect(queue.add([record('a')])).rejects.toThrow(`not a database (${path})`)
    expect(readFileSync(path, 'utf8')).toBe(text)
    rmSync(path)
    await queue.add([record('b')])
    expect(await queue.size()).toBe(1)
  })

  it('leaves no trace of a cleared record in its files', async () => {
    const { folder, queue } = setUp()
    const isOnDisk = () =>
      readdirSync(folder).some((file) => readFileSync(join(folder, file)).includes('ada@example.com'))
    await queue.add([record('a', '"ada@example.com"')])
    expect(isOnDisk()).toBe(true)
    await queue.clear()
    expect(isOnDisk()).toBe(false)
  })

  it('lets four processes create and fill one file at once, and end without closing', async () => {
    const { path, queue } = setUp()
    const script = `for (let n = 0; n < 20; n++) await queue.add([${JSON.stringify(record('a'))}]); await queue.claim(1)`
    expect(await Promise.all([1, 2, 3, 4].map(() => runInChild(built(path), 'q', script)))).toEqual([
      0, 0, 0, 0,
    ])
    expect(await queue.size()).toBe(80)
  })
})
