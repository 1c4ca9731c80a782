import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { createServer } from 'node:tls'
import { Redis } from 'ioredis'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { startRedis, startRedisPair } from '../../../../apps/e2e/src/redis'
import { redisStore } from './index'

const HOUR = 3_600_000
const record = (rid) => ({ rid, ts: 1, key: '', body: '{}', bytes: 2 })
const rids = (records) => records.map(({ rid }) => rid)
const eventually = (task) => vi.waitFor(task, 20_000)

function open(options) {
  const queue = redisStore(options).open('q', {
    maxQueued: 1e6,
    maxQueuedBytes: 1e9,
    onDrop() {},
    onError() {},
  })
  onTestFinished(() => queue.close().catch(() => {}))
  return queue
}

async function start(starter) {
  const server = await starter()
  onTestFinished(server.stop)
  return server
}

describe('a failover', () => {
  it('is followed to the new primary, with the claims and the acknowledgement that was refused', async () => {
    const pair = await start(startRedisPair)
    const queue = open({ url: pair.url })
    await queue.add(['sent', 'sending', 'waiting'].map(record))
    const [sent] = await queue.claim(2)
    await pair.failOver()
    await expect(queue.ack([sent])).rejects.toThrow('is a replica now')
    await eventually(() => queue.add([record('new')]))
    expect([await queue.size(), rids(await queue.claim(9))]).toEqual([3, ['waiting', 'new']])
  })

  it('is noticed by a worker that only reads', async () => {
    const pair = await start(startRedisPair)
    const queue = open({ url: pair.url })
    await queue.size()
    await pair.failOver()
    await expect(queue.size()).rejects.toThrow('is a replica now')
    await eventually(async () => expect(await queue.size()).toBe(0))
    await queue.add([record('a')])
  })

  it('loses a write that no replica had, unless `replicas` made that write fail', async () => {
    const pair = await start(startRedisPair)
    const [trusting, careful] = [open({ url: pair.url }), open({ url: pair.url, replicas: 1 })]
    await eventually(() => careful.add([record('replicated')]))
    await pair.splitAndFailOver(async () => {
      await trusting.add([record('lost')])
      const writes = ['a', 'b'].map((rid) => careful.add([record(rid)]))
      await Promise.all(writes.map((write) => expect(write).rejects.toThrow('only 0 of 1 replicas')))
    })
    await eventually(() => careful.add([record('again')]))
    expect(new Set(rids(await careful.claim(9)))).toEqual(new Set(['replicated', 'again']))
  })

  it('leaves no further copies while the replicas are missing, and still sends', async () => {
    const queue = open({ url: (await start(startRedis)).url, replicas: 1 })
    for (let tries = 0; tries < 5; tries++) await expect(queue.add([record('a')])).rejects.toThrow('replicas')
    expect(rids(await queue.claim(9))).toEqual(['a'])
  })
})

describe('rediss://', () => {
  /** Stands in front of Redis as a hosted service does. */
  async function startFront({ wantsCertificate = false } = {}) {
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -subj /CN=localhost'
    const names = 'subjectAltName=DNS:localhost,DNS:queue.test,IP:127.0.0.1'
    const pem = execFileSync('openssl', [...request.split(' '), '-addext', names], {
      stdio: 'pipe',
    }).toString()
    const redis = await start(startRedis)
    const serverNames = []
    const front = createServer({ key: pem, cert: pem, ca: pem, requestCert: wantsCertificate }, (client) => {
      serverNames.push(client.servername)
      const upstream = connect(new URL(redis.url).port, '127.0.0.1')
      for (const socket of [client, upstream]) socket.on('error', () => {})
      client.pipe(upstream).pipe(client)
    })
    await once(front.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void front.close())
    return { port: front.address().port, pem, serverNames }
  }

  it("sends the host's name, none for an address, and the one that it is given", async () => {
    const { port, pem: ca, serverNames } = await startFront()
    await open({ url: `rediss://localhost:${port}`, tls: { ca } }).add([record('a')])
    await open({ url: `rediss://127.0.0.1:${port}`, tls: { ca } }).add([record('b')])
    expect(
      await open({ url: `rediss://127.0.0.1:${port}`, tls: { ca, servername: 'queue.test' } }).size(),
    ).toBe(2)
    expect(serverNames).toEqual(['localhost', false, 'queue.test'])
  })

  it('refuses a certificate that it has no reason to trust', async () => {
    const { port } = await startFront()
    await expect(open({ url: `rediss://localhost:${port}` }).size()).rejects.toThrow(
      'self-signed certificate',
    )
  })

  it('shows its own certificate to a server that asks', async () => {
    const { port, pem } = await startFront({ wantsCertificate: true })
    const url = `rediss://localhost:${port}`
    await expect(open({ url, tls: { ca: pem } }).size()).rejects.toThrow('store-redis: ')
    expect(await open({ url, tls: { ca: pem, cert: pem, key: pem } }).size()).toBe(0)
  })
})

describe("the server's clock", () => {
  /** A test cannot set that clock. It ages the claim by an hour, and moves the clock that the worker compares with. */
  async function claimAfterAnHour({ passed }) {
    const { url } = await start(startRedis)
    const [holder, other] = [open({ url, lease: 600_000 }), open({ url, lease: 600_000 })]
    await holder.add([record('a')])
    const [{ id }] = await holder.claim(1)
    await other.claim(1)
    const admin = new Redis(url, { protocol: 2 })
    await admin.xclaim('analytics:v1:{q}:records', 'senders', 'holder', 0, id, 'IDLE', HOUR)
    admin.disconnect()
    const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now() - (passed ? 0 : HOUR))
    return other.claim(1).finally(() => now.mockRestore())
  }

  it('ends a lease when time has passed', async () => {
    expect(rids(await claimAfterAnHour({ passed: true }))).toEqual(['a'])
  })

  it('ends no lease by jumping', async () => {
    expect(await claimAfterAnHour({ passed: false })).toEqual([])
  })
})
