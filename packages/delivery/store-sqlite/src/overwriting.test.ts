import { copyFileSync, mkdtempSync, readFileSync, rmSync, truncateSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'libsql'
import { expect, it, onTestFinished, vi } from 'vitest'
import { sqliteStore } from './index'

const named = (name, count) => Array.from({ length: count }, (_, n) => `${name}${n}`)
const records = (rids) => rids.map((rid) => ({ rid, ts: 1, key: '', body: '{}', bytes: 2 }))

function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'store-sqlite-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const [path, source] = [join(folder, 'events.db'), join(folder, 'source.db')]
  const errors = []
  const onError = (error) => errors.push(error.message)
  const open = (file = path) =>
    sqliteStore({ path: file }).open('q', { maxQueued: 1e6, maxQueuedBytes: 1e9, onDrop() {}, onError })

  async function fill(file, rids) {
    const queue = open(file)
    await queue.add(records(rids))
    await queue.close()
  }
  async function afterRestart() {
    const queue = open()
    const rids = (await queue.claim(1e6)).map(({ rid }) => rid)
    await queue.close()
    return rids
  }
  return { path, source, errors, open, fill, afterRestart }
}

function execute(file, statements) {
  const database = new Database(':memory:')
  database.exec(`ATTACH '${file}' AS file; ${statements}; DETACH file`)
  database.close()
}

const REPORT = [expect.stringContaining('another database was copied over the file')]

it('keeps the events of both when another queue is copied over the file', async () => {
  const { path, source, errors, open, fill, afterRestart } = setUp()
  await fill(source, named('copied', 300))
  const queue = open()
  await queue.add(records(named('own', 200)))
  copyFileSync(source, path)
  await queue.add(records(['new']))
  await queue.close()
  expect(errors).toEqual(REPORT)
  expect(await afterRestart()).toEqual([...named('copied', 300), ...named('own', 200), 'new'])
})

it('notices an earlier backup of the same file', async () => {
  const { path, source, errors, open, afterRestart } = setUp()
  const queue = open()
  await queue.add(records(['backed up']))
  await queue.size()
  copyFileSync(path, source)
  await queue.add(records(named('own', 300)))
  execute(path, 'PRAGMA file.wal_checkpoint')
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 60_000)
  await queue.add(records(['later']))
  clock.mockRestore()
  copyFileSync(source, path)
  await queue.add(records(['new']))
  await queue.close()
  expect(errors).toEqual(REPORT)
  expect(new Set(await afterRestart())).toEqual(new Set(['backed up', ...named('own', 300), 'later', 'new']))
})

it('keeps new events and the other tables, when the copy has destroyed events that it had not read', async () => {
  const { path, source, errors, open, fill, afterRestart } = setUp()
  await fill(path, named('earlier', 2000))
  execute(
    source,
    `CREATE TABLE file.notes (a, b);
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 2000)
    INSERT INTO notes SELECT i, CAST(zeroblob(100) || x'ff' AS TEXT) FROM n`,
  )
  const queue = open()
  await queue.add(records(['own']))
  copyFileSync(source, path)
  await queue.add(records(['new']))
  await queue.close()
  expect(errors).toEqual(REPORT)
  expect((await afterRestart()).at(-1)).toBe('new')
  expect(() => execute(path, 'SELECT a FROM notes')).not.toThrow()
})

it('sets a copy aside that is not whole, and starts a new file', async () => {
  const { path, source, errors, open, fill, afterRestart } = setUp()
  await fill(source, named('copied', 2000))
  truncateSync(source, 16 * 4096)
  const queue = open()
  await queue.add(records(['own']))
  copyFileSync(source, path)
  await queue.add(records(['new']))
  await queue.close()
  expect([errors, await afterRestart()]).toEqual([REPORT, ['own', 'new']])
  expect(readFileSync(`${path}.copied`).equals(readFileSync(source))).toBe(true)
})

it("takes another program's checkpoint and VACUUM for no fault", async () => {
  const { path, errors, open, afterRestart } = setUp()
  const queue = open()
  for (const [n, statement] of ['PRAGMA file.wal_checkpoint(TRUNCATE)', 'VACUUM file'].entries()) {
    await queue.add(records([`own${n}`]))
    execute(path, `${statement}; PRAGMA file.wal_checkpoint`)
  }
  await queue.close()
  expect([errors, await afterRestart()]).toEqual([[], named('own', 2)])
})
