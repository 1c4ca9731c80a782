// The ready server, as its page tells an operator to use it.
import { exec } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { freePort } from '../port'
import { openRig, type Rig } from './rig'
import { SERVER_KEY, startCollector } from './server'

const SOON = { timeout: 30_000, interval: 200 }

let rig: Rig
beforeAll(async () => void (rig = await openRig()))
afterAll(() => rig.close())

const send = ({ url }, ...batch) =>
  fetch(`${url}/v1/batch`, { method: 'POST', body: JSON.stringify({ writeKey: SERVER_KEY, batch }) })
const track = (fields) => ({ type: 'track', event: 'Sent', userId: 'u1', ...fields })
const idsLike = async (pattern) =>
  (await rig.query(`SELECT message_id FROM events WHERE message_id LIKE '${pattern}' ORDER BY 1`)).map(
    (row) => row.message_id,
  )

it('runs on PGlite, where the two lines that it prints send an event and show it, also after a crash', async () => {
  const variables = { DATA_DIR: join(rig.folder, 'on pglite') }
  const printed = async (collector, index) => {
    const line = collector.output().match(/^ +curl .*/gm)[index]
    return JSON.parse((await promisify(exec)(`${line} --noproxy '*'`)).stdout)
  }
  const row = { user_id: 'u1', event: 'Signed Up', properties: { plan: 'pro' } }
  const first = await startCollector(variables)
  onTestFinished(() => first.stop())
  expect(await printed(first, 0)).toEqual({ success: true })
  await expect.poll(() => printed(first, 1), SOON).toMatchObject([row])
  expect((await fetch(`${first.adminUrl}/sql`, { method: 'POST', body: 'select 1' })).status).toBe(401)
  await expect(startCollector(variables)).rejects.toThrow('Another collector is using')

  await printed(first, 0)
  await first.stop('SIGKILL')
  const second = await startCollector(variables)
  onTestFinished(() => second.stop())
  await expect.poll(() => printed(second, 1), SOON).toMatchObject([row, row])
  expect(await second.stop('SIGTERM')).toBe(0)
})

it('has a public health check, private metrics, and a log with no payload or secret', async () => {
  const collector = await rig.start()
  await send(collector, track({ messageId: 'good' }), track({ timestamp: 'ann@example.com' }))
  expect(await (await fetch(`${collector.url}/health`)).json()).toEqual({ status: 'ok' })
  expect((await fetch(`${collector.url}/metrics`)).status).toBe(404)
  expect(await collector.metric('collector_events_total{result="rejected"}')).toBe(1)
  await expect
    .poll(() => collector.metric('collector_delivered_events_total{destination="postgres"}'), SOON)
    .toBe(1)
  await collector.stop('SIGTERM')
  expect(collector.output()).toContain('an event was rejected')
  expect(collector.output()).not.toMatch(
    new RegExp(`ann@|${SERVER_KEY}|${new URL(rig.database.url).password}`),
  )
})

it('answers a request in progress on SIGTERM, and has stored it when it exits', async () => {
  const collector = await rig.start()
  const body = JSON.stringify(track({ messageId: 'draining' }))
  const socket = connect(Number(new URL(collector.url).port), '127.0.0.1')
  socket.write(
    `POST /v1/t?writeKey=dev HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: ${body.length}\r\n\r\n`,
  )
  await once(socket, 'data')
  const exited = collector.stop('SIGTERM')
  await expect.poll(collector.output, SOON).toContain('Stopping')
  socket.write(body)
  expect(String((await once(socket, 'data'))[0])).toMatch(/^HTTP\/1.1 200/)
  expect(await exited).toBe(0)
  expect(await idsLike('draining')).toEqual(['draining'])
})

describe('at start', () => {
  it.each([
    [
      'a wrong password',
      () => ({ DATABASE_URL: rig.database.url.replace('@', '-wrong@') }),
      /DATABASE_URL.*password auth/,
    ],
    ['no Redis', async () => ({ REDIS_URL: `redis://127.0.0.1:${await freePort()}` }), /Check REDIS_URL/],
    ['a port that is taken', () => ({ PORT: new URL(rig.database.url).port }), /PORT.*EADDRINUSE/],
    ['a bad origin', () => ({ ORIGINS: 'shop.example' }), /origins" must be/],
  ])('%s stops it with the reason', async (_, variables, reason) => {
    const { message } = await rig.start(await variables()).catch((error) => error)
    expect(message).toMatch(/^Exit code 1: The collector cannot start/)
    expect(message).toMatch(reason)
    expect(message).not.toContain('-wrong')
  })

  it('an outage of a database that it has reached before does not stop it', async () => {
    await (await rig.start()).stop('SIGTERM')
    await rig.database.restart(async () => {
      const collector = await rig.start()
      onTestFinished(() => collector.stop())
      expect((await send(collector, track({ messageId: 'queued' }))).status).toBe(200)
    })
    await expect.poll(() => idsLike('queued'), SOON).toEqual(['queued'])
  })
})

it("gives the right answers to the page's SQL", async () => {
  const page = readFileSync(new URL('../../../../docs/collector.md', import.meta.url), 'utf8')
  const [dailyUsers, funnel, erase] = [...page.matchAll(/```sql\n(.*?)```/gs)].map(([, sql]) => sql)
  const collector = await rig.start()
  await rig.query('TRUNCATE events')
  const day = new Date(Date.now() - 2 * 86_400_000).toISOString().slice(0, 10)
  const visits = [
    ['a1', null, 'Product Viewed'],
    ['a1', null, 'Product Added'],
    ['a1', 'u1', 'Order Completed'],
    [null, 'u1', 'Invoice Sent'],
    ['a2', null, 'Product Added'],
    ['a2', null, 'Product Viewed'],
    ['a3', 'u3', 'Product Viewed'],
    ['a3', 'u3', 'Product Added'],
    ['a1', 'u4', 'Signed In'],
  ]
  const events = visits.map(([anonymousId, userId, event], index) =>
    track({ anonymousId, userId, event, messageId: `v${index}`, timestamp: `${day}T10:0${index}:00Z` }),
  )
  await send(collector, ...events)
  await collector.stop('SIGTERM')

  expect(await rig.query(dailyUsers)).toEqual([{ day, users: 4 }])
  expect(await rig.query(funnel)).toEqual([{ viewed: 3, added: 2, ordered: 1 }])
  await rig.query(erase)
  expect(await idsLike('v%')).toEqual(['v4', 'v5', 'v6', 'v7', 'v8'])
})
