import { startTimer, uuid } from '@x/core/kit'
import type { Queue, QueueOptions, QueueRecord } from '@x/delivery'
import type { Connection } from './connection'
import { fromEntry, toFields, type Claimed, type Entry } from './entries'
import { requireReplicas } from './replicas'

export interface QueueSettings {
  lease: number
  replicas: number
  timeout: number
}

const RENEWALS_IN_A_LEASE = 3

/** A smaller difference between the server's clock and ours may be no more than a slow reply. */
const LEAST_CLOCK_JUMP = 1000

const NO_STREAM = -1
const LOST =
  'Redis has lost the queue, with any events in it. Turn on "appendonly", and set "maxmemory-policy noeviction"'

/** Lua cannot read `Infinity`. */
const finite = (bound: number): number => Math.min(bound, Number.MAX_SAFE_INTEGER)

export function openQueue(connection: Connection, settings: QueueSettings, options: QueueOptions): Queue {
  const { run, close } = connection
  const { lease, replicas, timeout } = settings
  const { onDrop, onError } = options
  // A call may wait behind one `WAIT`, and must still be answered in time.
  const replicated = replicas ? requireReplicas(connection, replicas, Math.ceil(timeout / 3)) : undefined
  const consumer = uuid()
  /** Only these are renewed, so the entries of a claim whose reply was lost become free by themselves. */
  const held = new Set<string>()
  /** Acknowledged while Redis was out of reach. */
  let owed: Claimed[] = []
  let hasClaimed = false
  let cancelRenewal: (() => void) | undefined
  /** The server's clock less `performance.now()`, as of the last claim. */
  let clockOffset: number | undefined
  /** Whether the stream had records at the last look. */
  let hadRecords = false
  /** Counts purges and the close, so that a claim in several calls can tell that it must stop. */
  let generation = 0

  /** Notes the length that a script has seen, and returns it as a count. */
  function observe(length: number): number {
    if (length === NO_STREAM && hadRecords) onError(connection.describe(LOST), true)
    hadRecords = length > 0
    return Math.max(0, length)
  }

  async function add(records: QueueRecord[]): Promise<void> {
    const bounds = [finite(options.maxQueued), finite(options.maxQueuedBytes)]
    const args = [consumer, lease, ...bounds, ...records.flatMap(toFields)]
    const [existed, evicted] = await run<[number, string[]]>('add', args)
    if (!existed) observe(NO_STREAM)
    observe(records.length)
    if (evicted.length) onDrop(evicted, 'overflow')
  }

  async function ack(records: Claimed[]): Promise<void> {
    const all = owed.concat(records)
    if (!all.length) return
    owed = []
    try {
      const args = all.flatMap(({ id, bytes }) => [id, bytes])
      observe(await run<number>('ack', args))
      for (const { id } of all) held.delete(id)
    } catch (error) {
      owed = owed.concat(all)
      throw error
    }
  }

  /** Renews the lease for as long as records are held. */
  function keepLease(): void {
    if (cancelRenewal || !held.size) return
    const renew = (): void => {
      cancelRenewal = undefined
      if (held.size) Promise.all([ack([]), run('renew', [consumer, ...held])]).catch(onError)
      keepLease()
    }
    cancelRenewal = startTimer(renew, lease / RENEWALS_IN_A_LEASE, { background: true })
  }

  async function takeEntries(count: number): Promise<{ entries: Entry[]; hasMore: boolean }> {
    const expectedTime = clockOffset === undefined ? 0 : Math.round(performance.now() + clockOffset)
    const tolerance = Math.max(lease / 2, LEAST_CLOCK_JUMP)
    const args = [consumer, lease, Math.min(count, 2 ** 31), expectedTime, tolerance]
    const [time, entries, hasMore] = await run<[number, Entry[], number]>('claim', args)
    clockOffset = time - performance.now()
    return { entries, hasMore: !!hasMore }
  }

  async function claim(count: number): Promise<Claimed[]> {
    hasClaimed = true
    const startedIn = generation
    const { entries, hasMore } = await takeEntries(count)
    const records: Claimed[] = []
    const damaged: string[] = []
    // After a stall longer than the lease, this worker is offered what it is still sending.
    for (const entry of entries.filter(([id]) => !held.has(id))) {
      const record = fromEntry(entry)
      if (record) records.push(record)
      else damaged.push(entry[0])
    }
    for (const { id } of records) held.add(id)
    keepLease()
    try {
      const rids = damaged.length ? await run<string[]>('setAside', damaged) : []
      if (rids.length) onDrop(rids, 'damaged')
      if (hasMore && records.length < count && generation === startedIn)
        return records.concat(await claim(count - records.length))
    } catch (error) {
      // The good records are held by now, so they must reach the caller.
      onError(error)
    }
    return records
  }

  return {
    add: (records) => (replicated ? replicated(() => add(records)) : add(records)),
    claim,
    ack: (records) => ack(records as Claimed[]),
    size: async () => (await Promise.all([ack([]), run<number>('size').then(observe)]))[1],
    async clear() {
      generation++
      const rids = await run<string[]>('clear').finally(() => held.clear())
      observe(0)
      if (rids.length) onDrop(rids, 'purged')
    },
    async close() {
      generation++
      held.clear()
      cancelRenewal?.()
      try {
        if (hasClaimed) await Promise.all([ack([]), run('release', [consumer])])
      } finally {
        await close()
      }
    },
  }
}
