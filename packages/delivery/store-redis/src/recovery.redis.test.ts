import Analytics from '@x/core'
import { webhook } from '@x/webhook'
import { Redis } from 'ioredis'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { startRedis } from '../../../../apps/e2e/src/redis'
import { redisStore } from './index'

let server
let prefixes = 0

beforeAll(async () => void (server = await startRedis()))
afterAll(() => server.stop())

async function command(...words) {
  const client = new Redis(server.url)
  return client.call(...words).finally(() => client.disconnect())
}

/** An instance whose endpoint is down, and asks for a long wait. */
function start({ url = server.url, prefix = `faults${++prefixes}` } = {}) {
  const fetch = async () => new Response('', { status: 503, headers: { 'retry-after': '600' } })
  const store = redisStore({ url, prefix })
  const analytics = Analytics({ plugins: [webhook({ url: 'https://crm.example', fetch, store })] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  onTestFinished(async () => void (await analytics.close({ timeout: 0 })))
  const track = async (count) => {
    const receipts = await Promise.all(Array.from({ length: count }, () => analytics.track('Seen')))
    return receipts.at(-1).destinations.webhook.status
  }
  const losses = () => errors.filter((message) => message.includes('has lost the queue'))
  return { analytics, errors, losses, track, prefix }
}

function openQueue() {
  const options = { maxQueued: Infinity, maxQueuedBytes: Infinity, onDrop: vi.fn(), onError: vi.fn() }
  const queue = redisStore({ url: server.url, prefix: `faults${++prefixes}` }).open('queue', options)
  onTestFinished(() => queue.close())
  return { queue, ...options }
}

const records = (length, bytes) =>
  Array.from({ length }, (_, at) => ({ rid: `${at}`, ts: 1, key: '', body: '{}', bytes }))

it('claims large records in several calls, so that none outlasts the timeout', async () => {
  const { queue } = openQueue()
  await queue.add(records(1000, 100_000))
  await queue.claim(1)
  await command('CONFIG', 'RESETSTAT')
  const claimed = await queue.claim(900)
  expect(claimed.map(({ rid }) => Number(rid))).toEqual(records(900, 0).map((_, at) => at + 1))
  const [, calls] = /cmdstat_evalsha:calls=(\d+)/.exec(await command('INFO', 'commandstats'))
  expect(Number(calls)).toBeGreaterThanOrEqual(9)
  expect(await queue.claim(900)).toHaveLength(99)
})

it('leaves what is added after a purge to the next claim', async () => {
  const { queue } = openQueue()
  await queue.add(records(1000, 100_000))
  await Promise.all([queue.claim(900), queue.clear(), queue.add(records(3, 10))])
  expect(await queue.claim(900)).toHaveLength(3)
})

it('reports once that Redis has been emptied while events waited, and stores the next', async () => {
  const { track, losses } = start()
  await track(50)
  await command('FLUSHALL')
  expect([await track(1), await track(1), losses().length]).toEqual(['accepted', 'accepted', 1])
})

it('reports a restart that has lost the queue, though it has reported the outage', async () => {
  const { analytics, track, losses, errors } = start()
  await track(50)
  await server.restart(async () => {
    await track(1)
    expect(errors).toHaveLength(1)
  })
  await vi.waitFor(async () => {
    await analytics.flush({ timeout: 100 })
    expect(losses()).toHaveLength(1)
  }, 10_000)
})

it('reports no loss of a queue that was empty, or has been purged', async () => {
  const { queue, onError } = openQueue()
  for (const empty of [async () => queue.ack(await queue.claim(5)), () => queue.clear()]) {
    await queue.add(records(2, 10))
    await empty()
    await command('FLUSHALL')
    expect(await queue.size()).toBe(0)
  }
  expect(onError).not.toHaveBeenCalled()
})

it('writes back what is in memory when it closes just after Redis has returned', async () => {
  // No time passes between the refused connection and the close, however busy the machine is.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now())
  onTestFinished(() => clock.mockRestore())
  let worker
  await server.restart(async () => expect(await (worker = start()).track(100)).toBe('held'))
  await worker.analytics.close()
  const [stream] = await command('KEYS', `${worker.prefix}:*:records`)
  expect(await command('XLEN', stream ?? 'none')).toBe(100)
})

it('names a password that is not percent-encoded', async () => {
  const { track, errors } = start({ url: server.url.replace('//', '//:100%zz@') })
  expect(await track(1)).toBe('held')
  expect(errors).toEqual([expect.stringContaining('must be percent-encoded')])
})
