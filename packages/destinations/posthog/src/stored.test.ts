import { expect, it } from 'vitest'
import { requestsForStored } from '../../../delivery/delivery/test/stored-queue'
import { posthog } from './index'

it('sends what release 0.1 left in its queue', async () => {
  const record = {
    rid: '8b5fbb1e-dc82-419c-9a19-61aea24ba4c7',
    ts: 1700000000000,
    key: '',
    body: '{"event":"Paid","distinct_id":"u1","uuid":"8b5fbb1e-dc82-419c-9a19-61aea24ba4c7","timestamp":"2023-11-14T22:13:20.000Z","properties":{"$lib":"@x/posthog","$geoip_disable":true}}',
    bytes: 177,
  }
  const create = (options) => posthog({ apiKey: 'phc_key', ...options })
  expect(await requestsForStored(create, 'posthog:tbw5vn', [record])).toEqual([
    ['https://us.i.posthog.com/batch/', expect.stringContaining(`"batch":[${record.body}]`)],
  ])
})
