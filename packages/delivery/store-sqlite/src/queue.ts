import { randomUUID } from 'node:crypto'
import type { Queue, QueueOptions } from '@x/delivery'
import type { Connection, Sql } from './connection'
import type { Claimed } from './rows'
import { erase, evict, insert, release, releaseLapsed, remove, renew, take, totals } from './table'

export function openQueue(connection: Connection, name: string, lease: number, options: QueueOptions): Queue {
  const holder = randomUUID()
  const held = new Set<number>()
  /** Acknowledged but not yet deleted. Each write takes them along, so one that fails is made up for. */
  const finished = new Set<number>()
  let hasLease = false

  async function write<Result>(work: (sql: Sql) => Result): Promise<Result> {
    const ids = [...finished]
    const result = await connection.write((sql) => {
      remove(sql, ids)
      return work(sql)
    })
    for (const id of ids) {
      finished.delete(id)
      held.delete(id)
    }
    return result
  }

  function report(rids: string[], reason: 'overflow' | 'damaged' | 'purged'): void {
    if (rids.length) options.onDrop(rids, reason)
  }

  const extend = (sql: Sql): void => renew(sql, name, holder, Date.now() + lease)
  const heartbeat = setInterval(() => held.size && write(extend).catch(options.onError), lease / 3).unref()

  return {
    async add(records) {
      const evicted = await write((sql) => {
        insert(sql, name, records)
        return evict(sql, name, options)
      })
      report(evicted, 'overflow')
    },
    async claim(count) {
      hasLease = true
      const { records, damaged } = await write((sql) => {
        extend(sql)
        releaseLapsed(sql, name)
        return take(sql, name, holder, count)
      })
      report(damaged, 'damaged')
      // After a stall longer than the lease, another process may have freed records that this one is still sending.
      const fresh = records.filter(({ id }) => !held.has(id))
      for (const { id } of fresh) held.add(id)
      return fresh
    },
    ack(records) {
      for (const { id } of records as Claimed[]) finished.add(id)
      return write(() => {})
    },
    size: () => (finished.size ? write : connection.read)((sql) => totals(sql, name).count),
    async clear() {
      held.clear()
      report(await write((sql) => erase(sql, name)), 'purged')
      // Erased rows linger in the write-ahead log until it is emptied.
      await connection.read((sql) => sql('PRAGMA file.wal_checkpoint(TRUNCATE)'))
    },
    async close() {
      clearInterval(heartbeat)
      try {
        if (hasLease) await write((sql) => release(sql, name, holder))
      } finally {
        await connection.close()
      }
    },
  }
}
