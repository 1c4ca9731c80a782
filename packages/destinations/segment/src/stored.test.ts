import { expect, it } from 'vitest'
import { requestsForStored } from '../../../delivery/delivery/test/stored-queue'
import { segment } from './index'

it('sends what release 0.1 left in its queue', async () => {
  const record = {
    rid: '7c09f9cb-fd68-466c-8bef-6044c3c780a0',
    ts: 1700000000000,
    key: '',
    body: '{"type":"track","messageId":"7c09f9cb-fd68-466c-8bef-6044c3c780a0","timestamp":"2023-11-14T22:13:20.000Z","userId":"u1","anonymousId":"a1","event":"Paid","properties":{},"context":{"library":{"name":"@x/segment"}}}',
    bytes: 214,
  }
  const create = (options) => segment({ writeKey: 'key', ...options })
  expect(await requestsForStored(create, 'segment:169xyvv', [record])).toEqual([
    ['https://api.segment.io/v1/batch', expect.stringContaining(`"batch":[${record.body}]`)],
  ])
})
