import { expect, it } from 'vitest'
import { requestsForStored } from '../../../../delivery/delivery/test/stored-queue'
import { googleAnalytics } from './index'

it('sends what release 0.1 left in its queue', async () => {
  const record = {
    rid: 'cc28d959-52c9-435e-8ae7-7988320f522e',
    ts: 1700000000000,
    key: '{"client_id":"a1","user_id":"u1"}',
    body: '{"name":"Paid","params":{"session_id":1699920000,"engagement_time_msec":1},"timestamp_micros":1700000000000000}',
    bytes: 144,
  }
  const create = (options) => googleAnalytics({ measurementId: 'G-A', apiSecret: 'secret', ...options })
  expect(await requestsForStored(create, 'google-analytics:mtlo7a', [record])).toEqual([
    [
      'https://www.google-analytics.com/mp/collect?measurement_id=G-A&api_secret=secret',
      `{"client_id":"a1","user_id":"u1","events":[${record.body}]}`,
    ],
  ])
})
