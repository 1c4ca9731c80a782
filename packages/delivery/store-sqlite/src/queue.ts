import { startTimer, uuid } from '@x/core/kit'
import type { Queue, QueueOptions } from '@x/delivery'
import type { Connection } from './connection'
import type { Access, Work } from './file'
import type { Sql } from './handle'
import { isLeased, release, releaseLapsed, renew } from './leases'
import { insert, type Claimed } from './rows'
import { erase, evict, hold, remove, removeMoved, take, totals } from './table'

const RENEWALS_IN_A_LEASE = 3

export function openQueue(connection: Connection, name: string, lease: number, options: QueueOptions): Queue {
  const holder = uuid()
  /** Handed out and not yet deleted. */
  const held = new Set<Claimed>()
  /** Acknowledged but not yet deleted. Each write takes them along, so one that fails is made up for. */
  const finished = new Set<Claimed>()
  let hasLease = false
  let cancelRenewal: (() => void) | undefined

  function removeAll(sql: Sql, generation: number, records: Claimed[]): void {
    const ids: number[] = []
    for (const record of records) {
      if (record.generation === generation) ids.push(record.id)
      else removeMoved(sql, name, holder, record)
    }
    remove(sql, ids)
  }

  async function write<Result>(work: Work<Result>, access: Access = 'write'): Promise<Result> {
    let removed: Claimed[] = []
    const result = await connection.run(access, (sql, generation) => {
      removed = [...finished]
      removeAll(sql, generation, removed)
      return work(sql, generation)
    })
    for (const record of removed) {
      finished.delete(record)
      held.delete(record)
    }
    return result
  }

  function extend(sql: Sql, generation: number): void {
    // After a stall longer than the lease, another process has freed records that this one is still sending.
    if (held.size && !isLeased(sql, holder)) {
      const ids = [...held].filter((record) => record.generation === generation).map(({ id }) => id)
      hold(sql, holder, ids)
    }
    renew(sql, name, holder, lease)
  }

  /** Renews the lease for as long as records are held. */
  function keepLease(): void {
    if (cancelRenewal || !held.size) return
    const renewNow = (): void => {
      cancelRenewal = undefined
      if (held.size) write(extend).catch(options.onError)
      keepLease()
    }
    cancelRenewal = startTimer(renewNow, lease / RENEWALS_IN_A_LEASE, { background: true })
  }

  function report(rids: string[], reason: 'overflow' | 'damaged' | 'purged'): void {
    if (rids.length) options.onDrop(rids, reason)
  }

  return {
    async add(records) {
      const evicted = await write((sql) => {
        insert(sql, name, records)
        return evict(sql, name, options)
      }, 'store')
      report(evicted, 'overflow')
    },
    async claim(count) {
      hasLease = true
      const { records, damaged } = await write((sql, generation) => {
        extend(sql, generation)
        releaseLapsed(sql, name, lease)
        return take(sql, name, holder, count, generation)
      })
      report(damaged, 'damaged')
      for (const record of records) held.add(record)
      keepLease()
      return records
    },
    ack(records) {
      for (const record of records as Claimed[]) finished.add(record)
      return write(() => {})
    },
    size() {
      const count = (sql: Sql): number => totals(sql, name).count
      return finished.size ? write(count) : connection.run('read', count)
    },
    async clear() {
      held.clear()
      report(await write((sql) => erase(sql, name)), 'purged')
      // Erased rows linger in the write-ahead log until it is emptied.
      await connection.run('read', (sql) => sql('PRAGMA file.wal_checkpoint(TRUNCATE)'))
    },
    async close() {
      held.clear()
      cancelRenewal?.()
      try {
        if (hasLease) await write((sql) => release(sql, name, holder))
      } finally {
        hasLease = false
        await connection.close()
      }
    },
  }
}
