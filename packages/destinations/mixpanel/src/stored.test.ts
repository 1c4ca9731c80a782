import { expect, it } from 'vitest'
import { requestsForStored } from '../../../delivery/delivery/test/stored-queue'
import { pretendPage } from '../../../delivery/delivery/test/vendor-rig'
import { mixpanel } from './index'

it('sends what release 0.1 left in its queue', async () => {
  const records = [
    {
      rid: '6b030a47-605f-4f0f-9b24-497180f2d2c0',
      ts: 1700000000000,
      key: 'import',
      body: '{"event":"Paid","properties":{"$device_id":"a1","$user_id":"u1","time":1700000000000,"distinct_id":"u1","$insert_id":"6b030a47-605f-4f0f-9b24-497180f2d2c0"}}',
      bytes: 163,
    },
    {
      rid: '8fd9fa3f-dcbf-47bd-b017-d69d9061c6a8',
      ts: 1700000000000,
      key: 'groups',
      body: '{"$token":"token","$group_key":"company","$group_id":"g1","$set":{}}',
      bytes: 74,
    },
    {
      rid: '8fd9fa3f-dcbf-47bd-b017-d69d9061c6a8',
      ts: 1700000000000,
      key: 'engage',
      body: '{"$token":"token","$distinct_id":"u1","$union":{"company":["g1"]}}',
      bytes: 72,
    },
  ]
  const create = (options) => mixpanel({ token: 'token', ...options })
  expect(await requestsForStored(create, 'mixpanel:1ux1y48', records)).toEqual([
    ['https://api.mixpanel.com/import?strict=1', `[${records[0].body}]`],
    ['https://api.mixpanel.com/groups?verbose=1&ip=0', `[${records[1].body}]`],
    ['https://api.mixpanel.com/engage?verbose=1&ip=0', `[${records[2].body}]`],
  ])
})

it('sends what release 0.1 left in the queue of a page', async () => {
  const record = {
    rid: '6fc6a238-63f5-4c35-92b7-c53235690818',
    ts: 1700000000000,
    key: 'track',
    body: '{"event":"Paid","properties":{"$device_id":"a1","$user_id":"u1","token":"token","time":1700000000000,"distinct_id":"u1","$insert_id":"6fc6a238-63f5-4c35-92b7-c53235690818"}}',
    bytes: 178,
  }
  const create = (options) => pretendPage(() => mixpanel({ token: 'token', ...options }))
  expect(await requestsForStored(create, 'mixpanel:fb9u06', [record])).toEqual([
    ['https://api.mixpanel.com/track?verbose=1&ip=1', `[${record.body}]`],
  ])
})
