import type { DestinationArgs } from '@x/core'
import { openBacklog, type Backlog } from './backlog'
import { startDelivery, type Delivery } from './delivery'
import { createLedger } from './ledger'
import { requireText, settle } from './options'
import { ridsOf, toRecord } from './records'
import type { DeliveryOptions, Destination, Vendor } from './types/destination'

/** FNV-1a. It tells projects apart in a queue's name, which must not give their keys away. */
function hash(text: string): string {
  let value = 0x811c9dc5
  for (const character of text) value = Math.imul(value ^ character.charCodeAt(0), 0x1000193)
  return (value >>> 0).toString(36)
}

/** Makes a destination plugin from a vendor's mapping and the user's options. Throws on a bad option. */
export function createDestination<const Name extends string>(
  vendor: Vendor,
  options: DeliveryOptions<Name> = {},
): Destination<Name> {
  const name = requireText(vendor.name, 'name', options.name ?? vendor.name) as Name
  const settings = settle(name, vendor, options)
  const ledger = createLedger(name, vendor.secrets)
  const { stats } = ledger
  const url = vendor.url.split('?')[0]!
  const open = (): Backlog =>
    openBacklog(`${name}:${hash(`${url} ${vendor.account ?? ''}`)}`, settings, ledger)
  let delivery: Delivery | undefined
  let flushed = { ...stats }
  let subscriptions: (() => void)[] = []

  function take(args: DestinationArgs): unknown {
    if (url[0] === '/' && !options.fetch && typeof location === 'undefined')
      throw new Error(`${name}: outside a browser, the URL must be absolute`)
    const items = vendor.map(args)
    if (!Array.isArray(items)) return items
    if (!items.length) return args.abort('nothing to send')
    const records = items.map((item) => toRecord(args.payload.meta.rid, item))
    const { itemBytes } = vendor.limits
    stats.queued += records.length
    if (records.every(({ bytes }) => bytes <= itemBytes)) return delivery!.add(records)
    ledger.drop(ridsOf(records), 'oversized', `the limit is ${itemBytes} bytes`)
    return args.abort('oversized')
  }

  async function purge(plugins: string[]): Promise<void> {
    if (!plugins.includes(name)) return
    if (delivery) return delivery.purge()
    // Never initialized on this visit, but an earlier one may have left events.
    const backlog = open()
    await backlog.clear()
    await backlog.close()
  }

  return {
    name,
    config: { url },
    worksOffline: true,
    bootstrap({ instance }) {
      ledger.instance = instance
      // Listeners, because the hooks of a disabled plugin do not run.
      subscriptions = [
        instance.on('purge', ({ payload }) => purge(payload.plugins)),
        instance.on(
          'disablePlugin',
          ({ payload }) => payload.plugins.includes(name) && delivery?.pause(true),
        ),
        instance.on(
          'enablePlugin',
          ({ payload }) => payload.plugins.includes(name) && delivery?.pause(false),
        ),
        instance.on('online', () => delivery?.wake()),
      ]
    },
    initialize() {
      delivery ??= startDelivery(open(), vendor, settings, ledger)
    },
    track: take,
    page: take,
    identify: take,
    screen: take,
    group: take,
    alias: take,
    async flush({ payload }) {
      const pending = (await delivery?.flush(payload.timeout)) ?? 0
      const counts = {
        delivered: stats.delivered - flushed.delivered,
        failed: stats.dropped - flushed.dropped,
        pending,
      }
      flushed = { ...stats }
      return counts
    },
    teardown() {
      const closed = delivery?.close()
      delivery = undefined
      for (const unsubscribe of subscriptions) unsubscribe()
      return closed
    },
    methods: {
      stats: () => ({ ...stats, queued: Math.max(0, stats.queued), reasons: { ...stats.reasons } }),
    },
  }
}
