import { inspect } from 'node:util'
import { Redis } from 'ioredis'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { startRedis } from '../../../../apps/e2e/src/redis'
import { holdInChild, runInChild } from '../../delivery/test/child-store'
import { storeContract } from '../../delivery/test/store-contract'
import { redisStore } from './index'

const LEASE = 600
let server, admin

beforeAll(async () => {
  server = await startRedis()
  admin = new Redis(server.url, { protocol: 2 })
})
afterAll(() => (admin.disconnect(), server.stop()))

const built = () => ({
  package: '@x/store-redis',
  factory: 'redisStore',
  options: { url: server.url, lease: LEASE },
  cwd: import.meta.dirname,
})

storeContract('redisStore', { durable: true }, () => ({
  store: () => redisStore({ url: server.url, lease: LEASE }),
  holdElsewhere: (queue, records) => holdInChild(built(), queue, records, 2 * LEASE),
  async plantDamaged(queue) {
    const fields = ['rid', 'torn', 'ts', '1', 'key', '""', 'body', '{"n":', 'bytes', '7']
    await admin.xadd(`analytics:v1:{${queue}}:records`, '*', ...fields)
    return async () =>
      `${await admin.xrange(`analytics:v1:{${queue}}:damaged`, '-', '+')}`.endsWith(`${fields}`)
  },
  async plantNewer(queue) {
    const key = `analytics:v2:{${queue}}:records`
    await admin.xadd(key, '*', 'body', 'later')
    const before = await admin.dumpBuffer(key)
    return async () => before.equals(await admin.dumpBuffer(key))
  },
  dispose: () => admin.flushall(),
}))

describe('redisStore', () => {
  const record = (rid) => ({ rid, ts: 1, key: '', body: '{}', bytes: 2 })
  const rids = (records) => records.map(({ rid }) => rid)

  function open(options) {
    const bounds = { maxQueued: Infinity, maxQueuedBytes: Infinity, onDrop() {}, onError() {} }
    const queue = redisStore({ url: server.url, ...options }).open('q', bounds)
    onTestFinished(() =>
      queue
        .close()
        .catch(() => {})
        .then(() => admin.flushall()),
    )
    return queue
  }

  async function ownServer(...settings) {
    const own = await startRedis(settings)
    onTestFinished(own.stop)
    return own
  }

  it('opens what release 0.1 stored, a claimed record included', async () => {
    const stream = 'analytics:v1:{q}:records'
    await admin.xadd(stream, '1-0', ...'rid r1 ts 1700000000000 key "" body {"n":1} bytes 7'.split(' '))
    await admin.xadd(
      stream,
      '1-1',
      ...'rid r2 ts 1700000000001 key "engage" body {"n":"é"} bytes 16'.split(' '),
    )
    await admin.set('analytics:v1:{q}:bytes', '23')
    await admin.xgroup('CREATE', stream, 'senders', '0')
    await admin.xreadgroup('GROUP', 'senders', 'released', 'COUNT', 1, 'STREAMS', stream, '>')
    await admin.xclaim(stream, 'senders', 'released', 0, '1-0', 'TIME', 1)
    const queue = open()
    const claimed = await queue.claim(9)
    expect(claimed).toMatchObject([
      { rid: 'r1', ts: 1700000000000, key: '', body: '{"n":1}', bytes: 7 },
      { rid: 'r2', ts: 1700000000001, key: 'engage', body: '{"n":"é"}', bytes: 16 },
    ])
    await queue.ack([claimed[0]])
    expect([await queue.size(), await admin.get('analytics:v1:{q}:bytes')]).toEqual([1, '16'])
  })

  it('lets a process end that has not closed it', async () => {
    const script = `await queue.add([${JSON.stringify(record('a'))}]); await queue.claim(1)`
    expect(await runInChild(built(), 'q', script)).toBe(0)
    expect(await open().size()).toBe(1)
  })

  it('keeps prefixes apart, and leaves no consumer or count behind', async () => {
    const queue = open({ prefix: 'staging' })
    await queue.add([record('a')])
    expect(await open().size()).toBe(0)
    await queue.ack(await queue.claim(1))
    await queue.close()
    expect(await admin.keys('*')).toEqual(['staging:v1:{q}:records'])
    expect(await admin.xinfo('CONSUMERS', 'staging:v1:{q}:records', 'senders')).toEqual([])
  })

  it('does not hand out again what it holds itself, after a stall longer than the lease', async () => {
    const queue = open({ lease: 100 })
    await queue.add([record('a'), record('b')])
    await queue.claim(1)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150)
    expect(rids(await queue.claim(1))).toEqual(['b'])
  })

  it('rejects while Redis is down, then reconnects and makes up for the lost acknowledgement', async () => {
    const own = await ownServer('--appendonly', 'yes', '--appendfsync', 'always')
    const queue = open({ url: own.url })
    await queue.add([record('a'), record('b')])
    const claimed = await queue.claim(1)
    await own.restart(async () => {
      await expect(queue.ack(claimed)).rejects.toThrow('store-redis: ')
      await expect(queue.add([record('c')])).rejects.toThrow(new URL(own.url).host)
    })
    await vi.waitFor(async () => expect(await queue.size()).toBe(1), 10_000)
    expect(rids(await queue.claim(9))).toEqual(['b'])
  })

  it('gives up on a server that hangs, and gets back the records of a claim whose reply was lost', async () => {
    const own = await ownServer()
    const queue = open({ url: own.url, timeout: 1000, lease: LEASE })
    await queue.add([record('a')])
    await own.freeze(() => expect(queue.claim(1)).rejects.toThrow('no reply in 1000 ms'))
    await vi.waitFor(async () => expect(rids(await queue.claim(1))).toEqual(['a']), 10_000)
  })

  it('refuses new records when Redis is full, and still drains', async () => {
    const queue = open()
    await queue.add([record('a'), record('b')])
    await admin.config('SET', 'maxmemory', '1')
    onTestFinished(() => admin.config('SET', 'maxmemory', '0'))
    await expect(queue.add([record('c')])).rejects.toThrow('OOM')
    await queue.ack(await queue.claim(1))
    expect(await queue.size()).toBe(1)
  })

  it('signs in from the URL, and never shows a password in an error', async () => {
    const own = await ownServer('--requirepass', 'right')
    const withPassword = (password) => open({ url: own.url.replace('//', `//:${password}@`) })
    expect(await withPassword('right').size()).toBe(0)
    const error = await withPassword('hunter2')
      .size()
      .catch((error) => error)
    expect(error.message).toContain('WRONGPASS')
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
  })

  it('writes nowhere else when the URL names a database that does not exist', async () => {
    await expect(open({ url: `${server.url}/99` }).add([record('a')])).rejects.toThrow('DB index')
    expect(await admin.keys('*')).toEqual([])
  })
})
