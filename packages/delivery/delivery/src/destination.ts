// The plugin: it turns calls into records, and passes the core's hooks on to a sender.
import type { DestinationArgs } from '@x/core'
import { callHooks } from '@x/core/kit'
import { Backlog, type Written } from './backlog'
import { Ledger } from './ledger'
import { readSettings, requireText } from './options'
import { toRecord } from './records'
import type { CreateOutbox } from './sender/outbox'
import { Sender } from './sender/sender'
import { httpTransport } from './transport/http'
import { withDiagnosis, withTimeout, type Transport } from './transport/transport'
import type { Fetch, Wire } from './transport/wire'
import type { DeliveryOptions, Destination, DirectVendor, Vendor } from './types/destination'

/** What differs between a page, Node and other servers. */
export interface Runtime {
  fetch: Fetch
  createOutbox: CreateOutbox
  /** Missing where bodies are never compressed. */
  withCompression?(wire: Wire): Wire
}

export const globalFetch: Fetch = (url, init) => globalThis.fetch(url, init)

/** FNV-1a. It tells projects apart in a queue's name, which must not give their keys away. */
function hash(text: string): string {
  let value = 0x811c9dc5
  for (const character of text) value = Math.imul(value ^ character.charCodeAt(0), 0x1000193)
  return (value >>> 0).toString(36)
}

/** A query may hold a secret. */
const withoutQuery = (url: string): string => url.split('?')[0]!

export function buildDestination<Name extends string>(
  runtime: Runtime,
  vendor: Vendor | DirectVendor,
  options: DeliveryOptions<Name> = {},
): Destination<Name> {
  const name = requireText(vendor.name, 'name', options.name ?? vendor.name) as Name
  const settings = readSettings(name, vendor, options)
  const ledger = new Ledger(name, settings, vendor.secrets)
  const { stats } = ledger
  const url = withoutQuery(vendor.url)
  const config = { url, account: hash(`${url} ${vendor.account ?? ''}`) }
  let sender: Sender | undefined
  let keepsAccepted = false
  let flushed = { ...stats }
  /** Calls whose receipts wait for the store. The core counts these as pending by itself. */
  let storing = 0

  const openBacklog = (): Backlog =>
    new Backlog(`${name}:${config.account}`, settings, ledger, () => keepsAccepted)
  const refusal = (why: string): Error =>
    Object.assign(new Error(`${name}: the event was refused, since ${why}`), { retryable: true })

  /** Code that watches `fetch` knows the library's own uploads by `config.url`, and a vendor may have several paths. */
  const fetch: Fetch = (target, init) => {
    config.url = withoutQuery(target)
    return (options.fetch ?? runtime.fetch)(target, init)
  }

  function startSender(): Sender {
    const transport: Transport =
      'request' in vendor
        ? httpTransport(vendor, fetch, settings.compress ? runtime.withCompression : undefined)
        : async (batch, signal) => (await vendor.send(batch, signal)) ?? {}
    return new Sender({
      settings,
      ledger,
      backlog: openBacklog(),
      transport: withDiagnosis(withTimeout(transport, settings.requestTimeout)),
      createOutbox: (onReady) => runtime.createOutbox(vendor, settings, onReady),
    })
  }

  async function awaitStore(writing: Promise<Written>): Promise<unknown> {
    storing++
    const written = await writing
    storing--
    if (written === 'refused') throw refusal('the store failed')
    return written !== 'stored' && { held: written === 'slow' ? 'the store is slow' : 'the store failed' }
  }

  function take(args: DestinationArgs): unknown {
    const items = vendor.map(args)
    if (!Array.isArray(items)) return items
    if (!items.length) return args.abort('nothing to send')
    const now = ledger.now()
    const records = items.map((item) => toRecord(args.payload.meta.rid, now, item))
    const { itemBytes } = vendor.limits
    const isOversized = records.some(({ bytes }) => bytes > itemBytes)
    if (keepsAccepted && !isOversized && ledger.load(records) > 1) throw refusal('the queue is full')
    ledger.add(records)
    if (isOversized) {
      ledger.settle(records, 'oversized', `over ${itemBytes} bytes`)
      return args.abort('oversized')
    }
    const writing = sender!.add(records, items)
    return writing && awaitStore(writing)
  }

  return {
    name,
    config,
    worksOffline: true,
    bootstrap({ instance }) {
      ledger.instance = instance
    },
    initialize() {
      sender ??= startSender()
    },
    ...callHooks('', take),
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
      const backlog = openBacklog()
      await backlog.clear()
      await backlog.close()
    },
    async teardown() {
      const closed = sender?.close()
      sender = undefined
      await closed
      if (!('request' in vendor)) await vendor.close?.()
    },
    methods: {
      stats: () => ({ ...stats, queued: Math.max(0, stats.queued), reasons: { ...stats.reasons } }),
      health: () => ({
        load: Math.min(1, ledger.load()),
        store: sender?.hasStoreFailed ? 'failed' : 'ok',
        durable: settings.store.durable,
      }),
      keepAccepted() {
        keepsAccepted = true
        settings.maxAge = settings.chosen.maxAge ?? Infinity
      },
    },
  }
}
