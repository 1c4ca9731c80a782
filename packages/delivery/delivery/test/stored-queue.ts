import Analytics, { type AnyPlugin } from '@x/core'
import { memoryStore, type DeliveryOptions, type QueueRecord, type Store } from '@x/delivery'

/**
 * The address and body of each request that a destination makes for records which wait under the name `queue`.
 * They are caught before they reach the network. A destination that opens another queue finds it empty.
 */
export async function requestsForStored(
  create: (options: DeliveryOptions) => AnyPlugin,
  queue: string,
  records: QueueRecord[],
): Promise<[url: string, body: string][]> {
  const requests: [string, string][] = []
  const store: Store = {
    durable: true,
    open(name, options) {
      const opened = memoryStore().open(name, options)
      if (name === queue) void opened.add(records)
      return opened
    },
  }
  const fetch: DeliveryOptions['fetch'] = async (url, { body }) => {
    requests.push([url, `${body}`])
    return Response.json({})
  }
  const analytics = Analytics({ plugins: [create({ store, fetch, maxAge: Infinity })] })
  await analytics.flush()
  await analytics.close()
  return requests
}
