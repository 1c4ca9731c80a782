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

  async function add(records: QueueRecord[]): Promise<void> {
    const bounds = [finite(options.maxQueued), finite(options.maxQueuedBytes)]
    const evicted = await run<string[]>('add', [consumer, lease, ...bounds, ...records.flatMap(toFields)])
    if (evicted.length) onDrop(evicted, 'overflow')
  }

  async function ack(records: Claimed[]): Promise<void> {
    const all = owed.concat(records)
    if (!all.length) return
    owed = []
    try {
      await run(
        'ack',
        all.flatMap(({ id, bytes }) => [id, bytes]),
      )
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

  async function takeEntries(count: number): Promise<Entry[]> {
    const expectedTime = clockOffset === undefined ? 0 : Math.round(performance.now() + clockOffset)
    const tolerance = Math.max(lease / 2, LEAST_CLOCK_JUMP)
    const args = [consumer, lease, Math.min(count, 2 ** 31), expectedTime, tolerance]
    const [time, entries] = await run<[number, Entry[]]>('claim', args)
    clockOffset = time - performance.now()
    return entries
  }

  async function claim(count: number): Promise<Claimed[]> {
    hasClaimed = true
    const entries = await takeEntries(count)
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
      if (entries.length === count && records.length < count)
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
    size: async () => (await Promise.all([ack([]), run<number>('size')]))[1],
    async clear() {
      const rids = await run<string[]>('clear').finally(() => held.clear())
      if (rids.length) onDrop(rids, 'purged')
    },
    async close() {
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
