import { randomUUID } from 'node:crypto'
import type { Queue, QueueOptions } from '@x/delivery'
import type { Connection } from './connection'
import { fromEntry, toFields, type Claimed, type Entry } from './entries'

/** Lua cannot read `Infinity`. */
const finite = (bound: number): number => Math.min(bound, Number.MAX_SAFE_INTEGER)

export function openQueue({ run, close }: Connection, lease: number, options: QueueOptions): Queue {
  const { maxQueued, maxQueuedBytes, onDrop, onError } = options
  const consumer = randomUUID()
  /** Only these are renewed, so the entries of a claim whose reply was lost become free by themselves. */
  const held = new Set<string>()
  /** Acknowledged while Redis was out of reach. */
  let owed: Claimed[] = []
  let hasClaimed = false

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

  async function claim(count: number): Promise<Claimed[]> {
    hasClaimed = true
    const entries = await run<Entry[]>('claim', [consumer, lease, Math.min(count, 2 ** 31)])
    const records: Claimed[] = []
    const damaged: string[] = []
    // After a stall longer than the lease, this worker is offered what it is still sending.
    for (const entry of entries.filter(([id]) => !held.has(id))) {
      const record = fromEntry(entry)
      if (record) records.push(record)
      else damaged.push(entry[0])
    }
    for (const { id } of records) held.add(id)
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

  const heartbeat = setInterval(() => {
    if (held.size) Promise.all([ack([]), run('renew', [consumer, ...held])]).catch(onError)
  }, lease / 3).unref()

  return {
    async add(records) {
      const settings = [consumer, lease, finite(maxQueued), finite(maxQueuedBytes)]
      const evicted = await run<string[]>('add', [...settings, ...records.flatMap(toFields)])
      if (evicted.length) onDrop(evicted, 'overflow')
    },
    claim,
    ack: (records) => ack(records as Claimed[]),
    size: async () => (await Promise.all([ack([]), run<number>('size')]))[1],
    async clear() {
      const rids = await run<string[]>('clear').finally(() => held.clear())
      if (rids.length) onDrop(rids, 'purged')
    },
    async close() {
      clearInterval(heartbeat)
      try {
        if (hasClaimed) await Promise.all([ack([]), run('release', [consumer])])
      } finally {
        await close()
      }
    },
  }
}
