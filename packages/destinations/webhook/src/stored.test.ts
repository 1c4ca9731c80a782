import { expect, it } from 'vitest'
import { requestsForStored } from '../../../delivery/delivery/test/stored-queue'
import { webhook } from './index'

it('sends what release 0.1 left in its queue', async () => {
  const record = {
    rid: '4cdeb2bd-aa72-4cd0-b243-e7b9c305b138',
    ts: 1700000000000,
    key: '',
    body: '{"type":"track","userId":"u1","anonymousId":"a1","meta":{"rid":"4cdeb2bd-aa72-4cd0-b243-e7b9c305b138","ts":1700000000000},"options":{},"event":"Paid","properties":{}}',
    bytes: 166,
  }
  const create = (options) => webhook({ url: 'https://shop.test/events?site=shop', ...options })
  expect(await requestsForStored(create, 'webhook:16ve0h6', [record])).toEqual([
    ['https://shop.test/events?site=shop', `{"batch":[${record.body}]}`],
  ])
})
