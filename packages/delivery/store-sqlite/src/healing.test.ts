import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import Database from 'libsql'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { sqliteStore } from './index'

const HOUR = 3_600_000
const record = (rid) => ({ rid, ts: 1, key: '', body: '{}', bytes: 2 })
const rids = (records) => records.map(({ rid }) => rid)

/** The package with a state of its own, as another process has it. */
async function loadApart() {
  vi.resetModules()
  return (await import('./index')).sqliteStore
}

function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'store-sqlite-'))
  const path = join(folder, 'data', 'events.db')
  const errors = []
  const queues = []
  onTestFinished(async () => {
    vi.restoreAllMocks()
    for (const queue of queues) await queue.close()
    rmSync(folder, { recursive: true })
  })

  function open({ name = 'q', create = sqliteStore, ...options } = {}) {
    const onError = (error) => errors.push(error.message)
    const queue = create({ path, ...options }).open(name, {
      maxQueued: 1e6,
      maxQueuedBytes: 1e9,
      onDrop() {},
      onError,
    })
    queues.push(queue)
    return queue
  }

  /** What a process would find at the path if this one were killed now. */
  async function afterCrash(name = 'q') {
    const copy = join(folder, `copy-${queues.length}.db`)
    for (const suffix of ['', '-wal']) copyFileSync(path + suffix, copy + suffix)
    const database = new Database(copy)
    const rows = database.prepare('SELECT rid FROM x_records_v1 WHERE queue = ? ORDER BY id').all([name])
    database.close()
    return rids(rows)
  }
  return { folder, path, errors, open, afterCrash }
}

describe('a file that goes while it is in use', () => {
  it.each([
    ['the file is deleted', (path) => rmSync(path)],
    ['its folder is deleted', (path) => rmSync(dirname(path), { recursive: true })],
    ['the file is renamed', (path) => renameSync(path, `${path}.old`)],
    ['the file is emptied', (path) => writeFileSync(path, '')],
    ['its log is deleted', (path) => rmSync(`${path}-wal`)],
    ["its log's index is deleted", (path) => rmSync(`${path}-shm`)],
  ])('is reported, and each queue is on disk again, when %s', async (_fault, strike) => {
    const { path, errors, open, afterCrash } = setUp()
    const [queue, other] = [open(), open({ name: 'other' })]
    await queue.add(['sent', 'sending', 'waiting'].map(record))
    await other.add([record('other')])
    await queue.ack(await queue.claim(1))
    const sending = await queue.claim(1)
    strike(path)
    await queue.add([record('new')])
    expect(errors).toEqual(
      [1, 2].map(() => expect.stringMatching(/^store-sqlite: .* deleted .*events\.db\)$/)),
    )
    expect([await afterCrash(), await afterCrash('other')]).toEqual([
      ['sending', 'waiting', 'new'],
      ['other'],
    ])
    await queue.ack(sending)
    expect([await queue.size(), rids(await queue.claim(9))]).toEqual([2, ['waiting', 'new']])
  })

  it("keeps the events of both when another database takes the file's place", async () => {
    const { folder, path, open } = setUp()
    const backup = open({ path: join(folder, 'backup.db') })
    await backup.add([record('restored')])
    await backup.close()
    const queue = open()
    await queue.add(['sending', 'waiting'].map(record))
    const sending = await queue.claim(1)
    renameSync(join(folder, 'backup.db'), path)
    // Its id is now that of the restored record.
    await queue.ack(sending)
    expect(rids(await queue.claim(9))).toEqual(['restored', 'waiting'])
  })

  it.each([
    ['replaced', rmSync],
    ['overwritten', () => {}],
  ])('refuses new events but still sends the old ones, while it is %s with text', async (_how, prepare) => {
    const { path, errors, open, afterCrash } = setUp()
    const queue = open()
    await queue.add(['a', 'b'].map(record))
    prepare(path)
    const text = 'someone else’s file, long enough to have a header'.repeat(9)
    writeFileSync(path, text)
    await expect(queue.add([record('c')])).rejects.toThrow(/no new one can be made: .*not a database/)
    await queue.ack(await queue.claim(1))
    expect([errors.length, readFileSync(path, 'utf8')]).toEqual([1, text])
    rmSync(path)
    await queue.add([record('c')])
    expect(await afterCrash()).toEqual(['b', 'c'])
  })

  it('says that events were lost when the file was emptied under them', async () => {
    const { path, errors, open, afterCrash } = setUp()
    const earlier = open()
    await earlier.add(Array.from({ length: 500 }, (_, at) => record(`${at}`)))
    await earlier.close()
    const queue = open()
    await queue.size()
    writeFileSync(path, '')
    await queue.add([record('new')])
    expect([errors, await afterCrash()]).toEqual([[expect.stringContaining('could not be read')], ['new']])
  })

  it('saves the events at close, if no call has noticed before', async () => {
    const { path, open } = setUp()
    const queue = open()
    await queue.add([record('a')])
    rmSync(path)
    await queue.close()
    expect([existsSync(path), await open().size()]).toEqual([true, 1])
  })

  it('is copied once when two connections shared it, and both keep their claims', async () => {
    const { path, open } = setUp()
    const [first, second] = [open(), open({ create: await loadApart() })]
    await first.add(['a', 'b', 'c'].map(record))
    await first.claim(1)
    const sending = await second.claim(1)
    rmSync(path)
    await first.add([record('d')])
    await second.ack(sending)
    await second.add([record('e')])
    expect([await first.size(), rids(await first.claim(9))]).toEqual([4, ['c', 'd', 'e']])
  })
})

