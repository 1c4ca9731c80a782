import type { DestinationArgs } from '@x/core'
import { openBacklog, type Backlog } from './backlog'
import { createLedger } from './ledger'
import { requireText, withDefaults } from './options'
import { ridsOf, toRecord } from './records'
import { startSender, type Sender } from './sender'
import type { DeliveryOptions, Destination, Vendor } from './types/destination'

/** FNV-1a. It tells projects apart in a queue's name, which must not give their keys away. */
function hash(text: string): string {
  let value = 0x811c9dc5
  for (const character of text) value = Math.imul(value ^ character.charCodeAt(0), 0x1000193)
  return (value >>> 0).toString(36)
}

/** A query may hold a secret. */
const withoutQuery = (url: string): string => url.split('?')[0]!

/** Makes a destination plugin from a vendor's mapping and the user's options. Throws on a bad option. */
export function createDestination<const Name extends string>(
  vendor: Vendor,
  options: DeliveryOptions<Name> = {},
): Destination<Name> {
  const name = requireText(vendor.name, 'name', options.name ?? vendor.name) as Name
  const settings = withDefaults(name, vendor, options)
  const ledger = createLedger(name, vendor.secrets)
  const { stats } = ledger
  const url = withoutQuery(vendor.url)
  const config = { url }
  const open = (): Backlog =>
    openBacklog(`${name}:${hash(`${url} ${vendor.account ?? ''}`)}`, settings, ledger)
  let sender: Sender | undefined
  let flushed = { ...stats }
  /** Calls whose receipts wait for the store. The core counts these as pending by itself. */
  let storing = 0

  /** Code that watches `fetch` knows the library's own uploads by `config.url`, and a vendor may have several paths. */
  const fetch: typeof settings.fetch = (target, init) => {
    config.url = withoutQuery(target)
    return settings.fetch.call(undefined, target, init)
  }

  async function awaitStore(stored: Promise<void | false>): Promise<unknown> {
    storing++
    const isStored = await stored
    storing--
    return isStored === false && { held: 'the store failed' }
  }

  function take(args: DestinationArgs): unknown {
    const items = vendor.map(args)
    if (!Array.isArray(items)) return items
    if (!items.length) return args.abort('nothing to send')
    const records = items.map((item) => toRecord(args.payload.meta.rid, item))
    const { itemBytes } = vendor.limits
    stats.queued += records.length
    if (records.every(({ bytes }) => bytes <= itemBytes)) {
      const stored = sender!.add(records)
      return stored && awaitStore(stored)
    }
    ledger.settle(ridsOf(records), 'oversized', `over ${itemBytes} bytes`)
    return args.abort('oversized')
  }

  return {
    name,
    config,
    worksOffline: true,
    bootstrap({ instance }) {
      ledger.instance = instance
    },
    initialize() {
      sender ??= startSender(open(), vendor, { ...settings, fetch }, ledger)
    },
    track: take,
    page: take,
    identify: take,
    screen: take,
    group: take,
    alias: take,
    async flush({ payload }) {
      const pending = (await sender?.flush(payload.timeout)) ?? 0
      const counts = {
        delivered: stats.delivered - flushed.delivered,
        failed: stats.dropped - flushed.dropped,
        pending: Math.max(0, pending - storing),
      }
      flushed = { ...stats }
      return counts
    },
    online: () => sender?.hurry(),
    disablePlugin: ({ payload }) => payload.plugins.includes(name) && sender?.pause(true),
    enablePlugin: ({ payload }) => payload.plugins.includes(name) && sender?.pause(false),
    async purge({ payload }) {
      if (!payload.plugins.includes(name)) return
      if (sender) return sender.clear()
      // Never initialized on this visit, but an earlier one may have left events.
      const backlog = open()
      await backlog.clear()
      await backlog.close()
    },
    teardown() {
      const closed = sender?.close()
      sender = undefined
      return closed
    },
    methods: {
      stats: () => ({ ...stats, queued: Math.max(0, stats.queued), reasons: { ...stats.reasons } }),
    },
  }
}
