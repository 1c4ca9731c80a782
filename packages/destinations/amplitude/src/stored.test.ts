import { expect, it } from 'vitest'
import { requestsForStored } from '../../../delivery/delivery/test/stored-queue'
import { amplitude } from './index'

it('sends what release 0.1 left in its queue', async () => {
  const records = [
    {
      rid: 'e15ed073-4332-4b53-a41d-dbe0a40eb3ca',
      ts: 1700000000000,
      key: '',
      body: '{"user_id":"u1","device_id":"a1","time":1700000000000,"insert_id":"e15ed073-4332-4b53-a41d-dbe0a40eb3ca","event_type":"Paid","event_properties":{}}',
      bytes: 147,
    },
    {
      rid: '1be16402-85df-4892-8a8d-760309af7d85',
      ts: 1700000000000,
      key: 'usermap',
      body: '{"user_id":"u1","global_user_id":"u2"}',
      bytes: 45,
    },
  ]
  const create = (options) => amplitude({ apiKey: 'key', ...options })
  expect(await requestsForStored(create, 'amplitude:118kgk1', records)).toEqual([
    ['https://api2.amplitude.com/2/httpapi', expect.stringContaining(`"events":[${records[0].body}]`)],
    [
      'https://api.amplitude.com/usermap',
      `api_key=key&mapping=${encodeURIComponent(`[${records[1].body}]`)}`,
    ],
  ])
})