describe('leases', () => {
  function shiftWallClock(shift) {
    const now = Date.now()
    vi.spyOn(Date, 'now').mockReturnValue(now + shift)
  }

  function shiftMachineClock(shift) {
    const now = process.hrtime.bigint()
    vi.spyOn(process.hrtime, 'bigint').mockReturnValue(now + BigInt(shift) * 1_000_000n)
  }

  async function claimed() {
    const { path, open } = setUp()
    const holder = open({ lease: 60_000 })
    await holder.add([record('a')])
    await holder.claim(1)
    return { path, holder, other: open({ lease: 60_000 }) }
  }

  it('hold when the wall clock jumps forward', async () => {
    const { other } = await claimed()
    shiftWallClock(HOUR)
    expect(await other.claim(9)).toEqual([])
  })

  it('lapse on time when the wall clock has gone back', async () => {
    const { other } = await claimed()
    shiftWallClock(-HOUR)
    shiftMachineClock(61_000)
    expect(rids(await other.claim(9))).toEqual(['a'])
  })

  it('lapse at once after the machine has been restarted', async () => {
    const { other } = await claimed()
    vi.spyOn(process.hrtime, 'bigint').mockReturnValue(0n)
    expect(rids(await other.claim(9))).toEqual(['a'])
  })

  it('of an earlier release, which knows only the wall clock, hold while they are renewed and no longer', async () => {
    const { path, other } = await claimed()
    const earlier = new Database(path)
    onTestFinished(() => void earlier.close())
    for (const renewal of [1, 2]) {
      earlier.exec(`UPDATE x_leases_v1 SET until = ${Date.now() + HOUR + renewal}`)
      shiftMachineClock(50_000)
      expect(await other.claim(9)).toEqual([])
    }
    shiftMachineClock(61_000)
    expect(rids(await other.claim(9))).toEqual(['a'])
  })

  it('are taken up again after a stall, so that a holder is not given what it is still sending', async () => {
    const { holder, other } = await claimed()
    await holder.add([record('b')])
    shiftMachineClock(61_000)
    await other.claim(0)
    expect(rids(await holder.claim(1))).toEqual(['b'])
  })
})
